package org.queuesplit.internal.engine.optimize.flows;

/**
 * The stations' costs with their limits worked in, as an augmented Lagrangian (Nocedal and Wright, Numerical Optimization,
 * chapter 17). It is finite for all flows, and at most the true cost for those that keep the limits.
 */
final class PenalizedCost {
    private static final double STEP = 1e-7;

    final Flows flows;
    final SearchEffort effort;
    private final FlowProblem problem;
    private final double knee;
    private final double penalty;
    private final double[] scratch = new double[3];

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
        double limit = limit(station, which);
        return limit == 0
                ? 0
                : Math.max(0, flows.prices[station][which] + penalty * (sums[which / 2] / limit - Math.signum(limit)));
    }

    /** Returns a station's cost at three sums, and puts its slopes against them into an array. */
    double at(int station, double[] sums, double[] slopes) {
        effort.add(SearchEffort.STATION);
        double cost = problem.cost(station, sums[0], sums[1], sums[2], knee, slopes);
        for (int which = 0; which < 3; which++) {
            double price = flows.prices[station][which];
            double pull = pull(station, which, sums);
            cost += (pull - price) * (pull + price) / (2 * penalty);
            slopes[which / 2] += pull == 0 ? 0 : pull / limit(station, which);
        }
        return cost;
    }

    /** Returns a station's second derivatives, those of its queue by finite differences. */
    double[][] curvature(int station) {
        double[] sums = flows.sums[station];
        double[] slopes = new double[3];
        double[][] second = new double[3][3];
        problem.cost(station, sums[0], sums[1], sums[2], knee, slopes);
        double idle = Math.max(1 - knee, 1 - sums[1] / problem.servers[station]);
        for (int sum = 0; sum < 3; sum++) {
            double[] near = sums.clone();
            // Each of these steps raises k, which has no values below 0.
            near[sum] += sums[sum] * (sum == 1 ? -Math.max(1e-13, STEP * idle) : STEP);
            problem.cost(station, near[0], near[1], near[2], knee, scratch);
            for (int other = 0; other < 3 && near[sum] != sums[sum]; other++) {
                double half = (scratch[other] - slopes[other]) / (near[sum] - sums[sum]) / 2;
                second[sum][other] += half;
                second[other][sum] += half;
            }
        }
        for (int which = 0; which < 3; which++) {
            if (pull(station, which, sums) > 0) {
                second[which / 2][which / 2] += penalty / Math.pow(limit(station, which), 2);
            }
        }
        effort.add(4 * SearchEffort.STATION);
        return second;
    }

    /** Moves the multipliers on, and returns the largest share by which a limit was broken, or slack though priced. */
    double updatePrices() {
        double largest = 0;
        for (int i = 0; i < problem.stations; i++) {
            for (int which = 0; which < 3; which++) {
                double pull = pull(i, which, flows.sums[i]);
                largest = Math.max(largest, Math.abs(pull - flows.prices[i][which]) / penalty);
                flows.prices[i][which] = pull;
            }
        }
        return largest;
    }
}
