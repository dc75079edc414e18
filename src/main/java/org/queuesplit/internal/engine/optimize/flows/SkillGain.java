package org.queuesplit.internal.engine.optimize.flows;

import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.EffectiveStation;

/** Estimates what a new skill gains: the most that moving some of the type there saves, with all else unchanged. */
public final class SkillGain {
    private static final int HALVINGS = 8;

    private final Flows flows;
    private final double[] costs;
    private final double[] slopes = new double[3];

    public SkillGain(FlowProblem problem, double[][] amounts) {
        flows = new Flows(problem, amounts);
        costs = IntStream.range(0, problem.stations)
                .mapToDouble(i -> cost(i, flows.sums[i]))
                .toArray();
    }

    /** Takes the station as it would be if it did only this type. The gain is below 0 where every move costs. */
    public double of(int type, int station, EffectiveStation working) {
        int from = flows.largest(type);
        double mean = working.meanService();
        double most = Double.NEGATIVE_INFINITY;
        for (int halvings = 0; halvings <= HALVINGS; halvings++) {
            double amount = Math.scalb(flows.amounts[type][from], -halvings);
            double[] relieved = flows.sums[from].clone();
            flows.addTo(relieved, type, from, -amount);
            double[] now = flows.sums[station];
            double[] loaded = {
                now[0] + amount, now[1] + amount * mean, now[2] + amount * (1 + working.k()) * mean * mean
            };
            most = Math.max(most, costs[from] + costs[station] - cost(from, relieved) - cost(station, loaded));
        }
        return most;
    }

    private double cost(int station, double[] sums) {
        return flows.problem.cost(station, sums[0], sums[1], sums[2], 1, slopes);
    }
}
