package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.PooledStation;
import org.queuesplit.internal.engine.operation.Rule;

/** All stations under one rule, in one run. */
final class RuleRun {
    final EventCalendar calendar = new EventCalendar();
    final RunRecorder recorder;

    private final JobRouter[] routers;
    private final SimulatedStation[] stations;

    /**
     * Starts with every station empty.
     *
     * @param firstStep where to enter a cycle
     * @param limitsRooms whether a full waiting room turns jobs away
     */
    RuleRun(Operation operation, Rule rule, int firstStep, RunRecorder recorder, boolean limitsRooms) {
        this.recorder = recorder;
        routers = IntStream.range(0, operation.types())
                .mapToObj(type -> JobRouter.of(operation, rule, type, firstStep))
                .toArray(JobRouter[]::new);
        ToIntFunction<List<Integer>> room =
                some -> limitsRooms ? PooledStation.room(operation, some) : Integer.MAX_VALUE;
        IntFunction<JobQueue> queueOf = i -> JobQueue.ofOneStation(room.applyAsInt(List.of(i)));
        IntFunction<int[]> lanesOf = i -> new int[] {0};
        if (rule instanceof Rule.SharedQueue shared) {
            JobQueue queue = JobQueue.shared(operation.types(), room.applyAsInt(shared.stations(operation)));
            List<int[]> choices = IntStream.range(0, operation.types())
                    .mapToObj(type -> shared.choices(operation, type))
                    .toList();
            queueOf = i -> queue;
            lanesOf = i -> IntStream.range(0, choices.size())
                    .filter(type -> Arrays.stream(choices.get(type)).anyMatch(choice -> choice == i))
                    .toArray();
        }
        stations = new SimulatedStation[operation.stations()];
        for (int i = 0; i < stations.length; i++) {
            stations[i] = new SimulatedStation(
                    i,
                    EffectiveStation.of(operation.station(i)).servers(),
                    queueOf.apply(i),
                    lanesOf.apply(i),
                    calendar,
                    recorder);
        }
    }

    /** Sends the current job to the station that its type's router names. */
    void take(Arrivals job) {
        stations[routers[job.type()].stationFor(job, stations)].receive(job);
    }
}
