package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.List;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Changes how fast one station works, on every job type. */
public final class StationSpeed {
    private StationSpeed() {}

    /** Returns a plan in which a station is so many times as fast. */
    public static Plan times(Plan plan, int station, double factor) {
        List<Station> stations = new ArrayList<>(plan.stations());
        Station before = stations.get(station);
        stations.set(
                station,
                before.toBuilder()
                        .serviceRate(Math.max(InputRanges.SMALLEST, factor * before.serviceRate()))
                        .build());
        return plan.toBuilder()
                .stations(stations)
                .jobTypes(typesOf(plan, station, factor))
                .build();
    }

    /** Returns a plan's job types, with their own times at a station that is so many times as fast. */
    static List<JobType> typesOf(Plan plan, int station, double factor) {
        return plan.jobTypes().stream()
                .map(type -> type.serviceTime(station).isEmpty() || factor == 1
                        ? type
                        : type.toBuilder()
                                .station(
                                        station,
                                        Math.min(
                                                1 / InputRanges.SMALLEST,
                                                Math.max(
                                                        1 / InputRanges.LARGEST,
                                                        type.serviceTime(station)
                                                                        .getAsDouble()
                                                                / factor)))
                                .build())
                .toList();
    }
}
