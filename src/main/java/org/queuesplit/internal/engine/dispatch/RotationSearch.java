package org.queuesplit.internal.engine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RotationQueue;
import org.queuesplit.internal.engine.queueing.RotationWaits;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.model.Plan;

/**
 * Finds the rotation that is best for a plan's objective. For each length, it moves single
 * jobs from the station where one costs the most to the one where it costs the least, until none gains.
 */
public final class RotationSearch {
    public static final int MAX_STATIONS = 30;
    public static final int MAX_LENGTH = 240;

    private static final int MAX_WANTED_LENGTH = 100;

    /** A longer rotation must cut the waiting by more than this. */
    private static final double WORTH_IT = 0.01;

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
     * Returns nothing if no rotation up to {@link #MAX_LENGTH} keeps the limits. Call it for at most
     * {@link #MAX_STATIONS} in use. A rotation is not preferred for its shortness if that loses to the value to beat.
     */
    public static Optional<Rotation> best(Optimizer optimizer, Optimum optimum, double toBeat) {
        return new RotationSearch(optimizer, optimum)
                .best(optimizer.value(optimizer.plan().objective(), optimum.rates()), toBeat);
    }

    private Optional<Rotation> best(double atRandom, double toBeat) {
        List<Found> found = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        ParallelStations used = new ParallelStations(Arrays.stream(open)
                .mapToObj(i -> stationModels.get(i).station())
                .toList());
        for (length = 1; length <= MAX_WANTED_LENGTH || (length <= MAX_LENGTH && best > atRandom); length++) {
            double soFar = Math.min(best, atRandom);
            cost = objective.marginalCost(() -> soFar);
            if (fill()) {
                RotationWaits waits = new RotationWaits(
                        used,
                        Arrays.stream(open).mapToDouble(i -> rate(counts[i])).toArray());
                double value = objective.value(waits);
                found.add(new Found(
                        new Rotation(counts.clone()), value, WORTH_IT * objective.scaleOfGains(waits, value)));
                best = Math.min(best, value);
            }
        }
        double enough = found.stream()
                .min(Comparator.comparingDouble(Found::value))
                .map(least -> Math.max(least.value(), Math.min(least.value() + least.slack(), toBeat * (1 + 1e-12))))
                .orElse(0.0);
        return found.stream().filter(each -> each.value() <= enough).findFirst().map(Found::rotation);
    }

    /** Sets the counts for the current length, and returns false if the limits allow none. */
    private boolean fill() {
        terms.clear();
        int[] least = new int[counts.length];
        int[] most = new int[counts.length];
        for (int i : open) {
            least[i] = (int) Math.ceil(optimum.bounds().low(i) / rate(1) * (1 - 1e-10));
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
            StationWaits waits = RotationQueue.of(queue, rate(count), (double) count / length);
            return objective.isSum() ? cost.term(queue, count, waits) : waits.meanWait();
        });
    }

    private double rate(int count) {
        return plan.totalArrivalRate() * count / length;
    }
}
