package org.queuesplit.internal.engine.simulate;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.Station;

/** All stations under one rule, in one run. */
final class RuleRun {
    final EventCalendar calendar = new EventCalendar();
    final RunRecorder recorder;

    private final JobRouter[] routers;
    private final SimulatedStation[] stations;

    /**
     * Starts with every station empty.
     *
     * @param limitsRooms whether a full waiting room turns jobs away
     */
    RuleRun(Operation operation, IntFunction<JobRouter> routerOfType, RunRecorder recorder, boolean limitsRooms) {
        this.recorder = recorder;
        routers = IntStream.range(0, operation.types()).mapToObj(routerOfType).toArray(JobRouter[]::new);
        stations = new SimulatedStation[operation.stations()];
        for (int i = 0; i < stations.length; i++) {
            Station typed = operation.station(i);
            int room = limitsRooms ? typed.waitingRoom().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
            stations[i] = new SimulatedStation(i, EffectiveStation.of(typed).servers(), room, calendar, recorder);
        }
    }

    /** Sends the current job to the station that its type's router names. */
    void take(Arrivals job) {
        stations[routers[job.type()].stationFor(job, stations)].receive(job);
    }
}
