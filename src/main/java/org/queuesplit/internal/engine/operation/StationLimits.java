package org.queuesplit.internal.engine.operation;

import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * All limits on one station, from its own inputs and from the plan's settings.
 *
 * @param maxArrivals infinite for no limit
 * @param maxUtilization 1 for no limit
 * @param maxWait the longest mean wait; infinite for no limit
 * @param serviceLevel the least share of its jobs that must start within the plan's target wait; 0 for no limit
 */
public record StationLimits(
        double minArrivals, double maxArrivals, double maxUtilization, double maxWait, double serviceLevel) {
    public static final StationLimits NONE =
            new StationLimits(0, Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY, 0);

    public static StationLimits of(Plan plan, Station station) {
        double total = plan.totalArrivalRate();
        return new StationLimits(
                Math.max(station.minArrivals(), station.minShare() * total),
                Math.min(
                        station.maxArrivals(),
                        station.maxShare() < 1 ? station.maxShare() * total : Double.POSITIVE_INFINITY),
                Math.min(station.maxUtilization(), plan.maxUtilization()),
                station.maxWait(),
                plan.serviceLevel());
    }

    public boolean allowsWork() {
        return maxArrivals > 0 && maxUtilization > 0;
    }

    /** Returns whether there is a Max wait or a Service level. */
    public boolean limitsWaiting() {
        return Double.isFinite(maxWait) || serviceLevel > 0;
    }

    /** Returns these limits with a default cap on utilization, unless they have one or the station loses jobs. */
    public StationLimits cappedAt(double cap, Station station) {
        return maxUtilization < 1 || station.losesJobs()
                ? this
                : new StationLimits(minArrivals, maxArrivals, Math.min(1, cap), maxWait, serviceLevel);
    }

    /** Returns these limits with another Max wait and Service level. */
    public StationLimits withWaiting(double otherMaxWait, double otherServiceLevel) {
        return new StationLimits(minArrivals, maxArrivals, maxUtilization, otherMaxWait, otherServiceLevel);
    }

    /** Returns these limits with so many times the Max wait, and so many times the jobs allowed to be late. */
    public StationLimits allowing(double factor) {
        return withWaiting(factor * maxWait, serviceLevel == 0 ? 0 : Math.max(0, 1 - factor * (1 - serviceLevel)));
    }
}
