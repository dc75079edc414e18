package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.model.JobTypeMeasures;

/** Writes where each job type goes under the recommended split, and how good that split is. */
record JobTypesJson(JsonWriter json, PlanSplits splits) {
    void write() throws IOException {
        if (splits.operation().hasJobTypes()) {
            jobTypes();
        }
        if (splits.mayNotBeBest()) {
            optimality();
        }
    }

    private void jobTypes() throws IOException {
        Performance recommended = splits.performance(Split.RECOMMENDED);
        OptionalDouble target = splits.plan().targetWait();
        json.objects(
                "jobTypes",
                IntStream.range(0, splits.operation().types()).boxed().toList(),
                j -> {
                    JobTypeMeasures measures = splits.measures(Split.RECOMMENDED, j);
                    json.text("name", splits.plan().jobTypes().get(j).name());
                    json.number("arrivals", json.rate(measures.arrivals()));
                    json.numbers("flows", measures.flows().stream().mapToDouble(json::rate));
                    json.number("Ws", json.time(measures.timeInSystem()));
                    json.number("Wq", json.time(measures.timeInQueue()));
                    if (target.isPresent()) {
                        json.number(
                                "lateShare",
                                splits.meanOfType(
                                        Split.RECOMMENDED, j, i -> recommended.lateShare(i, target.getAsDouble())));
                    }
                    if (splits.losesJobs()) {
                        json.number("lostShare", splits.meanOfType(Split.RECOMMENDED, j, recommended::lostShare));
                    }
                });
    }

    private void optimality() throws IOException {
        json.object("optimality", () -> {
            json.text(
                    "status",
                    splits.gap().isEmpty() ? "best-found" : splits.gap().getAsDouble() == 0 ? "proven" : "bounded");
            json.number("gapPercent", 100 * splits.gap().orElse(Double.NaN));
        });
    }
}
