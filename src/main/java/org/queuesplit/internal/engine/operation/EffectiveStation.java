package org.queuesplit.internal.engine.operation;

import org.queuesplit.model.Station;

/**
 * What a station can really do. {@link Station} holds what was typed; the formulas, the simulator and the reports all
 * take the rate, k and servers from here.
 *
 * @param servers 0, or else 1 or more
 * @param isPartTime whether the servers come to a fraction, which the formulas only approximate
 */
public record EffectiveStation(double serviceRate, double k, double servers, boolean isPartTime) {
    /**
     * The one place where typed values become effective ones. Breakdowns give Hopp and Spearman's effective process
     * time, with exponential repairs of failures that strike during work. Less than one server is one that is slower.
     */
    public static EffectiveStation of(Station typed) {
        double up = typed.availability();
        double servers = typed.headcount() * typed.concurrency() * (1 - typed.shrinkage());
        boolean isWhole = Math.abs(servers - Math.rint(servers)) <= 1e-12 * servers;
        double k = typed.k() + 2 * up * (1 - up) * typed.repairTime() * typed.serviceRate();
        return isWhole
                ? new EffectiveStation(up * typed.serviceRate(), k, Math.rint(servers), false)
                : new EffectiveStation(up * typed.serviceRate() * Math.min(1, servers), k, Math.max(1, servers), true);
    }

    public static boolean breaksDown(Station typed) {
        return typed.availability() < 1 && typed.repairTime() > 0;
    }

    /**
     * Returns this station with its work done so many times as fast. Repairs take as long as before, and so count for more or less in k.
     *
     * @param typed the station that this is, perhaps with a mix of job types
     */
    public EffectiveStation atSpeed(double factor, Station typed) {
        EffectiveStation plain = of(typed);
        double kOfRepairs = (plain.k - typed.k()) * serviceRate / plain.serviceRate;
        return new EffectiveStation(
                factor * serviceRate, Math.max(0, k + (factor - 1) * kOfRepairs), servers, isPartTime);
    }

    public double capacity() {
        return servers * serviceRate;
    }

    public double meanService() {
        return 1 / serviceRate;
    }

    public boolean isClosed() {
        return servers == 0;
    }
}
