package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.model.Measures;

/**
 * Whether the recommended split is worth a change, and at what price.
 *
 * @param baseline today's split if it is given and overloads nothing, or else the proportional one
 * @param isTooSmall whether the baseline keeps the limits and does nearly as well
 * @param price present if the objective makes waiting or lateness clearly worse than the baseline does
 */
public record GainVerdict(Split baseline, boolean isTooSmall, Optional<Finding.WaitsGrow> price) {
    /** A smaller gain is within the error of most plans' inputs. */
    public static final double SMALL_GAIN = 0.02;

    /** Where service takes most of the time, a small gain may still cut the waiting by more than this. */
    public static final double SMALL_GAIN_IN_WAITING = 0.1;

    /** A figure is clearly worse at so many times the other. */
    private static final double CLEARLY = 1.5;

    /** A change below this share of the time in system, or of all jobs, is not felt. */
    private static final double FELT = 0.01;

    static GainVerdict of(PlanSplits splits) {
        Split baseline = splits.has(Split.CURRENT) && !splits.get(Split.CURRENT).isOverloaded()
                ? Split.CURRENT
                : Split.PROPORTIONAL;
        Measures before = splits.get(baseline).total();
        double saved = before.timeInQueue() - meanWait(splits, Split.RECOMMENDED);
        boolean isTooSmall = splits.isAllowed(baseline)
                && splits.judgedValue(Split.RECOMMENDED) >= splits.judgedValue(baseline) * (1 - SMALL_GAIN)
                && (splits.losesJobs()
                        || saved
                                < Math.max(
                                        SMALL_GAIN_IN_WAITING * before.timeInQueue(),
                                        FELT / 10 * before.timeInSystem()));
        return new GainVerdict(baseline, isTooSmall, price(splits, baseline));
    }

    /**
     * Waiting that the least-wait split has too is the price of the limits, and not of the objective. A plan that loses jobs
     * has no such split.
     */
    private static Optional<Finding.WaitsGrow> price(PlanSplits splits, Split baseline) {
        List<Split> others = splits.losesJobs() ? List.of(baseline) : List.of(baseline, Split.TIME_IN_QUEUE);
        boolean waitsLonger = isClearlyWorse(
                split -> meanWait(splits, split),
                others,
                FELT * splits.get(baseline).total().timeInSystem());
        boolean isLater = isClearlyWorse(splits::lateShare, others, FELT);
        if (!waitsLonger && !isLater) {
            return Optional.empty();
        }
        double before = meanWait(splits, baseline);
        IntToDoubleFunction wait = i -> splits.at(Split.RECOMMENDED, i).timeInQueue();
        return Optional.of(new Finding.WaitsGrow(
                baseline,
                before,
                meanWait(splits, Split.RECOMMENDED),
                meanWait(splits, Split.TIME_IN_QUEUE),
                isLater ? splits.lateShare(baseline) : Double.NaN,
                isLater ? splits.lateShare(Split.RECOMMENDED) : Double.NaN,
                splits.where(i -> wait.applyAsDouble(i) >= meanWait(splits, Split.RECOMMENDED) * (1 - 1e-9))));
    }

    private static boolean isClearlyWorse(ToDoubleFunction<Split> figure, List<Split> others, double felt) {
        return others.stream()
                .mapToDouble(figure)
                .allMatch(other -> figure.applyAsDouble(Split.RECOMMENDED) > Math.max(CLEARLY * other, other + felt));
    }

    private static double meanWait(PlanSplits splits, Split split) {
        return splits.get(split).total().timeInQueue();
    }

    public boolean keepsCurrent() {
        return isTooSmall && baseline == Split.CURRENT;
    }
}
