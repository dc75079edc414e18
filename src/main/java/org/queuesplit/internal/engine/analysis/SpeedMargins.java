package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RootFinder;
import org.queuesplit.internal.engine.queueing.StationModel;

/**
 * How much slower each station may really be before the recommended split is no better than today's, or else than the proportional
 * one. Both splits stay as they are, and are sent at random. It goes by the formulas.
 */
public final class SpeedMargins {
    /** An objective that is no sum over the stations takes all of them to work out, so a large plan gets no margins for it. */
    public static final int MAX_STATIONS_UNLESS_A_SUM = 30;

    private static final double SLOWEST = 0.999;

    private final ObjectiveFunction objective;
    private final Performance recommended;
    private final Performance baseline;
    private final double valueRecommended;
    private final double valueOfBaseline;

    private SpeedMargins(PlanSplits splits) {
        objective = splits.best.objective();
        recommended = byFormulas(splits, Split.RECOMMENDED);
        baseline = byFormulas(splits, splits.before());
        valueRecommended = objective.value(recommended);
        valueOfBaseline = baseline.allocation().isOverloaded() ? Double.POSITIVE_INFINITY : objective.value(baseline);
    }

    private static Performance byFormulas(PlanSplits splits, Split split) {
        Performance known = splits.performance(split);
        return known.method() == EvaluationMethod.SIMULATED
                ? Performance.atRandom(known.stations(), known.rates())
                : known;
    }

    /**
     * Returns the share for each station: 0 if the split is no better even now, and NaN if it stays better until the baseline
     * overloads that station. Returns nothing for a plan that is too large.
     */
    public static Optional<double[]> of(PlanSplits splits) {
        int stations = splits.operation().stations();
        SpeedMargins margins = new SpeedMargins(splits);
        return margins.isASum() || stations <= MAX_STATIONS_UNLESS_A_SUM
                ? Optional.of(
                        IntStream.range(0, stations).mapToDouble(margins::at).toArray())
                : Optional.empty();
    }

    private boolean isASum() {
        return objective.isSum() && !objective.isPercentile();
    }

    private double at(int station) {
        if (!(valueRecommended < valueOfBaseline * (1 - 1e-12))) {
            return 0;
        }
        double own = headroom(recommended, station);
        double end = Math.min(own, headroom(baseline, station));
        // An overloaded split is no better than any other.
        double atTheEnd = own == end && own < SLOWEST ? own : Double.NaN;
        if (Double.isInfinite(valueOfBaseline)) {
            return atTheEnd;
        }
        DoubleUnaryOperator withRecommended = slowed(recommended, valueRecommended, station);
        DoubleUnaryOperator withBaseline = slowed(baseline, valueOfBaseline, station);
        UnivariateFunction loss = slower -> {
            double after = withRecommended.applyAsDouble(slower);
            double before = withBaseline.applyAsDouble(slower);
            return after == before ? 0 : (after - before) / (after + before);
        };
        double last = end * (1 - 1e-9);
        return loss.value(last) < 0 ? atTheEnd : RootFinder.ofIncreasing(loss, 0, last, 1e-7);
    }

    /** Returns by what share a station may be slower before a split overloads it. */
    private static double headroom(Performance split, int station) {
        double rate = split.rates()[station];
        return rate == 0
                ? SLOWEST
                : Math.min(SLOWEST, 1 - rate / split.stations().get(station).stableLimit());
    }

    /** Returns a split's value as a function of the share by which one station is slower. */
    private DoubleUnaryOperator slowed(Performance split, double value, int station) {
        StationModel model = split.stations().get(station);
        double rate = split.rates()[station];
        if (rate == 0) {
            return slower -> value;
        }
        if (!isASum()) {
            return slower -> objective.value(Performance.atRandom(
                    ParallelStations.of(IntStream.range(0, split.rates().length)
                            .mapToObj(i -> i == station
                                    ? model.atSpeed(1 - slower)
                                    : split.stations().get(i))
                            .toList()),
                    split.rates()));
        }
        double share = rate / split.allocation().total().arrivals();
        double now = alone(model, rate);
        return slower -> value + share * (alone(model.atSpeed(1 - slower), rate) - now);
    }

    private double alone(StationModel model, double rate) {
        return objective.value(Performance.atRandom(ParallelStations.of(List.of(model)), new double[] {rate}));
    }
}
