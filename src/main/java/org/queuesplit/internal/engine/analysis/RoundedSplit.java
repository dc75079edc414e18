package org.queuesplit.internal.engine.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.WholeParts;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;

/**
 * A split in figures that a person can pass on: whole numbers that add up to each job type's arrivals, or else the fewest
 * decimals with which it keeps the limits and nearly all of its gain.
 *
 * @param amounts by type and station, in jobs per the length of time that was asked for
 */
public record RoundedSplit(List<List<BigDecimal>> amounts) {
    /**
     * How much rounding may change.
     *
     * @param loss the share of the objective that may be lost; of the worst wait, which has no flat optimum, twice that
     * @param miss the share by which a type's figures may miss its arrivals, even where the four digits that are shown reveal that
     * @param pastALimit the share by which a station may pass a limit
     */
    private record Tolerance(int digits, double loss, double miss, double pastALimit) {}

    private static final Tolerance OF_ONE_STREAM = new Tolerance(13, 0.02, 0, 0);

    /** Several types' figures can seldom all add up, and meet a limit that holds a station too. */
    private static final Tolerance OF_JOB_TYPES = new Tolerance(7, 0.005, 0.005, 5e-4);

    /** A change in a station's arrivals of this share is lost in the error of a simulation. */
    private static final double WITHIN_A_SIMULATION = 0.002;

    /** A station's share may move by so much. */
    private static final double MAX_SHIFT = 0.02;

    /**
     * Rounds a split.
     *
     * @param length the time to which the amounts refer, in the plan's unit
     */
    public static RoundedSplit of(PlanSplits splits, Split split, double length) {
        Operation operation = splits.operation();
        Tolerance tolerance = operation.hasJobTypes() ? OF_JOB_TYPES : OF_ONE_STREAM;
        double[][] flows = splits.flows(split);
        int last = Math.max(
                0, tolerance.digits() - (int) Math.ceil(Math.log10(splits.plan().totalArrivalRate() * length)));
        for (int decimals = 0; ; decimals++) {
            double step = Math.pow(10, -decimals);
            List<long[]> parts = new ArrayList<>();
            double[][] rounded = new double[flows.length][];
            boolean addsUp = true;
            for (int j = 0; j < flows.length; j++) {
                double[] exact =
                        Arrays.stream(flows[j]).map(rate -> rate * length).toArray();
                double total = operation.arrivals(j) * length;
                long whole = Math.round(total / step);
                long[] own = WholeParts.of(exact, whole);
                if (flows.length == 1) {
                    keepLimits(
                            own,
                            exact,
                            step,
                            (i, amount) -> splits.best.bounds().allows(i, amount / length));
                }
                parts.add(own);
                rounded[j] = Arrays.stream(own)
                        .mapToDouble(part -> (double) part * step / length)
                        .toArray();
                addsUp &= Math.abs((double) whole * step - total) <= allowedMiss(total, tolerance);
            }
            if (decimals == last || (addsUp && isNearlyAsGood(splits, split, rounded, tolerance))) {
                int scale = decimals;
                return new RoundedSplit(parts.stream()
                        .map(type -> Arrays.stream(type)
                                .mapToObj(part -> BigDecimal.valueOf(part, scale))
                                .toList())
                        .toList());
            }
        }
    }

    private static double allowedMiss(double total, Tolerance tolerance) {
        double shown = new BigDecimal(total, new MathContext(4)).doubleValue();
        return Math.max(Math.abs(shown - total), Math.max(tolerance.miss() * total, total >= 1000 ? 0.5 : 0))
                + 1e-9 * total;
    }

    /** Rounds the other way where a limit asks for it, and makes that up at the largest stations. */
    private static void keepLimits(long[] parts, double[] exact, double step, BiPredicate<Integer, Double> allows) {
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
    }

    /** A split that keeps a limit in its simulation may lie outside the formulas' interval. It may then move only a little. */
    private static boolean allows(ArrivalBounds bounds, int station, double rate, double exact) {
        return bounds.allows(station, rate)
                || (!bounds.allows(station, exact) && Math.abs(rate - exact) <= WITHIN_A_SIMULATION * exact);
    }

    /** Compares by the formulas alone, since the error of a simulation would hide that of rounding. */
    private static boolean isNearlyAsGood(PlanSplits splits, Split split, double[][] rounded, Tolerance tolerance) {
        BestSplit best = splits.best;
        Performance after = best.evaluator().byFormulas(new Rule.AtRandom(rounded));
        ArrivalBounds bounds = best.boundsAt(after);
        double[] rates = after.rates();
        // A simulated limit is kept with a margin of error, and rounding may use a little of that.
        IntToDoubleFunction past = i -> best.performance().isSimulated(i)
                        && (best.placement(i).isHeldAt(Limit.SERVICE_LEVEL)
                                || best.placement(i).isHeldAt(Limit.MAX_WAIT))
                ? WITHIN_A_SIMULATION
                : tolerance.pastALimit();
        double total = splits.plan().totalArrivalRate();
        if (!splits.where(i -> Math.abs(rates[i] - splits.at(split, i).arrivals()) > MAX_SHIFT * total
                        || DoubleStream.of(1, 1 - past.applyAsDouble(i), 1 + past.applyAsDouble(i))
                                .noneMatch(near -> allows(
                                        bounds,
                                        i,
                                        near * rates[i],
                                        splits.at(split, i).arrivals())))
                .isEmpty()) {
            return false;
        }
        double value = best.objective().value(best.overAllCases(new Rule.AtRandom(splits.flows(split))));
        GainVerdict verdict = splits.verdict();
        double gain = verdict.isTooSmall() || !splits.isAllowed(verdict.baseline())
                ? 0
                : splits.judgedValue(verdict.baseline()) - splits.judgedValue(split);
        double allowed = tolerance.loss() * value * (best.objective().isSum() ? 1 : 2);
        return best.objective()
                        .value(best.allowsForUncertainty() ? best.overAllCases(new Rule.AtRandom(rounded)) : after)
                <= value + (gain > 0 ? Math.min(allowed, gain / 4) : allowed);
    }
}
