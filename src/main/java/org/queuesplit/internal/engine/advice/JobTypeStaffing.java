package org.queuesplit.internal.engine.advice;

import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.flows.FlowProblem;
import org.queuesplit.internal.engine.optimize.flows.FlowProgramme;
import org.queuesplit.internal.engine.optimize.flows.FlowSearch;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * Finds servers with which the job types of a plan fit. A linear programme gives flows that need few, and each station gets
 * those that its flows need. Where waiting is limited, which the programme does not know, needless ones are then taken away.
 */
final class JobTypeStaffing {
    private JobTypeStaffing() {}

    /**
     * Returns nothing if more servers at the open stations cannot help.
     *
     * @param plan one in which every station has a limit on how busy it may be
     */
    static Optional<Staffing> toMeet(Plan plan) {
        Operation operation = new Operation(plan);
        FlowProblem problem = new FlowProblem(operation.withLimits(i -> {
            StationLimits own = operation.limits(i);
            // More servers loosen every limit but those on the arrivals, and those of 0.
            return new StationLimits(
                    own.minArrivals(),
                    own.maxArrivals(),
                    own.maxUtilization() == 0 ? 0 : 1,
                    own.maxWait() == 0 ? 0 : Double.POSITIVE_INFINITY,
                    0);
        }));
        double[] perServer = IntStream.range(0, operation.stations())
                .mapToDouble(i -> mayBeBusy(operation.station(i), operation.limits(i)))
                .toArray();
        return FlowProgramme.withFewServers(problem, perServer)
                .flatMap(flows -> carrying(operation, flows).map(changes -> trimmed(operation, changes, flows)))
                .map(Staffing::new)
                .filter(staffing -> staffing.total() > 0);
    }

    /** Returns how many effective servers one on paper may keep busy. */
    private static double mayBeBusy(Station station, StationLimits limits) {
        double effective =
                station.headcount() == 0 ? 1 : EffectiveStation.of(station).servers() / station.headcount();
        return effective * (limits.maxUtilization() < 1 ? limits.maxUtilization() : Staffing.DEFAULT_MARK);
    }

    /** Returns the servers that each station needs to take its flows; nothing if no number is enough for one. */
    private static Optional<int[]> carrying(Operation operation, double[][] flows) {
        double[] rates = Operation.rates(flows);
        int[] changes = new int[rates.length];
        for (int i : operation.where(station -> rates[station] >= InputRanges.SMALLEST)) {
            Plan alone = operation.alone(flows, i).plan();
            int most = (int) (InputRanges.MAX_SERVERS - operation.station(i).headcount());
            changes[i] =
                    ServerCounts.firstThat(most + 1, count -> takesItAll(alone, count - 1, operation.limits(i))) - 1;
            if (changes[i] > most) {
                return Optional.empty();
            }
        }
        return Optional.of(changes);
    }

    private static boolean takesItAll(Plan alone, int more, StationLimits limits) {
        Operation staffed = new Operation(new Staffing(new int[] {more}).applyTo(alone));
        Performance figures = new Evaluator(staffed, false).atRandom(BaselineFlows.proportional(staffed));
        return figures.miss(0, limits, alone.targetWait().orElse(0)) < 1e-7;
    }

    /** Takes away each server without which a short search still finds flows that fit. */
    private static int[] trimmed(Operation operation, int[] enough, double[][] start) {
        int[] changes = enough.clone();
        double[][] flows = start;
        for (int i : ServerCounts.slowestFirst(operation.plan())) {
            for (int step = Integer.highestOneBit(changes[i]);
                    step > 0 && operation.limits(i).limitsWaiting();
                    step /= 2) {
                int[] fewer = changes.clone();
                fewer[i] = Math.max(0, changes[i] - step);
                Optional<double[][]> found = new FlowSearch(
                                new FlowProblem(new Operation(new Staffing(fewer).applyTo(operation.plan()))))
                        .near(flows);
                if (found.isPresent()) {
                    changes = fewer;
                    flows = found.get();
                }
            }
        }
        return changes;
    }
}
