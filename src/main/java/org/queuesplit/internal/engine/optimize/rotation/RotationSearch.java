package org.queuesplit.internal.engine.optimize.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.model.Plan;

/**
 * Finds the rotations that an estimate favours for a plan's objective. For each length, it moves single
 * jobs from the station where one costs the most to the one where it costs the least, until none gains.
 */
public final class RotationSearch {
    public static final int MAX_STATIONS = 30;
    public static final int MAX_LENGTH = 240;

    private static final int MAX_WANTED_LENGTH = 100;

    /** A person can follow a rotation of up to so many jobs. */
    public static final int EASY_LENGTH = 20;

    /** A longer rotation must cut the waiting by more than this. */
    public static final double WORTH_IT = 0.01;

    /** A station with this share of the recommended split is in every rotation, so that the two say the same. */
    private static final double LARGE_SHARE = 0.1;

    private static final int EASY_FINALISTS = 6;
    private static final int MAX_NEAR = 16;

    private record Found(Rotation rotation, double value, double slack) {}

    private final Plan plan;
    private final ParallelStations stationModels;
    private final ObjectiveFunction objective;
    private final Optimum optimum;
    private final int[] open;
    private final int[] counts;
    private final Map<Integer, Double> terms = new HashMap<>();
    private int length;
    private MarginalCost cost;

    private RotationSearch(Optimizer optimizer, Optimum optimum) {
        plan = optimizer.plan();
        stationModels = optimizer.stationModels();
        objective = optimizer.objective();
        this.optimum = optimum;
        cost = optimum.cost();
        // A station that is idle at random is not needed in rotation either, where the others wait less.
        open = IntStream.range(0, stationModels.size())
                .filter(i -> optimum.rates()[i] > 0)
                .toArray();
        counts = new int[stationModels.size()];
    }

    /**
     * Returns the most promising rotations, or none if none up to {@link #MAX_LENGTH} keeps the limits. Call it for at
     * most {@link #MAX_STATIONS} in use.
     */
    private static List<Rotation> finalists(Optimizer optimizer, Optimum optimum) {
        List<Found> found = new RotationSearch(optimizer, optimum).ofEachLength();
        List<Found> ranked =
                found.stream().sorted(Comparator.comparingDouble(Found::value)).toList();
        IntFunction<Stream<Found>> upTo =
                length -> ranked.stream().filter(each -> each.rotation().length() <= length);
        Stream<Found> shortestNearBest = found.stream()
                .filter(each ->
                        each.value() <= ranked.get(0).value() + ranked.get(0).slack())
                .limit(1);
        return Stream.of(
                        shortestNearBest,
                        upTo.apply(EASY_LENGTH / 4).limit(1),
                        upTo.apply(EASY_LENGTH / 2).limit(1),
                        upTo.apply(EASY_LENGTH).limit(EASY_FINALISTS),
                        upTo.apply(2 * EASY_LENGTH).limit(1),
                        ranked.stream().limit(1))
                .flatMap(some -> some)
                .map(Found::rotation)
                .distinct()
                .toList();
    }

    private static List<Rotation> near(double[] rates, Optimum optimum) {
        double total = Arrays.stream(rates).sum();
        Predicate<Rotation> keepsLimits = rotation -> {
            double[] own = rotation.rates(total);
            return IntStream.range(0, own.length).allMatch(i -> optimum.bounds().allows(i, own[i]));
        };
        return rates.length > MAX_STATIONS
                ? List.of()
                : IntStream.rangeClosed(1, MAX_LENGTH)
                        .mapToObj(length -> Rotation.nearest(rates, length))
                        .filter(rotation -> rotation.isShortest() && keepsLimits.test(rotation))
                        .sorted(Comparator.comparingDouble(
                                rotation -> rotation.distanceFrom(rates) * rotation.length()))
                        .limit(MAX_NEAR)
                        .toList();
    }

