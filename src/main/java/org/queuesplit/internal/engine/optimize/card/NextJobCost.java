package org.queuesplit.internal.engine.optimize.card;

import java.util.Arrays;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.model.Station;

/**
 * What one more job costs at a station, by the number of jobs that are there, if later jobs come at a fixed rate. Sending each job
 * to where it costs least is one step of policy iteration from the best split.
 *
 * <p>With n jobs present, let dₙ be the rate at which they go, cₙ the rate of cost, and g the mean cost. The cost s of one more job
 * then keeps dₙ·sₙ₋₁ = cₙ − g + λ·sₙ. That is exact for k = 1. For another k, a job in service has (1 + k)/2 service times left, so
 * the station counts as having (k − 1)/2 more jobs.
 */
final class NextJobCost {
    /** Jobs that are sent by a look at the queues pile up less than those sent at random, so the station is taken to get fewer. */
    private static final double SHARE_OF_THE_SPLIT = 0.85;

    /** Where jobs are lost, waits are short, and k counts only so much. */
    private static final double EFFECT_OF_K_ON_LOSSES = 0.4;

    /** The most waiting jobs that a card tells apart, and how many more states make the cut-off of the chain harmless. */
    private static final int MAX_WAITING = 400;

    private static final int MORE_STATES = 200;

    private final EffectiveStation effective;
    private final double leaving;
    private final double[] costs;

    /**
     * Works the costs out.
     *
     * @param share what the best split sends to the station
     * @param waitingCost the rate of cost of a job that waits
     * @param serviceCost that of a job in service
     * @param refusalCost the cost of a job that is turned away
     */
    NextJobCost(
            Station typed,
            EffectiveStation effective,
            double share,
            double waitingCost,
            double serviceCost,
            double refusalCost) {
        this.effective = effective;
        leaving = 1 / typed.patience();
        double rate = SHARE_OF_THE_SPLIT * share;
        int servers = servers();
        int full = servers + Math.min(typed.waitingRoom().orElse(Integer.MAX_VALUE), MAX_WAITING + MORE_STATES);
        double[] costRates = new double[full + 1];
        Arrays.setAll(
                costRates,
                n -> serviceCost * busy(n) + waitingCost * (n - busy(n)) + (n == full ? refusalCost * rate : 0));
        double mean = meanCost(rate, costRates);
        double[] all = new double[full + 1];
        // Each direction is stable only where it divides by the larger rate.
        int turn = 0;
        for (; turn < full && departures(turn + 1) < rate; turn++) {
            all[turn] = (mean - costRates[turn] + (turn == 0 ? 0 : departures(turn) * all[turn - 1])) / rate;
        }
        for (int n = full; n > turn; n--) {
            all[n - 1] = (costRates[n] - mean + rate * all[n]) / departures(n);
        }
        costs = new double[Math.min(full, servers + MAX_WAITING)];
        double extraJobs = (typed.losesJobs() ? EFFECT_OF_K_ON_LOSSES : 1) * (effective.k() - 1) / 2;
        double busyShare = Math.min(1, rate / effective.capacity());
        for (int n = 0; n < costs.length; n++) {
            double oneMore = n + 1 < costs.length ? all[n + 1] - all[n] : n == 0 ? 0 : all[n] - all[n - 1];
            double cost = all[n] + extraJobs * oneMore * (n < servers ? busyShare / 2 : 1);
            // Where only waiting counts, a server that is sure to be free is always best.
            costs[n] = n + 1 <= effective.servers() && serviceCost == 0 ? 0 : Math.max(cost, n == 0 ? 0 : costs[n - 1]);
        }
    }

    private double meanCost(double rate, double[] costRates) {
        double[] logWeights = new double[costRates.length];
        Arrays.setAll(logWeights, n -> n == 0 ? 0 : logWeights[n - 1] + Math.log(rate / departures(n)));
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double sum = 0;
        double cost = 0;
        for (int n = 0; n < costRates.length; n++) {
            double weight = Math.exp(logWeights[n] - largest);
            sum += weight;
            cost += weight * costRates[n];
        }
        return cost / sum;
    }

    int servers() {
        return (int) Math.ceil(effective.servers());
    }

    private double busy(int present) {
        return Math.min(present, effective.servers());
    }

    /** Returns the rate at which jobs are done or give up, with so many present. */
    double departures(int present) {
        return busy(present) * effective.serviceRate() + (present - busy(present)) * leaving;
    }

    /** Returns the cost of one more job; infinite if the station is full, or has more jobs than a card tells apart. */
    double with(int present) {
        return present < costs.length ? costs[present] : Double.POSITIVE_INFINITY;
    }
}
