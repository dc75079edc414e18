package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The flows from which a search sets out. Every type that arrives must have a station. */
final class StartingFlows {
    private StartingFlows() {}

    /** Fills the stations toward the optimum of the same plan without types, the types with the fewest stations first. */
    static Flows of(FlowProblem problem) {
        Flows flows = new Flows(problem);
        double[] room = targets(problem);
        List<Integer> fewestFirst = IntStream.range(0, problem.types)
                .filter(j -> problem.options[j].length > 0)
                .boxed()
                .sorted(Comparator.comparingInt(j -> problem.options[j].length))
                .toList();
        for (int j : fewestFirst) {
            for (double left = problem.operation.arrivals(j); left > 0; ) {
                int roomiest = Arrays.stream(problem.options[j])
                        .boxed()
                        .max(Comparator.comparingDouble(i -> room[i]))
                        .orElseThrow();
                double amount = room[roomiest] > 0 ? Math.min(left, room[roomiest]) : left;
                flows.add(j, roomiest, amount);
                room[roomiest] -= amount;
                left -= amount;
            }
        }
        flows.tidy();
        return flows;
    }

    private static double[] targets(FlowProblem problem) {
        Operation operation = problem.operation;
        Plan plan = operation.plan();
        Optimizer optimizer = new Optimizer(
                plan.toBuilder()
                        .jobTypes(List.of())
                        .stations(IntStream.range(0, problem.stations)
                                .mapToObj(i -> operation.typesAt(i).stream()
                                        .findFirst()
                                        .map(j -> operation.working(j, i))
                                        .orElse(plan.stations().get(i).toBuilder()
                                                .servers(0)
                                                .build()))
                                .toList())
                        .build(),
                operation::limits);
        return problem.isConvex() && optimizer.bounds().admits(plan.totalArrivalRate())
                ? optimizer
                        .solve(
                                optimizer.plan().losesJobs() ? Objective.LOST_SHARE : plan.objective(),
                                plan.totalArrivalRate())
                        .rates()
                        .clone()
                : optimizer.stationModels().proportional(plan.totalArrivalRate());
    }

    /** Sends each type that is kept together, but divided in these flows, to the station where it costs least. */
    static Flows gathered(Flows divided, SearchEffort effort) {
        Flows flows = divided.copy();
        FlowProblem problem = flows.problem;
        int[] spread = Arrays.stream(problem.wholeTypes())
                .filter(j -> flows.amounts[j][flows.largest(j)] < problem.operation.arrivals(j))
                .toArray();
        Arrays.stream(spread).forEach(j -> flows.assign(j, -1));
        WholeTypeMoves moves = new WholeTypeMoves(flows, effort);
        Arrays.stream(problem.largestFirst(spread)).forEach(moves::place);
        return flows;
    }
}
