package org.queuesplit.internal.engine.optimize.card;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.evaluate.SimulatedRule;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.model.Station;

/** Finds the card for an operation, from its best split. */
public final class CardSearch {
    private static final int MAX_TRIALS = 8;

    /** A station that breaks a limit has its costs changed by this share of a usual cost at first, and by half as much more in each further trial. */
    private static final double FIRST_STEP = 0.1;

    private static final double GROWTH = 1.5;

    /** A trial is short, so it must keep the limits with this share to spare. */
    private static final double ROOM_FOR_CHANCE = 0.02;

    /** A station that the split leaves idle counts as so busy, since it gets some jobs by the card. */
    private static final double LEAST_LOAD = 0.05;

    private final Operation operation;
    private final double[][] flows;
    private final double[] rates;
    private final Map<Integer, NextJobCost> costs = new LinkedHashMap<>();

    /** Starts from flows that fit, by type and station. */
    public CardSearch(Operation operation, double[][] flows) {
        this.operation = operation;
        this.flows = flows;
        rates = Operation.rates(flows);
        ObjectiveFunction objective = ObjectiveFunction.of(operation.plan());
        List<Integer> stations = new Rule.ShortestQueue(flows).stations(operation);
        double usualPatience = stations.stream()
                .filter(i -> operation.station(i).losesJobs())
                .mapToDouble(this::timeToBeLost)
                .average()
                .orElse(1);
        stations.stream()
                .sorted(Comparator.comparingDouble(
                        i -> operation.mixed(flows, i).meanService()))
                .forEach(i -> {
                    Station typed = operation.station(i);
                    // A job that waits adds more to the mean wait of a station that gets few.
                    double weight = !objective.isSum()
                            ? 1
                                    / Math.max(
                                            rates[i],
                                            LEAST_LOAD
                                                    * operation.mixed(flows, i).capacity())
                            : objective.countsWeights() ? typed.weight() : 1;
                    // A station that loses nothing would get every job, so its queue counts as if it did.
                    double waitingCost = !objective.countsLostJobs()
                            ? 1
                            : 1 / (typed.losesJobs() ? typed.patience() : usualPatience);
                    costs.put(
                            i,
                            new NextJobCost(
                                    typed,
                                    operation.mixed(flows, i),
                                    rates[i],
                                    weight * waitingCost,
                                    objective.countsService() ? weight : 0,
                                    objective.countsLostJobs() ? weight : 0));
                });
    }

    /** Returns about how long a station lets jobs wait before it loses them. */
    private double timeToBeLost(int station) {
        Station typed = operation.station(station);
        return typed.waitingRoom().isEmpty()
                ? typed.patience()
                : Math.min(
                        typed.patience(),
                        (typed.waitingRoom().getAsInt() + 1)
                                / operation.mixed(flows, station).capacity());
    }

    /** Returns the card that does best, whatever the limits. */
    public Rule.ByCard best() {
        return with(new double[rates.length]);
    }

    /** Returns the card that says the same as the shortest queue, but for job types and part-timers. It has one round: each station's servers. */
    public Rule.ByCard likeTheShortestQueue() {
        int[] servers = new int[rates.length];
        costs.keySet().forEach(i -> servers[i] = (int) operation.mixed(flows, i).servers());
        return new Rule.ByCard(flows, new Card(operation, List.copyOf(costs.keySet()), new int[][] {servers}));
    }

    /**
     * Returns a card that keeps the limits in a short simulation, or else {@link #best}. Each trial makes a station dearer that has
     * had too much, and one cheaper that has had too little.
     */
    public Rule.ByCard keepingLimits() {
        Rule.ByCard best = best();
        if (operation
                        .where(i -> !operation.limits(i).equals(StationLimits.NONE))
                        .isEmpty()
                || !RuleSimulator.ROUGH.canSettle(operation, best, 1)) {
            return best;
        }
        double[] prices = new double[rates.length];
        double usualCost = costs.values().stream()
                .mapToDouble(cost -> cost.with(cost.servers()))
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        double[] steps = DoubleStream.generate(() -> FIRST_STEP * usualCost)
                .limit(prices.length)
                .toArray();
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            Rule.ByCard card = with(prices);
            SimulatedRule seen = RuleSimulator.ROUGH
                    .run(operation, List.of(card), figures -> 0)
                    .get(0);
            List<Integer> outside = operation.where(i -> seen.performance()
                            .miss(
                                    i,
                                    withRoom(operation.limits(i)),
                                    operation.plan().targetWait().orElse(0))
                    > 0);
            if (outside.isEmpty() || seen.isGrowing()) {
                return seen.isGrowing() ? best : card;
            }
            for (int i : outside) {

                boolean hasTooLittle = seen.performance().rates()[i]
                        < withRoom(operation.limits(i)).minArrivals();
                prices[i] += hasTooLittle ? -steps[i] : steps[i];
                steps[i] *= GROWTH;
            }
        }
        return best;
    }

    private static StationLimits withRoom(StationLimits limits) {
        return new StationLimits(
                        limits.minArrivals() * (1 + ROOM_FOR_CHANCE),
                        limits.maxArrivals() * (1 - ROOM_FOR_CHANCE),
                        limits.maxUtilization() < 1 ? limits.maxUtilization() * (1 - ROOM_FOR_CHANCE) : 1,
                        limits.maxWait(),
                        limits.serviceLevel())
                .allowing(1 - 3 * ROOM_FOR_CHANCE);
    }

    private Rule.ByCard with(double[] prices) {
        return new Rule.ByCard(flows, CardRounds.of(operation, costs, prices, i -> rates[i] > 0));
    }
}
