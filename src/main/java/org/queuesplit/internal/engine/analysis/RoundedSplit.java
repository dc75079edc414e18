package org.queuesplit.internal.engine.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.WholeParts;

/**
 * A split in figures that a person can pass on: whole numbers that sum to the total, or else the fewest decimals with
 * which it keeps the limits and nearly all of its gain.
 *
 * @param amounts for each station, in jobs per the length of time that was asked for
 */
public record RoundedSplit(List<BigDecimal> amounts) {
    private static final int MAX_DIGITS = 13;

    /** The objective may lose so much by rounding; the worst wait, which has no flat optimum, twice that. */
    private static final double MAX_LOSS = 0.02;

    /** Nor may a station's share move by more than this. */
    private static final double MAX_SHIFT = 0.02;

    /** Takes the time to which the amounts refer, in the plan's unit. */
    public static RoundedSplit of(StreamSplits splits, Split split, double length) {
        double[] exact = Arrays.stream(splits.get(split).arrivals())
                .map(rate -> rate * length)
                .toArray();
        double total = splits.plan().totalArrivalRate() * length;
        int last = Math.max(0, MAX_DIGITS - (int) Math.ceil(Math.log10(total)));
        double shown = new BigDecimal(total, new MathContext(4)).doubleValue();
        for (int decimals = 0; ; decimals++) {
            double step = Math.pow(10, -decimals);
            long whole = Math.round(total / step);
            long[] parts = WholeParts.of(exact, whole);
            double[] rates = keepingLimits(
                    parts, exact, step, (i, amount) -> splits.optimum.bounds().allows(i, amount / length));
            Arrays.setAll(rates, i -> rates[i] / length);
            boolean isTheTotal = Math.abs((double) whole * step - total)
                    <= Math.max(Math.abs(shown - total), total >= 1000 ? 0.5 : 0) + 1e-9 * total;
            if (decimals == last || (isTheTotal && isNearlyAsGood(splits, split, rates))) {
                int scale = decimals;
                return new RoundedSplit(Arrays.stream(parts)
                        .mapToObj(part -> BigDecimal.valueOf(part, scale))
                        .toList());
            }
        }
    }

    /** Rounds the other way where a limit asks for it, makes that up at the largest stations, and returns the amounts. */
    private static double[] keepingLimits(
            long[] parts, double[] exact, double step, BiPredicate<Integer, Double> allows) {
        long owed = 0;
        for (int i = 0; i < parts.length; i++) {
            int back = (int) Math.signum(exact[i] - (double) parts[i] * step);
            if (!allows.test(i, (double) parts[i] * step) && allows.test(i, (double) (parts[i] + back) * step)) {
                parts[i] += back;
                owed -= back;
            }
        }
        List<Integer> largestFirst = IntStream.range(0, parts.length)
                .filter(i -> exact[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -exact[i]))
                .toList();
        for (long before = 0; owed != 0 && owed != before; ) {
            before = owed;
            for (int i : largestFirst) {
                if (allows.test(i, (double) (parts[i] + Long.signum(owed)) * step)) {
                    parts[i] += Long.signum(owed);
                    owed -= Long.signum(owed);
                }
            }
        }
        parts[largestFirst.get(0)] += owed;
        return Arrays.stream(parts).mapToDouble(part -> (double) part * step).toArray();
    }

    private static boolean isNearlyAsGood(StreamSplits splits, Split split, double[] rates) {
        double total = splits.plan().totalArrivalRate();
        if (!splits.where(i -> !splits.optimum.bounds().allows(i, rates[i])
                        || Math.abs(rates[i] - splits.at(split, i).arrivals()) > MAX_SHIFT * total)
                .isEmpty()) {
            return false;
        }
        double value = splits.value(split);
        GainVerdict verdict = splits.verdict();
        double gain = verdict.isTooSmall()
                        || !splits.outsideLimits(verdict.baseline()).isEmpty()
                ? 0
                : splits.value(verdict.baseline()) - value;
        double allowed = MAX_LOSS * value * (splits.optimizer.objective().isSum() ? 1 : 2);
        return splits.optimizer.value(splits.plan().objective(), rates)
                <= value + (gain > 0 ? Math.min(allowed, gain / 4) : allowed);
    }
}
