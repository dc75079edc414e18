package org.queuesplit.internal.engine.advice;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** What the searches for servers to add and to spare have in common. */
final class ServerCounts {
    private ServerCounts() {}

    /** Returns the stations by what one server can do there, and then by their size. */
    static List<Integer> slowestFirst(Plan plan) {
        double[] speeds = plan.stations().stream()
                .mapToDouble(station -> station.toBuilder().servers(1).build().effectiveCapacity())
                .toArray();
        return IntStream.range(0, speeds.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> speeds[i])
                        .thenComparingDouble(i -> plan.stations().get(i).headcount()))
                .toList();
    }

    /** Returns the least count from 1 that passes a test which larger ones pass too; most + 1 if none up to most does. */
    static int firstThat(int most, IntPredicate test) {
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

    /** Returns the interval, at index 0, that a station has with so many more servers. */
    static ArrivalBounds boundsWith(Plan plan, int station, int more) {
        return ArrivalBounds.of(plan, with(plan.stations().get(station), more));
    }

    static Station with(Station station, int more) {
        return station.toBuilder().headcount(station.headcount() + more).build();
    }
}
