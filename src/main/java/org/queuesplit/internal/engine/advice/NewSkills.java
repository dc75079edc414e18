package org.queuesplit.internal.engine.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.flows.FlowProblem;
import org.queuesplit.internal.engine.optimize.flows.SkillGain;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Proposes the skills that the stations lack. */
final class NewSkills {
    private NewSkills() {}

    /** Returns them by what moving some of the type there would gain at once, the most first. */
    static List<ProposedChange> of(BestSplit now) {
        Operation operation = now.operation();
        if (!operation.hasJobTypes()) {
            return List.of();
        }
        SkillGain gain = new SkillGain(new FlowProblem(operation), now.flows());
        Map<ProposedChange, Double> gains = new LinkedHashMap<>();
        for (int j = 0; j < operation.types(); j++) {
            for (int i = 0; i < operation.stations(); i++) {
                Station station = operation.station(i);
                if (operation.arrivals(j) > 0 && station.headcount() > 0 && !operation.canDo(j, i)) {
                    OptionalDouble time = timeOf(operation.plan(), j, i);
                    Station working = time.isEmpty()
                            ? station
                            : station.toBuilder()
                                    .serviceRate(1 / time.getAsDouble())
                                    .build();
                    gains.put(
                            new ProposedChange(i, Investment.Change.SKILL, Optional.of(new Investment.Skill(j, time))),
                            gain.of(j, i, EffectiveStation.of(working)));
                }
            }
        }
        return gains.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A type is taken to be as much slower or quicker than a station's own work as it is elsewhere. */
    private static OptionalDouble timeOf(Plan plan, int type, int station) {
        JobType its = plan.jobTypes().get(type);
        double factor = its.stations().stream()
                .mapToDouble(i -> its.serviceTime(i).stream()
                        .map(time -> time * plan.stations().get(i).serviceRate())
                        .findAny()
                        .orElse(1))
                .average()
                .orElse(1);
        double time = factor / plan.stations().get(station).serviceRate();
        return Math.abs(factor - 1) < 1e-9
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(2 / InputRanges.LARGEST, Math.min(0.5 / InputRanges.SMALLEST, time)));
    }
}
