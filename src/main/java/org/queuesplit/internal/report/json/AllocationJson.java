package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** Writes one split and its measures. */
record AllocationJson(JsonWriter json, PlanSplits splits) {
    void write(Split split) throws IOException {

        json.object(key(split), () -> {
            measures(splits.performance(split));
            ifSimulated(splits.performance(split));
            improvements("improvementPercent", Split.PROPORTIONAL, split);
            if (splits.has(Split.CURRENT)) {
                improvements("improvementOverCurrentPercent", Split.CURRENT, split);
            }
            json.object("objective", () -> {
                json.number("value", json.ofObjective(splits, splits.value(split)));
                json.number("improvementPercent", 100 * splits.gain(Split.PROPORTIONAL, split));
                if (splits.has(Split.CURRENT)) {
                    json.number("improvementOverCurrentPercent", 100 * splits.gain(Split.CURRENT, split));
                }
            });
        });
    }

    /** Writes the split of a period in which nothing arrives. */
    void writeIdle() throws IOException {
        json.object(key(Split.RECOMMENDED), () -> {
            measures(splits.idle());
            json.object("improvementPercent", () -> json.measures(measure -> Double.NaN));
        });
    }

    private void measures(Performance performance) throws IOException {
        Allocation allocation = performance.allocation();
        json.objects("stations", splits.where(i -> true), i -> {
            Measures station = allocation.stations().get(i);
            json.number("arrivals", json.rate(station.arrivals()));
            json.number("utilization", station.utilization());
            json.measures(measure -> json.of(measure, measure.of(station)));
            longWaits(target -> performance.lateShare(i, target), share -> performance.percentileWait(i, share));
            if (splits.losesJobs()) {
                json.number("lostShare", performance.lostShare(i));
            }
        });
        json.object("total", () -> {
            json.measures(measure -> json.of(measure, measure.of(allocation.total())));
            longWaits(performance::lateShare, performance::percentileWait);
            if (splits.losesJobs()) {
                json.number("lostShare", performance.lostShare());
            }
        });
    }

    /** Writes the method and the errors of the totals, if some of them come from a simulation. */
    void ifSimulated(Performance performance) throws IOException {
        if (performance.method() != EvaluationMethod.SIMULATED) {
            return;
        }
        json.text("method", "simulated");
        json.object("halfWidth", () -> {
            for (Measure time : List.of(Measure.TIME_IN_SYSTEM, Measure.TIME_IN_QUEUE)) {
                json.number(time.symbol(), json.time(performance.halfWidth(time)));
            }
            if (splits.plan().targetWait().isPresent()) {
                json.number("lateShare", performance.halfWidthOfLateShare());
            }
            if (splits.losesJobs()) {
                json.number("lostShare", performance.halfWidthOfLostShare());
            }
        });
    }

    private void longWaits(DoubleUnaryOperator lateShare, DoubleUnaryOperator percentileWait) throws IOException {
        Plan plan = splits.plan();
        if (plan.targetWait().isPresent()) {
            json.number("lateShare", lateShare.applyAsDouble(plan.targetWait().getAsDouble()));
        }
        if (splits.asksAboutLongWaits()) {
            json.number("percentileWait", json.time(percentileWait.applyAsDouble(plan.percentile())));
        }
    }

    private void improvements(String name, Split baseline, Split split) throws IOException {
        json.object(name, () -> json.measures(measure -> 100 * splits.improvement(measure, baseline, split)));
    }

    static String key(Split split) {
        return switch (split) {
            case RECOMMENDED -> "recommended";
            case PROPORTIONAL -> "proportional";
            case CURRENT -> "current";
            case TIME_IN_SYSTEM -> "timeInSystem";
            case TIME_IN_QUEUE -> "timeInQueue";
        };
    }
}
