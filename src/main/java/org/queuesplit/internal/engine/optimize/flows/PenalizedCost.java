package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;

/**
 * The stations' costs with their limits worked in, as an augmented Lagrangian (Nocedal and Wright, Numerical Optimization,
 * chapter 17). It is finite for all flows, and at most the true cost for those that keep the limits.
 */
final class PenalizedCost {
    /** Each station has so many bounds on its sums: its minimum, its maximum and its utilization. */
    static final int BOUNDS = 3;

    private static final double STEP = 1e-7;
    private static final double STEP_FOR_ROUGH_SLOPES = 1e-4;

    /** A limit on a mix is aimed at from this far inside, since its rough slopes cannot hit it to the last digit. */
    private static final double INSIDE = 1e-6;

    final Flows flows;
    final SearchEffort effort;
    private final FlowProblem problem;
    private final double knee;
    private final double penalty;
    private final double[] scratch = new double[3];
    private final double[] ofLimit = new double[3];

    PenalizedCost(Flows flows, double knee, double penalty, SearchEffort effort) {
        this.flows = flows;
        this.knee = knee;
        this.penalty = penalty;
        this.effort = effort;
        problem = flows.problem;
    }

    /** Returns what a limit is a share of, signed so that more is worse; 0 if the station has no such limit. */
    private double limit(int station, int which) {
        double limit =
                which == 0 ? -problem.low[station] : which == 1 ? problem.high[station] : problem.maxBusy[station];
        return Double.isFinite(limit) ? limit : 0;
    }

    /** Returns the multiplier that a limit would get at these sums. */
    private double pull(int station, int which, double[] sums) {
        if (which >= BOUNDS) {
            double miss = mixLimit(station, which).value(sums[0], sums[1], sums[2], knee);
            return Math.max(0, flows.prices[station][which] + penalty * (miss + INSIDE));
        }
        double limit = limit(station, which);
        return limit == 0
                ? 0
                : Math.max(0, flows.prices[station][which] + penalty * (sums[which / 2] / limit - Math.signum(limit)));
    }

    private MixFigure mixLimit(int station, int which) {
        return problem.mixLimits.get(station).get(which - BOUNDS).logMiss();
    }

    /** Returns a station's cost at three sums, and puts its slopes against them into an array. */
    double at(int station, double[] sums, double[] slopes) {
        effort.add(problem.effort(station));
        double cost = problem.cost(station, sums[0], sums[1], sums[2], knee, slopes);
        for (int which = 0; which < flows.prices[station].length; which++) {
            double price = flows.prices[station][which];
            double pull = pull(station, which, sums);
            cost += (pull - price) * (pull + price) / (2 * penalty);
            if (pull > 0 && which < BOUNDS) {
                slopes[which / 2] += pull / limit(station, which);
            } else if (pull > 0) {
                addSlopesOfLimit(station, which, sums, pull, slopes);
            }
        }
        return cost;
    }

    private void addSlopesOfLimit(int station, int which, double[] sums, double times, double[] slopes) {
        mixLimit(station, which).slopes(sums[0], sums[1], sums[2], knee, ofLimit);
        Arrays.setAll(slopes, sum -> slopes[sum] + times * ofLimit[sum]);
    }

    /** Puts the slopes of the cost and of the limits on the mix into an array, with the limits' multipliers held fixed. */
    private void slopesAt(int station, double[] sums, double[] pulls, double[] slopes) {
        problem.cost(station, sums[0], sums[1], sums[2], knee, slopes);
        for (int which = BOUNDS; which < pulls.length; which++) {
            if (pulls[which] > 0) {
                addSlopesOfLimit(station, which, sums, pulls[which], slopes);
            }
        }
    }

    /** Returns a station's second derivatives, those of its queue by finite differences. */
    double[][] curvature(int station) {
        double[] sums = flows.sums[station];
        double[] slopes = new double[3];
        double[][] second = new double[3][3];
        double[] pulls = new double[flows.prices[station].length];
        Arrays.setAll(pulls, which -> pull(station, which, sums));
        slopesAt(station, sums, pulls, slopes);
        double step = problem.hasRoughSlopes(station) ? STEP_FOR_ROUGH_SLOPES : STEP;
        double idle = Math.max(1 - knee, 1 - sums[1] / problem.servers[station]);
        for (int sum = 0; sum < 3; sum++) {
            double[] near = sums.clone();
            // Each of these steps raises k, which has no values below 0.
            near[sum] += sums[sum] * (sum == 1 ? -Math.max(1e-13, step * idle) : step);
            slopesAt(station, near, pulls, scratch);
            for (int other = 0; other < 3 && near[sum] != sums[sum]; other++) {
                double half = (scratch[other] - slopes[other]) / (near[sum] - sums[sum]) / 2;
                second[sum][other] += half;
                second[other][sum] += half;
            }
        }
        for (int which = 0; which < pulls.length; which++) {
            if (pulls[which] > 0 && which < BOUNDS) {
                second[which / 2][which / 2] += penalty / Math.pow(limit(station, which), 2);
            } else if (pulls[which] > 0) {
                mixLimit(station, which).slopes(sums[0], sums[1], sums[2], knee, ofLimit);
                for (int pair = 0; pair < 9; pair++) {
                    second[pair / 3][pair % 3] += penalty * ofLimit[pair / 3] * ofLimit[pair % 3];
                }
            }
        }
        effort.add(4L * problem.effort(station));
        return second;
    }

    /** Moves the multipliers on, and returns the largest share by which a limit was broken, or slack though priced. */
    double updatePrices() {
        double largest = 0;
        for (int i = 0; i < problem.stations; i++) {
            for (int which = 0; which < flows.prices[i].length; which++) {
                double pull = pull(i, which, flows.sums[i]);
                double missed = Math.abs(pull - flows.prices[i][which]) / penalty;
                largest = Math.max(largest, which >= BOUNDS && missed < INSIDE / 2 ? 0 : missed);
                flows.prices[i][which] = pull;
            }
        }
        return largest;
    }
}
