package org.queuesplit.internal.report.text;

import java.util.Map;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The readable units of one plan's times, the same on every sheet. */
public record DisplayUnits(TimeScale system, TimeScale queue) {
    static DisplayUnits of(PlanSplits splits, Map<String, String> fixed) {
        Measures best = splits.get(Split.RECOMMENDED).total();
        // With job types, the proportional split may wait far longer, or without end.
        double wait = splits.operation().hasJobTypes()
                ? best.timeInQueue()
                : Math.max(
                        best.timeInQueue(),
                        splits.get(Split.PROPORTIONAL).total().timeInQueue());
        return new DisplayUnits(
                TimeScale.named(splits.plan(), fixed.getOrDefault("Ws", ""))
                        .orElse(TimeScale.readable(splits.plan(), best.timeInSystem())),
                TimeScale.named(splits.plan(), fixed.getOrDefault("Wq", ""))
                        .orElse(TimeScale.readable(splits.plan(), Math.max(wait, best.timeInSystem() / 1000))));
    }

    public static String name(Measure measure) {
        return switch (measure) {
            case JOBS_IN_SYSTEM -> "Jobs in system";
            case TIME_IN_SYSTEM -> "Time in system";
            case JOBS_IN_QUEUE -> "Jobs in queue";
            case TIME_IN_QUEUE -> "Time in queue";
        };
    }

    /** Returns "Time in system (Ws, minutes)". */
    public String label(Measure measure) {
        return name(measure) + " (" + measure.symbol()
                + switch (measure) {
                    case TIME_IN_SYSTEM -> ", " + system.plural();
                    case TIME_IN_QUEUE -> ", " + queue.plural();
                    default -> "";
                }
                + ")";
    }

    public double factor(Measure measure) {
        return measure == Measure.TIME_IN_SYSTEM
                ? system.factor()
                : measure == Measure.TIME_IN_QUEUE ? queue.factor() : 1;
    }

    /** Returns NaN for the times of a station that no job visits. */
    public double show(Measure measure, Measures measures) {
        boolean isTime = measure == Measure.TIME_IN_SYSTEM || measure == Measure.TIME_IN_QUEUE;
        return isTime && measures.arrivals() == 0 ? Double.NaN : factor(measure) * measure.of(measures);
    }
}
