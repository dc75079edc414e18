package org.queuesplit.internal.engine.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * The servers that a plan is short of, or has to spare.
 *
 * @param changes for each station, the whole servers to add, or if negative those that can go
 */
public record Staffing(int[] changes) {
    /** The utilization that a plan is staffed for if none of its limits says how busy is too busy. */
    public static final double DEFAULT_MARK = 0.85;

    /** Returns whether a plan is staffed for its own limits, and not for {@link #DEFAULT_MARK}. */
    public static boolean hasOwnMark(Plan plan) {
        return plan.stations().stream().allMatch(station -> hasOwnMark(plan, station));
    }

    private static boolean hasOwnMark(Plan plan, Station station) {
        return plan.serviceLevel() > 0
                || plan.maxUtilization() < 1
                || station.maxUtilization() < 1
                || Double.isFinite(station.maxWait());
    }

    /** Returns nothing if no change of servers meets the plan. Servers that are short are the fewest that do. */
    public static Optional<Staffing> of(Plan typed) {
        return of(typed, true);
    }

    /** Returns a plan in which each station that has no limit on how busy it may be has the default mark for one. */
    private static Plan withMarks(Plan typed) {
        return typed.toBuilder()
                .stations(typed.stations().stream()
                        .map(station -> hasOwnMark(typed, station)
                                ? station
                                : station.toBuilder()
                                        .maxUtilization(DEFAULT_MARK)
                                        .build())
                        .toList())
                .build();
    }

    /**
     * Returns the servers that a plan is short of, or has to spare. With job types, it finds only servers that are short, at
     * the open stations, and they may not be the fewest.
     *
     * @param mayOpen whether a closed station may get servers
     */
    public static Optional<Staffing> of(Plan typed, boolean mayOpen) {
        Plan plan = withMarks(typed);
        if (!plan.jobTypes().isEmpty()) {
            return JobTypeStaffing.toMeet(plan);
        }
        ArrivalBounds bounds = ArrivalBounds.of(plan, new ParallelStations(plan.stations()));
        double total = plan.totalArrivalRate();
        if (bounds.admits(total)) {
            return Optional.of(spare(plan, bounds));
        }
        return FewestServers.toMeet(plan, bounds, mayOpen).map(Staffing::new).filter(staffing -> staffing.meets(plan));
    }

    /** Takes the slowest servers first. */
    private static Staffing spare(Plan plan, ArrivalBounds bounds) {
        int[] changes = new int[plan.stations().size()];
        double[] tops = IntStream.range(0, changes.length)
                .mapToDouble(i -> Math.min(bounds.high(i), 2 * plan.totalArrivalRate()))
                .toArray();
        double slack = Arrays.stream(tops).sum() - plan.totalArrivalRate() * (1 + 1e-10);
        for (int i : ServerCounts.slowestFirst(plan)) {
            double needed = tops[i] - slack;
            changes[i] = 1
                    - ServerCounts.firstThat((int) plan.stations().get(i).headcount(), count -> {
                        ArrivalBounds fewer = ServerCounts.boundsWith(plan, i, -count);
                        return fewer.high(0) < needed || (fewer.low(0) > 0 && fewer.isEmpty(0));
                    });
            slack -= changes[i] == 0
                    ? 0
                    : Math.max(
                            0,
                            tops[i]
                                    - ServerCounts.boundsWith(plan, i, changes[i])
                                            .high(0));
        }
        return new Staffing(changes);
    }

    public Plan applyTo(Plan plan) {
        return plan.toBuilder()
                .stations(IntStream.range(0, changes.length)
                        .mapToObj(i -> ServerCounts.with(plan.stations().get(i), changes[i]))
                        .toList())
                .build();
    }

    /** Returns the servers short, or if negative those to spare. */
    public int total() {
        return Arrays.stream(changes).sum();
    }

    /** Returns whether a plan with these changes can be split within its limits. */
    public boolean meets(Plan plan) {
        Plan staffed = applyTo(plan);
        return ArrivalBounds.of(staffed, new ParallelStations(staffed.stations()))
                .admits(plan.totalArrivalRate());
    }

    /** Returns the closed stations that get servers. */
    public List<Integer> opened(Plan plan) {
        return IntStream.range(0, changes.length)
                .filter(i -> changes[i] > 0 && plan.stations().get(i).headcount() == 0)
                .boxed()
                .toList();
    }
}
