package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.model.Plan;

/** The long waits under one split, at each station and over all jobs. */
public record LongWaits(List<Figures> stations, Figures total) {
    /**
     * How many jobs are late, and how long nearly all wait at most.
     *
     * @param lateShare empty if the plan has no target wait
     */
    public record Figures(OptionalDouble lateShare, double percentileWait) {}

    static LongWaits of(Plan plan, RandomWaits waits) {
        List<Figures> each = IntStream.range(0, plan.stations().size())
                .mapToObj(i ->
                        new Figures(late(plan, waits.at(i)::lateShare), waits.percentileWait(i, plan.percentile())))
                .toList();
        return new LongWaits(each, new Figures(late(plan, waits::lateShare), waits.percentileWait(plan.percentile())));
    }

    private static OptionalDouble late(Plan plan, DoubleUnaryOperator beyond) {
        return plan.targetWait().stream().map(beyond).findAny();
    }
}
