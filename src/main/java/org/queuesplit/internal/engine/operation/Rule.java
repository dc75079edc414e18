package org.queuesplit.internal.engine.operation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.model.DispatchRule;

/** How jobs are handed out to the stations. */
public sealed interface Rule {
    /**
     * Returns what each station gets of each job type in the long run. A rule that looks at the queues has no fixed shares, and
     * returns a split that fits in their place.
     */
    double[][] flows();

    /** Returns what each station gets of all types together. */
    default double[] rates() {
        return Operation.rates(flows());
    }

    /** Returns which of the five ways to hand out the work it is. A log's own choices count as random. */
    default DispatchRule kind() {
        if (this instanceof Looking) {
            return this instanceof ByCard
                    ? DispatchRule.BY_CARD
                    : this instanceof SharedQueue ? DispatchRule.SHARED_QUEUE : DispatchRule.SHORTEST_QUEUE;
        }
        return this instanceof InTurn || this instanceof Evenly ? DispatchRule.IN_TURN : DispatchRule.AT_RANDOM;
    }

    /** Returns the same rule for so many times the work. */
    default Rule times(double factor) {
        double[][] more = Arrays.stream(flows())
                .map(type -> Arrays.stream(type).map(flow -> factor * flow).toArray())
                .toArray(double[][]::new);
        if (this instanceof InTurn inTurn) {
            return new InTurn(more, inTurn.cycles());
        }
        return this instanceof Evenly ? new Evenly(more) : this instanceof AtRandom ? new AtRandom(more) : this;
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

    /** A rule that looks at the queues. Only a simulation can tell its figures. */
    sealed interface Looking extends Rule {
        /**
         * Returns the stations among which a job of a type is placed, the fastest server first. A type that is kept together stays where
         * the flows have it, and a station that its limits allow no work gets none.
         */
        default int[] choices(Operation operation, int type) {
            return operation.stationsOf(type).stream()
                    .filter(i -> flows()[type][i] > 0
                            || (!operation.isKeptTogether(type)
                                    && operation.limits(i).allowsWork()))
                    .sorted(Comparator.comparingDouble(i -> operation.meanService(type, i)))
                    .mapToInt(i -> i)
                    .toArray();
        }

        /** Returns the stations that may get jobs of some type. */
        default List<Integer> stations(Operation operation) {
            return IntStream.range(0, operation.types())
                    .flatMap(j -> Arrays.stream(choices(operation, j)))
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
        }
    }

    /** Each job goes to a free server if there is one, or else to where the fewest jobs wait. */
    record ShortestQueue(double[][] flows) implements Looking {}

    record ByCard(double[][] flows, Card card) implements Looking {}

    /** All jobs wait in one queue, whose room is that of all stations together. */
    record SharedQueue(double[][] flows) implements Looking {}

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
