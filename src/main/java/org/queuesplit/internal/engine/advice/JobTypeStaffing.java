package org.queuesplit.internal.engine.advice;

import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.flows.FlowProblem;
import org.queuesplit.internal.engine.optimize.flows.FlowProgramme;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds servers with which the job types of a plan fit. They are few, but not always the fewest. */
public final class JobTypeStaffing {
    private JobTypeStaffing() {}

    /** Returns nothing if more servers at the open stations cannot help. */
    public static Optional<Staffing> toMeet(Plan plan) {
        FlowProblem problem = new FlowProblem(new Operation(plan));
        Operation operation = problem.operation();
        double[] perServer = plan.stations().stream()
                .mapToDouble(station -> mayBeBusy(plan, station))
                .toArray();
        return FlowProgramme.withFewServers(problem, perServer)
                .map(flows -> IntStream.range(0, perServer.length)
                        .map(i -> {
                            double busy = IntStream.range(0, operation.types())
                                    .filter(j -> flows[j][i] > 0)
                                    .mapToDouble(j -> flows[j][i] * operation.meanService(j, i))
                                    .sum();
                            double missing =
                                    busy / perServer[i] - plan.stations().get(i).headcount();
                            return missing > 1e-7
                                    ? (int) Math.min(InputRanges.MAX_SERVERS + 1.0, Math.ceil(missing - 1e-7))
                                    : 0;
                        })
                        .toArray())
                .filter(changes -> IntStream.range(0, changes.length)
                        .allMatch(i -> plan.stations().get(i).headcount() + changes[i] <= InputRanges.MAX_SERVERS))
                .map(Staffing::new)
                .filter(staffing -> staffing.total() > 0);
    }

    /** Returns how many effective servers one on paper may keep busy. */
    private static double mayBeBusy(Plan plan, Station station) {
        double cap = Math.min(plan.maxUtilization(), station.maxUtilization());
        double effective =
                station.headcount() == 0 ? 1 : EffectiveStation.of(station).servers() / station.headcount();
        return effective * (cap < 1 ? cap : Staffing.DEFAULT_MARK);
    }
}