    private List<Found> ofEachLength() {
        List<Found> found = new ArrayList<>();
        double atRandom = objective.rank(Performance.atRandom(stationModels, optimum.rates()));
        double best = Double.POSITIVE_INFINITY;
        ParallelStations used = ParallelStations.of(
                Arrays.stream(open).mapToObj(stationModels::get).toList());
        for (length = 1; length <= MAX_WANTED_LENGTH || (length <= MAX_LENGTH && best > atRandom); length++) {
            double soFar = Math.max(0, Math.min(best, atRandom));
            cost = objective.marginalCost(() -> soFar);
            if (fill() && new Rotation(counts).isShortest()) {
                Performance waits = Performance.inTurn(
                        used,
                        Arrays.stream(open).mapToDouble(i -> rate(counts[i])).toArray());
                double value = objective.rank(waits);
                found.add(new Found(
                        new Rotation(counts.clone()), value, WORTH_IT * objective.scaleOfGains(waits, value)));
                best = Math.min(best, value);
            }
        }
        return found;
    }

    /** Sets the counts for the current length, and returns false if the limits allow none. */
    private boolean fill() {
        terms.clear();
        int[] least = new int[counts.length];
        int[] most = new int[counts.length];
        for (int i : open) {
            least[i] = Math.max(optimum.rates()[i] >= LARGE_SHARE * plan.totalArrivalRate() ? 1 : 0, (int)
                    Math.ceil(optimum.bounds().low(i) / rate(1) * (1 - 1e-10)));
            most[i] = (int) Math.min(length, optimum.bounds().high(i) / rate(1) * (1 + 1e-10));
            most[i] -= most[i] > 0 && rate(most[i]) >= stationModels.get(i).stableLimit() * (1 - 1e-9) ? 1 : 0;
            if (least[i] > most[i]) {
                return false;
            }
            counts[i] = Math.max(least[i], Math.min(most[i], counts[i]));
        }
        if (Arrays.stream(least).sum() > length || Arrays.stream(most).sum() < length) {
            return false;
        }

        int sum = Arrays.stream(counts).sum();
        for (int moves = 0; sum != length || moves < 4 * length; moves++) {
            int to = -1;
            int from = -1;
            for (int i : open) {
                to = counts[i] < most[i] && (to < 0 || price(i, counts[i] + 1) < price(to, counts[to] + 1)) ? i : to;
                from = counts[i] > least[i] && (from < 0 || price(i, counts[i]) > price(from, counts[from])) ? i : from;
            }
            if (sum < length) {
                counts[to]++;
                sum++;
            } else if (sum > length
                    || (to >= 0 && from >= 0 && to != from && price(to, counts[to] + 1) < price(from, counts[from]))) {
                counts[from]--;
                sum--;
            } else {
                break;
            }
        }
        return true;
    }

    /** Returns what a station's job of this number adds to the objective. */
    private double price(int station, int count) {
        return term(station, count) - (objective.isSum() ? term(station, count - 1) : 0);
    }

    private double term(int station, int count) {
        return terms.computeIfAbsent(station * (MAX_LENGTH + 1) + count, key -> {
            StationModel queue = stationModels.get(station);
            StationWaits waits = queue.inTurn(rate(count), (double) count / length);
            return objective.isSum() ? cost.term(queue, count, waits) : waits.meanWait();
        });
    }

    private double rate(int count) {
        return plan.totalArrivalRate() * count / length;
    }

    /** Returns the most promising cycles for a best split, with or without job types. */
    public static List<Rule.InTurn> finalists(BestSplit best) {
        return best.optimum()
                .map(optimum -> asRules(best, finalists(optimum.optimizer(), optimum)))
                .orElseGet(() -> JobTypeCycles.finalists(best));
    }

    /** Returns the cycles that keep the limits and come nearest to some flows. They serve where no finalist does as well as those. */
    public static List<Rule.InTurn> near(double[][] flows, BestSplit best) {
        return best.optimum()
                .map(optimum -> asRules(best, near(flows[0], optimum)))
                .orElseGet(() -> JobTypeCycles.near(flows, best));
    }

    private static List<Rule.InTurn> asRules(BestSplit best, List<Rotation> cycles) {
        return cycles.stream()
                .map(cycle -> Rule.inTurn(best.operation(), List.of(cycle)))
                .toList();
    }
}
