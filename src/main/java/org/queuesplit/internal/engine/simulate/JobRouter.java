package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;

/** Follows a {@link Rule} for the jobs of one type, in one run. */
@FunctionalInterface
interface JobRouter {
    /**
     * Returns the station for a job that has just arrived.
     *
     * @param stations as they are at that moment
     */
    int stationFor(Arrivals job, SimulatedStation[] stations);

    /**
     * Returns the router for a type. One that never arrives gets a router that is never asked.
     *
     * @param firstStep where to enter a cycle
     */
    static JobRouter of(Operation operation, Rule rule, int type, int firstStep) {
        double[] rates = rule.flows()[type];
        if (rule instanceof Rule.AsLogged || Arrays.stream(rates).sum() == 0) {
            return (job, stations) -> job.loggedStation();
        }
        if (rule instanceof Rule.ByCard byCard) {
            return new ByCard(
                    byCard.card(),
                    Arrays.stream(byCard.choices(operation, type))
                            .filter(i -> byCard.card().last(i) > 0)
                            .toArray());
        }
        if (rule instanceof Rule.Looking looking) {
            return new ShortestQueue(looking.choices(operation, type));
        }
        if (rule instanceof Rule.InTurn inTurn) {
            return new InTurn(inTurn.cycles().get(type).sequence(), firstStep);
        }
        return rule instanceof Rule.Evenly ? new Evenly(rates) : new AtRandom(new Shares(rates));
    }

    record AtRandom(Shares shares) implements JobRouter {
        @Override
        public int stationFor(Arrivals job, SimulatedStation[] stations) {
            return shares.pick(job.draw());
        }
    }

    /**
     * Also serves a shared queue. That is equally long at every station, so a job that finds no free server joins it at the first.
     *
     * @param choices the fastest server first
     */
    record ShortestQueue(int[] choices) implements JobRouter {
        @Override
        public int stationFor(Arrivals job, SimulatedStation[] stations) {
            int best = choices[0];
            int fewest = Integer.MAX_VALUE;
            for (int choice : choices) {
                SimulatedStation station = stations[choice];
                if (station.hasAFreeServer()) {
                    return choice;
                }
                if (station.waiting() < fewest && !station.isFull()) {
                    best = choice;
                    fewest = station.waiting();
                }
            }
            return best;
        }
    }

    record ByCard(Card card, int[] choices) implements JobRouter {
        @Override
        public int stationFor(Arrivals job, SimulatedStation[] stations) {
            int best = choices[0];
            double lowest = Double.POSITIVE_INFINITY;
            for (int choice : choices) {
                double score = card.score(choice, stations[choice].present());
                if (score < lowest && !stations[choice].isFull()) {
                    best = choice;
                    lowest = score;
                }
            }
            return best;
        }
    }

    final class InTurn implements JobRouter {
        private final int[] sequence;
        private int step;

        InTurn(int[] sequence, int firstStep) {
            this.sequence = sequence;
            step = firstStep % sequence.length;
        }

        @Override
        public int stationFor(Arrivals job, SimulatedStation[] stations) {
            int station = sequence[step];
            step = step + 1 == sequence.length ? 0 : step + 1;
            return station;
        }
    }

    /** A station's job j is due at (j + ½) ÷ its rate, as in a rotation. */
    final class Evenly implements JobRouter {
        private final double[] rates;
        private final double[] due;
        private final PriorityQueue<Integer> next;

        Evenly(double[] rates) {
            this.rates = rates;
            due = Arrays.stream(rates).map(rate -> 0.5 / rate).toArray();
            next = new PriorityQueue<>(
                    (one, other) -> due[one] == due[other] ? one - other : Double.compare(due[one], due[other]));
            IntStream.range(0, rates.length).filter(i -> rates[i] > 0).forEach(next::add);
        }

        @Override
        public int stationFor(Arrivals job, SimulatedStation[] stations) {
            Integer station = next.remove();
            due[station] += 1 / rates[station];
            next.add(station);
            return station;
        }
    }
}
