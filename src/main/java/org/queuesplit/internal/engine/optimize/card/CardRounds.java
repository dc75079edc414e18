package org.queuesplit.internal.engine.optimize.card;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.engine.operation.Operation;

/**
 * Shortens the stations' costs to a card of a few rounds. Filling the stations job by job, always where that costs least, takes a new round
 * whenever it goes back in their order. The two neighbouring rounds whose difference matters least are then joined, again and again.
 */
final class CardRounds {
    private static final int MAX_ROUNDS = 8;

    /** Rounds are also joined for as long as that adds less than about this share to the cost of a job. */
    private static final double HARMLESS = 0.003;

    /** The card ends where so many jobs are this much less likely than the likeliest number. */
    private static final double LOG_RARE = Math.log(0.05);

    /**
     * One more job at a station.
     *
     * @param logWeight how likely it is that just so many jobs are present in all
     */
    private record Step(int station, double cost, double logWeight) {}

    /**
     * Some steps in a row.
     *
     * @param end the index of the step after its last
     * @param weight how often a job takes one of them
     * @param cost their mean cost, times that weight
     */
    private record Round(int end, double weight, double cost) {
        Round joinedTo(Round next) {
            return new Round(next.end, weight + next.weight, cost + next.cost);
        }

        double lossIfJoinedTo(Round next) {
            double both = weight * next.weight;
            return both == 0 ? 0 : (next.cost / next.weight - cost / weight) * both / (weight + next.weight);
        }
    }

    private CardRounds() {}

    /**
     * Returns the card.
     *
     * @param costs of the stations that may get jobs, in the order in which they are to be tried
     * @param prices what is added to each station's costs
     * @param needed whether a station must be on the card, however much a job costs there
     */
    static Card of(Operation operation, Map<Integer, NextJobCost> costs, double[] prices, IntPredicate needed) {
        List<Integer> order = List.copyOf(costs.keySet());
        int[] place = new int[operation.stations()];
        IntStream.range(0, order.size()).forEach(at -> place[order.get(at)] = at);
        List<Step> steps = steps(operation, costs, prices, place);
        List<Round> rounds = joined(rounds(steps, place));
        int[][] numbers = new int[rounds.size()][];
        int[] present = new int[operation.stations()];
        for (int round = 0, step = 0; round < numbers.length; round++) {
            for (; step < rounds.get(round).end(); step++) {
                present[steps.get(step).station()]++;
            }
            numbers[round] = present.clone();
        }
        int[] last = numbers[numbers.length - 1];
        Arrays.setAll(last, i -> needed.test(i) ? Math.max(1, last[i]) : last[i]);
        return new Card(operation, order, numbers);
    }

    private static List<Step> steps(
            Operation operation, Map<Integer, NextJobCost> costs, double[] prices, int[] place) {
        int[] present = new int[operation.stations()];
        double[] next = new double[present.length];
        costs.forEach((i, cost) -> next[i] = prices[i] + cost.with(0));
        PriorityQueue<Integer> cheapest = new PriorityQueue<>(
                Comparator.comparingDouble((Integer i) -> next[i]).thenComparingInt(i -> place[i]));
        cheapest.addAll(costs.keySet());
        double lowestPrice = Arrays.stream(prices).min().orElseThrow();
        List<Step> steps = new ArrayList<>();
        double departures = 0;
        double logWeight = 0;
        double likeliest = 0;
        boolean isAnyWaiting = false;
        // The card goes on at least until a job has to wait, so that no free server is left off it by the cut.
        while ((logWeight > likeliest + LOG_RARE || !isAnyWaiting) && Double.isFinite(next[cheapest.element()])) {
            int i = cheapest.remove();
            NextJobCost cost = requireNonNull(costs.get(i));
            steps.add(new Step(i, next[i] - lowestPrice, logWeight));
            isAnyWaiting |= present[i] >= cost.servers();
            present[i]++;
            departures += cost.departures(present[i]) - cost.departures(present[i] - 1);
            logWeight += Math.log(operation.plan().totalArrivalRate() / departures);
            likeliest = Math.max(likeliest, logWeight);
            next[i] = prices[i] + cost.with(present[i]);
            cheapest.add(i);
        }
        return steps;
    }

    private static List<Round> rounds(List<Step> steps, int[] place) {
        double likeliest = steps.stream().mapToDouble(Step::logWeight).max().orElseThrow();
        List<Round> rounds = new ArrayList<>();
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            double weight = Math.exp(step.logWeight() - likeliest);
            Round single = new Round(at + 1, weight, weight * step.cost());
            boolean goesBack =
                    at == 0 || place[step.station()] < place[steps.get(at - 1).station()];
            rounds.add(goesBack ? single : rounds.remove(rounds.size() - 1).joinedTo(single));
        }
        return rounds;
    }

    private static List<Round> joined(List<Round> rounds) {
        double harmless = HARMLESS * rounds.stream().mapToDouble(Round::cost).sum();
        while (rounds.size() > 1) {
            IntToDoubleFunction loss = at -> rounds.get(at).lossIfJoinedTo(rounds.get(at + 1));
            int least = 0;
            for (int at = 1; at < rounds.size() - 1; at++) {
                least = loss.applyAsDouble(at) < loss.applyAsDouble(least) ? at : least;
            }
            harmless -= loss.applyAsDouble(least);
            if (harmless < 0 && rounds.size() <= MAX_ROUNDS) {
                break;
            }
            rounds.set(least, rounds.get(least).joinedTo(rounds.remove(least + 1)));
        }
        return rounds;
    }
}
