package org.queuesplit.internal.engine.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * What one period changes in a plan.
 *
 * @param length in the plan's unit, if it is known
 * @param servers by the index of each station whose servers differ from period to period
 */
public record Period(String name, double total, OptionalDouble length, Map<Integer, Double> servers) {
    /** Returns the plan with this period's total and servers. A station's minimum does not hold while it is closed. */
    public Plan derivedFrom(Plan plan) {
        return derivedFrom(plan, List.of());
    }

    /**
     * Returns the plan with this period's total and servers.
     *
     * @param toBeOpened closed stations that keep their minimum, since they are about to get servers
     */
    public Plan derivedFrom(Plan plan, List<Integer> toBeOpened) {
        List<Station> stations = new ArrayList<>(plan.stations());
        servers.forEach((i, headcount) -> {
            Station.Builder station = stations.get(i).toBuilder().headcount(headcount);
            if (headcount == 0 && !toBeOpened.contains(i)) {
                station.minArrivals(0).minShare(0);
            }
            stations.set(i, station.build());
        });
        return plan.toBuilder()
                .stations(stations)
                .totalArrivalRate(total > 0 ? total : plan.totalArrivalRate())
                .build();
    }
}
