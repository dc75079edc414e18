package org.queuesplit.internal.engine.optimize.split;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RootFinder;
import org.queuesplit.internal.engine.queueing.StationModel;

/**
 * The one solver: finds the level of cost at which the stations' rates sum to the total, in O(n) per step.
 *
 * <p>It keeps the best splits seen that sum to less and to more than the total. They bracket every station's own
 * search, and the answer is taken between them, so it sums to the total even where the sum jumps with the level.
 */
final class MarginalCostSolver {
    /** Over so short a stretch, a team's rate is a straight line in the level, to about its square. */
    private static final double STRAIGHT = 1e-5;

    /** A rate that is known to this share needs no more search. */
    private static final double DECIDED = 1e-13;

    private final ParallelStations stationModels;
    private final ArrivalBounds bounds;
    private final MarginalCost cost;
    private final double total;
    private double[] under;
    private double[] over;
    private double[] spare;
    private double underSum;
    private double overSum;
    private double underLevel = Double.NEGATIVE_INFINITY;
    private double overLevel = Double.POSITIVE_INFINITY;

    private MarginalCostSolver(
            ParallelStations stationModels,
            MarginalCost cost,
            ArrivalBounds bounds,
            double total,
            double[] low,
            double[] high) {
        this.stationModels = stationModels;
        this.cost = cost;
        this.bounds = bounds;
        this.total = total;
        under = low;
        over = high;
        spare = new double[low.length];
        underSum = Arrays.stream(low).sum();
        overSum = Arrays.stream(high).sum();
    }

    /** Returns the optimal rates. The bounds must admit the total. */
    static double[] solve(ParallelStations stationModels, MarginalCost cost, ArrivalBounds bounds, double total) {
        return solve(stationModels, cost, bounds, total, List.of());
    }

    /** Takes optima of similar plans under the same cost, whose levels bracket this one's more closely. */
    static double[] solve(
            ParallelStations stationModels,
            MarginalCost cost,
            ArrivalBounds bounds,
            double total,
            List<Optimum> similar) {
        MarginalCostSolver solver =
                new MarginalCostSolver(stationModels, cost, bounds, total, bounds.lows(), bounds.highs(total));
        similar.forEach(solver::startFrom);
        double[] rates = solver.solve();
        int[] free = IntStream.range(0, rates.length)
                .filter(i -> rates[i] > bounds.low(i) && rates[i] < bounds.high(i))
                .limit(2)
                .toArray();
        if (free.length == 1) {
            // A lone free station takes the rest exactly: 3, and not 2.9999999999999996.
            double rest = total - stationModels.sum(i -> i == free[0] ? 0 : rates[i]);
            rates[free[0]] = rest > bounds.low(free[0]) && rest < bounds.high(free[0]) ? rest : rates[free[0]];
        }
        return rates;
    }

    /** At the other plan's level, each station that is the same in both keeps its rate. */
    private void startFrom(Optimum other) {
        double logLevel = other.logLevel();
        if (logLevel > underLevel && logLevel < overLevel && underSum < total && overSum > total) {
            for (int i = 0; i < spare.length; i++) {
                boolean isSame = other.stationModels().get(i).equals(stationModels.get(i))
                        && other.bounds().low(i) == bounds.low(i)
                        && other.bounds().high(i) == bounds.high(i);
                spare[i] = isSame
                        ? Math.max(under[i], Math.min(over[i], other.rates()[i]))
                        : rateAt(i, Math.exp(logLevel), logLevel);
            }
            narrow(logLevel);
        }
    }

    private double[] solve() {
        if (underSum >= total * (1 - 1e-15)) {
            return under;
        }
        if (overSum <= total * (1 + 1e-15)) {
            return over;
        }
        if (Double.isFinite(overLevel - underLevel)) {
            search(underLevel, overLevel);
        } else {
            searchAroundFeasibleSplit();
        }
        if (cost.hasFloor() && overSum - underSum > 1e-11 * total) {
            // The stations still undecided have equal floors and curves too small to show above them.
            Arrays.setAll(over, i -> over[i] - under[i] < DECIDED * under[i] ? under[i] : over[i]);
            return new MarginalCostSolver(stationModels, cost.withoutFloor(), bounds, total, under, over).solve();
        }
        return between();
    }

    /**
     * At the lowest cost found in any feasible split, no station wants more than it has there; at the highest, none wants
     * less. So the two bracket the level.
     */
    private void searchAroundFeasibleSplit() {
        double[] feasible = between();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < feasible.length; i++) {
            double logCost = under[i] < over[i] ? cost.logAt(stationModels.get(i), feasible[i]) : Double.NaN;
            if (Double.isFinite(logCost)) {
                lowest = Math.min(lowest, logCost);
                highest = Math.max(highest, logCost);
            }
        }
        if (lowest <= highest) {
            search(Math.max(underLevel, lowest - margin(lowest)), Math.min(overLevel, highest + margin(highest)));
        }
    }

    private void search(double from, double to) {
        RootFinder.ofIncreasing(this::surplusAt, from, to, 1e-15);
    }

    private static double margin(double logLevel) {
        return 1e-6 * (1 + Math.abs(logLevel));
    }

    /** Returns by what share the rates at a level exceed the total, and narrows the bracket. */
    private double surplusAt(double logLevel) {
        if (logLevel <= underLevel || logLevel >= overLevel) {
            return ((logLevel <= underLevel ? underSum : overSum) - total) / total;
        }
        double level = Math.exp(logLevel);
        boolean isClose = overLevel - underLevel <= STRAIGHT;
        double share = (logLevel - underLevel) / (overLevel - underLevel);
        for (int i = 0; i < spare.length; i++) {
            spare[i] = isClose && isStraight(i) ? under[i] + share * (over[i] - under[i]) : rateAt(i, level, logLevel);
        }
        return narrow(logLevel);
    }

    private double rateAt(int i, double level, double logLevel) {
        return under[i] < over[i] ? cost.rateAt(stationModels.get(i), level, logLevel, under[i], over[i]) : under[i];
    }

    /** Makes the spare rates, which are those at a level, one side of the bracket. Returns their surplus. */
    private double narrow(double logLevel) {
        double[] rates = spare;
        double sum = 0;
        double lost = 0;
        for (double rate : rates) {
            double term = rate - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        if (Math.abs(sum - total) <= 2 * Math.ulp(total)) {
            under = rates;
            over = rates;
            underSum = total;
            overSum = total;
            return 0;
        }
        if (sum < total) {
            spare = under;
            under = rates;
            underSum = sum;
            underLevel = logLevel;
        } else {
            spare = over;
            over = rates;
            overSum = sum;
            overLevel = logLevel;
        }
        // Between two splits this close, a straight line is as exact as the numbers.
        return overSum - underSum <= 1e-12 * total ? 0 : (sum - total) / total;
    }

    /** Where the sum jumps, the search takes dozens of tiny steps. This spares the other teams a search at each. */
    private boolean isStraight(int i) {
        StationModel queue = stationModels.get(i);
        return queue.effective().servers() != 1
                && under[i] > bounds.low(i)
                && over[i] < bounds.high(i)
                && over[i] - under[i] <= STRAIGHT * Math.min(under[i], queue.stableLimit() - over[i]);
    }

    private double[] between() {
        double share = overSum > underSum ? (total - underSum) / (overSum - underSum) : 0;
        double[] rates = new double[under.length];
        Arrays.setAll(rates, i -> Math.min(over[i], under[i] + share * (over[i] - under[i])));
        return rates;
    }
}
