package org.queuesplit.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.queueing.Network;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds a plan's best split under any objective. */
public final class Optimizer {
    /** Fewest late jobs can mean giving up on one station and filling it, so those objectives get a cap. */
    private static final double DEFAULT_CAP = 0.98;

    private static final int MOST_ROUNDS = 200;

    private final Plan plan;
    private final Network network;
    private final Bounds bounds;
    private final boolean limitsLifted;

    public Optimizer(Plan plan) {
        this.plan = plan;
        network = new Network(plan.stations());
        bounds = Bounds.of(plan, network);
        limitsLifted = false;
    }

    private Optimizer(Plan plan, Network network, Bounds bounds, boolean limitsLifted) {
        this.limitsLifted = limitsLifted;
        this.plan = plan;
        this.network = network;
        this.bounds = bounds;
    }

    /** Returns an optimizer for the same stations with all the planner's limits lifted. */
    public Optimizer withoutLimits() {
        return new Optimizer(plan, network, Bounds.none(network), true);
    }

    /** Returns an optimizer for the same plan with one station replaced. */
    public Optimizer with(int index, Station station) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(index, station);
        return new Optimizer(
                plan.toBuilder().stations(stations).build(),
                network.with(index, station),
                bounds.with(index, Bounds.of(plan, new Network(List.of(station)))),
                false);
    }

    /** Returns an optimizer for another total. Only limits that are shares of the total make it a different one. */
    public Optimizer forTotal(double total) {
        return hasShareLimits()
                ? new Optimizer(plan.toBuilder()
                        .totalArrivalRate(Math.max(Ranges.SMALLEST, Math.min(Ranges.LARGEST, total)))
                        .build())
                : this;
    }

    public boolean hasShareLimits() {
        return plan.stations().stream().anyMatch(station -> station.minShare() > 0 || station.maxShare() < 1);
    }

    public Plan plan() {
        return plan;
    }

    public Network network() {
        return network;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Returns the checked optimum for a total that {@link #bounds()} admits. */
    public Optimum solve(Objective objective, double total) {
        if (!bounds.admits(total)) {
            throw new IllegalArgumentException("No split of " + total + " keeps the limits");
        }
        Optimum optimum = switch (objective) {
            case TIME_IN_SYSTEM -> equalize(Cost.TIME_IN_SYSTEM, bounds, total);
            case TIME_IN_QUEUE -> equalize(Cost.TIME_IN_QUEUE, bounds, total);
            case WORST_WAIT -> equalize(Cost.WAIT, bounds, total);
            case LATE_SHARE -> equalize(Cost.lateJobs(plan.targetWait().orElseThrow(), true), capped(total), total);
            case PERCENTILE_WAIT -> leastPercentile(capped(total), total);
        };
        if (!optimum.check().passed()) {
            throw new IllegalStateException("The split failed its own check: " + optimum.check());
        }
        return optimum;
    }

    /** Returns the objective's value for any split, in the units of a time or, for late share, of a share. */
    public double value(Objective objective, double[] rates) {
        return switch (objective) {
            case TIME_IN_SYSTEM ->
                weightedMean(rates, i -> network.get(i).measures(rates[i]).timeInSystem());
            case TIME_IN_QUEUE -> weightedMean(rates, i -> network.get(i).meanWait(rates[i]));
            case LATE_SHARE ->
                weightedMean(
                        rates,
                        i -> network.get(i)
                                .lateShare(rates[i], plan.targetWait().orElseThrow()));
            case PERCENTILE_WAIT -> network.percentileWait(rates, plan.percentile());
            case WORST_WAIT -> network.worstWait(rates);
        };
    }

    /** Returns the default utilization cap: 98%, or nearer to 100% where the total would not fit under that. */
    public double defaultCap(double total) {
        double cap = DEFAULT_CAP;
        while (cap < 1 && bounds.withDefaultCap(plan, cap, limitsLifted).isTooMuch(total)) {
            cap = Math.max(Math.nextUp(cap), (1 + cap) / 2);
        }
        return cap;
    }

    private Bounds capped(double total) {
        return bounds.withDefaultCap(plan, defaultCap(total), limitsLifted);
    }

    private double weightedMean(double[] rates, IntToDoubleFunction perJob) {
        return network.sum(i -> network.get(i).station().weight() * rates[i] * perJob.applyAsDouble(i))
                / network.sum(i -> rates[i]);
    }

    /**
     * Alternates between the split with the fewest jobs later than t and that split's own percentile. Each round
     * lowers t, and t stops falling only at the least one that any split can reach.
     */
    private Optimum leastPercentile(Bounds within, double total) {
        double wait = value(Objective.PERCENTILE_WAIT, Equalizer.solve(network, Cost.WAIT, within, total));
        for (int round = 1; ; round++) {
            Optimum optimum = equalize(Cost.lateJobs(wait, false), within, total);
            double next = value(Objective.PERCENTILE_WAIT, optimum.rates());
            if (next >= wait * (1 - 1e-11) || round == MOST_ROUNDS) {
                return optimum;
            }
            wait = next;
        }
    }

    private Optimum equalize(Cost cost, Bounds within, double total) {
        double[] rates = Equalizer.solve(network, cost, within, total);
        return new Optimum(rates, cost, within, Check.of(network, cost, within, total, rates));
    }
}
