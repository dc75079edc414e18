package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.function.Function;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measures;

/** Writes one split and its measures. */
record AllocationJson(JsonWriter json, PlanSplits splits) {
    void write(Split split) throws IOException {

        json.object(key(split), () -> {
            measures(splits.figures(split));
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

    private void measures(PlanSplits.Figures figures) throws IOException {
        Allocation allocation = figures.allocation();
        json.objects("stations", splits.where(i -> true), i -> {
            Measures station = allocation.stations().get(i);
            json.number("arrivals", json.rate(station.arrivals()));
            json.number("utilization", station.utilization());
            json.measures(measure -> json.of(measure, measure.of(station)));
            longWaits(figures, waits -> waits.stations().get(i));
            if (splits.losesJobs()) {
                json.number("lostShare", figures.lostJobs().get().stations()[i]);
            }
        });
        json.object("total", () -> {
            json.measures(measure -> json.of(measure, measure.of(allocation.total())));
            longWaits(figures, LongWaits::total);
            if (splits.losesJobs()) {
                json.number("lostShare", figures.lostJobs().get().total());
            }
        });
    }

    private void longWaits(PlanSplits.Figures figures, Function<LongWaits, LongWaits.Figures> which)
            throws IOException {
        if (splits.asksAboutLongWaits()) {
            LongWaits.Figures waits = which.apply(figures.longWaits().get());
            if (waits.lateShare().isPresent()) {
                json.number("lateShare", waits.lateShare().getAsDouble());
            }
            json.number("percentileWait", json.time(waits.percentileWait()));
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
