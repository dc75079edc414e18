package org.queuesplit.internal.engine.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.WholeParts;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.Measures;

/**
 * The recommended flows in figures that a person can pass on: with the fewest decimals at which they keep the limits and
 * nearly all of their gain.
 *
 * @param amounts by type and station, in jobs per the length of time that was asked for
 */
public record RoundedFlows(List<List<BigDecimal>> amounts) {
    private static final int MAX_DIGITS = 7;
    private static final double MAX_LOSS = 0.005;

    /** A type's figures may miss its arrivals by this share. */
    private static final double MAX_MISS = 0.005;

    /** A limit that holds a station is met exactly, so rounded figures may miss it by this share. */
    private static final double PAST_A_LIMIT = 5e-4;

    /** Takes the time to which the amounts refer, in the plan's unit. */
    public static RoundedFlows of(JobTypeSplits splits, double length) {
        double[][] exact = splits.flows(Split.RECOMMENDED);
        int last = Math.max(
                0, MAX_DIGITS - (int) Math.ceil(Math.log10(splits.plan().totalArrivalRate() * length)));
        for (int decimals = 0; ; decimals++) {
            double step = Math.pow(10, -decimals) / length;
            List<long[]> parts = Arrays.stream(exact)
                    .map(type ->
                            WholeParts.of(type, Math.round(Arrays.stream(type).sum() / step)))
                    .toList();
            double[][] rounded = parts.stream()
                    .map(type -> Arrays.stream(type)
                            .mapToDouble(part -> (double) part * step)
                            .toArray())
                    .toArray(double[][]::new);
            if (decimals == last || isNearlyAsGood(splits, rounded)) {
                int scale = decimals;
                return new RoundedFlows(parts.stream()
                        .map(type -> Arrays.stream(type)
                                .mapToObj(part -> BigDecimal.valueOf(part, scale))
                                .toList())
                        .toList());
            }
        }
    }

    private static boolean isNearlyAsGood(JobTypeSplits splits, double[][] rounded) {
        Operation mix = splits.mix();
        if (IntStream.range(0, rounded.length)
                .anyMatch(j ->
                        Math.abs(Arrays.stream(rounded[j]).sum() - mix.arrivals(j)) > MAX_MISS * mix.arrivals(j))) {
            return false;
        }
        PlanSplits.Figures figures = splits.figuresOf(rounded);
        return figures.value() <= splits.value(Split.RECOMMENDED) * (1 + MAX_LOSS)
                && splits.where(i -> {
                            Measures station = figures.allocation().stations().get(i);
                            return DoubleStream.of(1, 1 - PAST_A_LIMIT, 1 + PAST_A_LIMIT)
                                    .noneMatch(near -> splits.problem.allows(
                                            i, near * station.arrivals(), near * station.utilization()));
                        })
                        .isEmpty();
    }
}
