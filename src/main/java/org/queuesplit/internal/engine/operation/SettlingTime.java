package org.queuesplit.internal.engine.operation;

import java.util.List;
import org.queuesplit.model.Station;

/** How long a station's queue takes to forget how it started. */
public final class SettlingTime {
    private SettlingTime() {}

    /** Returns the longest time constant of any queue under a rule. */
    public static double of(Operation operation, Rule rule, double arrivalK) {
        double[] rates = rule.rates();
        if (!(rule instanceof Rule.Looking looking)) {
            return operation.where(i -> rates[i] > 0).stream()
                    .mapToDouble(i -> of(operation.station(i), operation.mixed(rule.flows(), i), rates[i], arrivalK))
                    .max()
                    .orElse(0);
        }
        // The queues fill and drain as one. Skills may keep that from happening at the busiest station.
        Station pooled = PooledStation.of(operation, looking);
        List<Integer> used = looking.stations(operation);
        double rate = operation.hasJobTypes() && !pooled.losesJobs()
                ? pooled.capacity()
                        * used.stream()
                                .mapToDouble(i -> rates[i]
                                        / operation.mixed(rule.flows(), i).capacity())
                                .max()
                                .orElseThrow()
                : operation.plan().totalArrivalRate();
        return Math.max(
                of(pooled, EffectiveStation.of(pooled), rate, arrivalK),
                used.stream()
                        .map(i -> operation.mixed(rule.flows(), i))
                        .mapToDouble(station -> station.meanService() * Math.max(1, (1 + station.k()) / 2))
                        .max()
                        .orElseThrow());
    }

    /** Returns its time constant, scaled from M/M/1's 1 ÷ μ(1 − √ρ)². Patience and a waiting room bound it. */
    public static double of(Station typed, EffectiveStation station, double rate, double arrivalK) {
        double gap = 1 - Math.sqrt(rate / station.capacity());
        double variability = Math.max(1, (Math.max(1, arrivalK) + station.k()) / 2);
        double queue = 1 / (station.capacity() * gap * gap);
        if (typed.losesJobs()) {
            // A walk between two walls forgets its start in (places ÷ π)² steps.
            double places =
                    typed.waitingRoom().isPresent() ? typed.waitingRoom().getAsInt() + 2 : Double.POSITIVE_INFINITY;
            double inRoom = 1 / (station.capacity() * (gap * gap + Math.pow(Math.PI / places, 2)));
            queue = Math.min(typed.patience(), gap > 0 || Double.isFinite(places) ? inRoom : Double.POSITIVE_INFINITY);
        }
        return variability * (queue + (station.servers() > 1 ? station.meanService() : 0));
    }
}
