package org.queuesplit.internal.engine.operation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How jobs are handed out to the stations. */
public sealed interface Rule {
    /** Returns what each station gets of each job type in the long run. */
    double[][] flows();

    /** Returns what each station gets of all types together. */
    default double[] rates() {
        return Operation.rates(flows());
    }

    /** Each job goes to a station that is drawn by its type's shares. */
    record AtRandom(double[][] flows) implements Rule {}

    /**
     * The jobs of each type follow a cycle of their own.
     *
     * @param cycles one for each type
     */
    record InTurn(double[][] flows, List<Rotation> cycles) implements Rule {
        /** Returns the length of the longest cycle. With 1, no type is divided. */
        public int length() {
            return cycles.stream().mapToInt(Rotation::length).max().orElseThrow();
        }

        public boolean hasTheCyclesOf(InTurn other) {
            return IntStream.range(0, cycles.size())
                    .allMatch(j -> Arrays.equals(
                            cycles.get(j).counts(), other.cycles.get(j).counts()));
        }
    }

    /** Each job goes to the station that is furthest behind its share of the job's type. Any shares can be kept so. */
    record Evenly(double[][] flows) implements Rule {}

    /** Each job of a log goes where it went then. */
    record AsLogged(double[][] flows) implements Rule {}

    /** Returns a random split of a plan without job types. */
    static Rule atRandom(double... rates) {
        return new AtRandom(new double[][] {rates});
    }

    /** Returns the rule that follows one cycle for each type of an operation. */
    static InTurn inTurn(Operation operation, List<Rotation> cycles) {
        return new InTurn(
                IntStream.range(0, operation.types())
                        .mapToObj(j -> cycles.get(j).rates(operation.arrivals(j)))
                        .toArray(double[][]::new),
                cycles);
    }
}
