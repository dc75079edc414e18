package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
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

    /** Of a large plan, only the stations with the fastest servers are tried on their own. */
    private static final int MAX_TRIED = 10;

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

    /** Returns nothing if no change of servers meets the plan. */
    public static Optional<Staffing> of(Plan typed) {
        Plan plan = typed.toBuilder()
                .stations(typed.stations().stream()
                        .map(station -> hasOwnMark(typed, station)
                                ? station
                                : station.toBuilder()
                                        .maxUtilization(DEFAULT_MARK)
                                        .build())
                        .toList())
                .build();
        ArrivalBounds bounds = ArrivalBounds.of(plan, new ParallelStations(plan.stations()));
        double total = plan.totalArrivalRate();
        if (bounds.admits(total)) {
            return Optional.of(spare(plan, bounds));
        }
        return bounds.isTooMuch(total)
                ? shortfall(plan, bounds).filter(staffing -> {
                    Plan staffed = staffing.applyTo(plan);
                    return ArrivalBounds.of(staffed, new ParallelStations(staffed.stations()))
                            .admits(total);
                })
                : Optional.empty();
    }

    /** A larger team can be kept busier, so putting all at one station may take fewer than adding each where it helps most. */
    private static Optional<Staffing> shortfall(Plan plan, ArrivalBounds bounds) {
        int size = plan.stations().size();
        List<Integer> open = byServerSpeed(plan)
                .filter(i -> plan.stations().get(i).headcount() > 0)
                .boxed()
                .toList();
        List<Staffing> ways = new ArrayList<>();
        for (int i : open.subList(Math.max(0, open.size() - MAX_TRIED), open.size())) {
            double needed = (plan.totalArrivalRate() - (bounds.most() - bounds.high(i))) * (1 + 1e-10);
            int most = (int) (InputRanges.MAX_SERVERS - plan.stations().get(i).headcount());
            int more = firstThat(most, count -> boundsWith(plan, i, count).high(0) >= needed);
            if (more <= most) {
                ways.add(new Staffing(IntStream.range(0, size)
                        .map(each -> each == i ? more : 0)
                        .toArray()));
            }
        }
        if (ways.isEmpty()) {
            SortedMap<Integer, Integer> added = ExtraServers.toMeet(plan, bounds, plan.totalArrivalRate());
            ways.add(new Staffing(
                    IntStream.range(0, size).map(i -> added.getOrDefault(i, 0)).toArray()));
        }
        return ways.stream().min(Comparator.comparingInt(Staffing::total));
    }

    /** Takes the slowest servers first. */
    private static Staffing spare(Plan plan, ArrivalBounds bounds) {
        int[] changes = new int[plan.stations().size()];
        double[] tops = IntStream.range(0, changes.length)
                .mapToDouble(i -> Math.min(bounds.high(i), 2 * plan.totalArrivalRate()))
                .toArray();
        double slack = Arrays.stream(tops).sum() - plan.totalArrivalRate() * (1 + 1e-10);
        for (int i : byServerSpeed(plan).toArray()) {
            double needed = tops[i] - slack;
            changes[i] = 1
                    - firstThat((int) plan.stations().get(i).headcount(), count -> {
                        ArrivalBounds fewer = boundsWith(plan, i, -count);
                        return fewer.high(0) < needed || (fewer.low(0) > 0 && fewer.isEmpty(0));
                    });
            slack -= changes[i] == 0
                    ? 0
                    : Math.max(0, tops[i] - boundsWith(plan, i, changes[i]).high(0));
        }
        return new Staffing(changes);
    }

    private static IntStream byServerSpeed(Plan plan) {
        double[] speeds = plan.stations().stream()
                .mapToDouble(station -> station.toBuilder().servers(1).build().effectiveCapacity())
                .toArray();
        return IntStream.range(0, speeds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> speeds[i]))
                .mapToInt(i -> i);
    }

    /** Returns the least count from 1 that passes a test which larger ones pass too; most + 1 if none up to most does. */
    private static int firstThat(int most, IntPredicate test) {
        int fails = 0;
        int passes = 1;
        while (passes <= most && !test.test(passes)) {
            fails = passes;
            passes = Math.min(most + 1, 2 * passes);
        }
        while (passes - fails > 1) {
            int middle = (fails + passes) / 2;
            if (test.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }

    private static ArrivalBounds boundsWith(Plan plan, int station, int more) {
        return ArrivalBounds.of(plan, with(plan.stations().get(station), more));
    }

    private static Station with(Station station, int more) {
        return station.toBuilder().headcount(station.headcount() + more).build();
    }

    public Plan applyTo(Plan plan) {
        return plan.toBuilder()
                .stations(IntStream.range(0, changes.length)
                        .mapToObj(i -> with(plan.stations().get(i), changes[i]))
                        .toList())
                .build();
    }

    /** Returns the servers short, or if negative those to spare. */
    public int total() {
        return Arrays.stream(changes).sum();
    }
}
