package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Cancellation;

/**
 * Improves the flows of some types until no shift of any of them helps. Each round moves every type from its dearest
 * station toward its cheapest, and then takes Newton steps. Outer rounds settle the limits' multipliers.
 */
final class FlowDescent {
    /** The utilization above which a queue is first allowed to grow more slowly than it does. */
    static final double FIRST_KNEE = 0.999;

    private static final double LAST_KNEE = 1 - 1e-11;
    private static final int MAX_OUTER_ROUNDS = 40;
    private static final int MAX_ROUNDS = 500;
    private static final int MAX_STEPS_BESIDE_TYPES = 30;
    private static final double FIRST_PENALTY = 100;
    private static final double MAX_PENALTY = 1e8;

    private final Flows flows;
    private final FlowProblem problem;
    private final int[] types;
    private final double accuracy;
    private final SearchEffort effort;
    private final double[][] slopes;

    /** Takes the share of the cost that may be left to gain. */
    FlowDescent(Flows flows, int[] types, double accuracy, SearchEffort effort) {
        this.flows = flows;
        this.types = types;
        this.accuracy = accuracy;
        this.effort = effort;
        problem = flows.problem;
        slopes = new double[problem.stations][3];
    }

    /** Returns a cost that no flows of these types can beat within the limits, provided that the cost is convex. */
    double run() {
        double start = flows.highestUtilization();
        double knee = start < FlowProblem.FULL ? Math.max(FIRST_KNEE, 1 - (1 - start) / 4) : FIRST_KNEE;
        double bound = withinLimits(knee);
        // A station that is far overloaded is so for want of capacity, and not because overload looks cheap.
        while (knee < LAST_KNEE
                && flows.highestUtilization() > knee
                && flows.highestUtilization() < 1 + 10 * (1 - knee)) {
            knee = 1 - (1 - knee) / 100;
            bound = withinLimits(knee);
        }
        flows.tidy();
        return bound;
    }

    private double withinLimits(double knee) {
        double growth = FIRST_PENALTY;
        double scale = problem.usualCost;
        double before = Double.POSITIVE_INFINITY;
        double bound = 0;
        for (int round = 0; round < MAX_OUTER_ROUNDS; round++) {
            PenalizedCost cost = new PenalizedCost(flows, knee, growth * scale, effort);
            bound = Math.max(bound, minimize(cost));
            double missed = cost.updatePrices();
            if (missed <= FlowProblem.TOLERANCE / 10 || (growth >= MAX_PENALTY && missed > before / 2)) {
                break;
            }
            growth *= missed > before / 10 && growth < MAX_PENALTY ? 30 : 1;
            scale = Math.max(problem.usualCost / 1000, flows.cost(knee));
            before = missed;
        }
        return bound;
    }

    /** Returns the value less the most that its tangent plane could gain. */
    private double minimize(PenalizedCost cost) {
        double before = Double.POSITIVE_INFINITY;
        int idleRounds = 0;
        for (int round = 0; ; round++) {
            Cancellation.check();
            flows.addUp();
            double value = IntStream.range(0, problem.stations)
                    .mapToDouble(i -> cost.at(i, flows.sums[i], slopes[i]))
                    .sum();
            double gap = Arrays.stream(types).mapToDouble(this::gap).sum();
            double small = accuracy * (Math.abs(value) + 1e-6 * problem.usualCost);
            idleRounds = before - value > 1e-3 * small ? 0 : idleRounds + 1;
            if (gap <= small || idleRounds == 3 || round == MAX_ROUNDS) {
                return value - gap;
            }
            before = value;
            for (int j : types) {
                towardCheapest(j, cost, small / types.length);
            }
            int steps = 2 * types.length + MAX_STEPS_BESIDE_TYPES;
            while (steps > 0 && new NewtonStep(cost).take(types, small / 1000)) {
                steps--;
            }
        }
    }

    private double marginal(int type, int station) {
        return flows.dot(slopes[station], type, station);
    }

    private int cheapest(int type) {
        int cheapest = problem.options[type][0];
        double least = Double.POSITIVE_INFINITY;
        for (int i : problem.options[type]) {
            double marginal = marginal(type, i);
            if (marginal < least) {
                least = marginal;
                cheapest = i;
            }
        }
        effort.add(2L * problem.options[type].length);
        return cheapest;
    }

    private double gap(int type) {
        double least = marginal(type, cheapest(type));
        double gap = 0;
        for (int i : problem.options[type]) {
            gap += flows.amounts[type][i] > 0 ? flows.amounts[type][i] * (marginal(type, i) - least) : 0;
        }
        return gap;
    }

    private void towardCheapest(int type, PenalizedCost cost, double worthwhile) {
        int to = cheapest(type);
        int from = to;
        double most = worthwhile / problem.options[type].length;
        for (int i : problem.options[type]) {
            double gain =
                    flows.amounts[type][i] > 0 ? flows.amounts[type][i] * (marginal(type, i) - marginal(type, to)) : 0;
            if (gain > most) {
                most = gain;
                from = i;
            }
        }
        if (from != to) {
            new LineSearch(cost).with(type, to, 1).with(type, from, -1).take(Double.POSITIVE_INFINITY);
            cost.at(to, flows.sums[to], slopes[to]);
            cost.at(from, flows.sums[from], slopes[from]);
        }
    }
}
