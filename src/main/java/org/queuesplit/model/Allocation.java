package org.queuesplit.model;

import java.util.List;

/**
 * One split of the arrivals and what follows from it.
 *
 * @param stations the measures of each station, in the plan's order
 * @param total the measures of the whole system
 */
public record Allocation(List<Measures> stations, Measures total) {
    public Allocation {
        stations = List.copyOf(stations);
    }

    /** Returns each station's arrival rate. */
    public double[] arrivals() {
        return stations.stream().mapToDouble(Measures::arrivals).toArray();
    }

    /** Returns whether some station is sent as much as it can finish, or more. */
    public boolean isOverloaded() {
        return Double.isInfinite(total.jobsInSystem());
    }
}
