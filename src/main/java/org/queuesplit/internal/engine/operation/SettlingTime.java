package org.queuesplit.internal.engine.operation;

import org.queuesplit.model.Station;

/** How long a station's queue takes to forget how it started. */
public final class SettlingTime {
    private SettlingTime() {}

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
