package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** Writes one split and its measures. */
record AllocationJson(JsonWriter json, PlanSplits splits) {
    void write(Split split) throws IOException {
        Allocation allocation = splits.get(split);
        json.object(split.key(), () -> {
            measures(allocation);
            improvements("improvementPercent", Split.PROPORTIONAL, split);
            if (splits.has(Split.CURRENT)) {
                improvements("improvementOverCurrentPercent", Split.CURRENT, split);
            }
            json.object("objective", () -> {
                json.number("value", splits.value(split));
                json.number("improvementPercent", 100 * splits.gain(Split.PROPORTIONAL, split));
                if (splits.has(Split.CURRENT)) {
                    json.number("improvementOverCurrentPercent", 100 * splits.gain(Split.CURRENT, split));
                }
            });
        });
    }

    /** Writes the split of a period in which nothing arrives. */
    void writeIdle() throws IOException {
        json.object(Split.RECOMMENDED.key(), () -> {
            measures(splits.idle());
            json.object("improvementPercent", () -> {
                for (Measure measure : Measure.values()) {
                    json.number(measure.symbol(), Double.NaN);
                }
            });
        });
    }

    private void measures(Allocation allocation) throws IOException {
        LongWaits tails = new LongWaits(splits, allocation);
        int size = allocation.stations().size();
        json.objects("stations", IntStream.range(0, size).boxed().toList(), i -> {
            json.number("arrivals", allocation.stations().get(i).arrivals());
            json.number("utilization", allocation.stations().get(i).utilization());
            measures(allocation.stations().get(i), tails, i);
        });
        json.object("total", () -> measures(allocation.total(), tails, size));
    }

    private void measures(Measures measures, LongWaits tails, int station) throws IOException {
        for (Measure measure : Measure.values()) {
            json.number(measure.symbol(), measure.of(measures));
        }
        if (splits.plan().targetWait().isPresent()) {
            json.number("lateShare", tails.lateShare(station));
        }
        if (LongWaits.applyTo(splits.plan())) {
            json.number("percentileWait", tails.percentileWait(station));
        }
    }

    private void improvements(String name, Split baseline, Split split) throws IOException {
        json.object(name, () -> {
            for (Measure measure : Measure.values()) {
                json.number(measure.symbol(), 100 * splits.improvement(measure, baseline, split));
            }
        });
    }
}
