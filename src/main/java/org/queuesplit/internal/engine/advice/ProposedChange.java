package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * One change at one station, before it has been solved.
 *
 * @param skill what the station learns, if that is the change
 */
record ProposedChange(int station, Investment.Change change, Optional<Investment.Skill> skill) {

    /** Returns the changed plan. More speed shortens the time of every job type at the station. */
    Plan applyTo(Plan plan) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(station, change.applyTo(stations.get(station)));
        double quicker = stations.get(station).serviceRate()
                / plan.stations().get(station).serviceRate();
        List<JobType> types = new ArrayList<>(StationSpeed.typesOf(plan, station, quicker));
        skill.ifPresent(learnt -> {
            JobType.Builder type = types.get(learnt.type()).toBuilder().station(station);
            learnt.serviceTime().ifPresent(time -> type.station(station, time));
            types.set(learnt.type(), type.build());
        });
        return plan.toBuilder().stations(stations).jobTypes(types).build();
    }
}
