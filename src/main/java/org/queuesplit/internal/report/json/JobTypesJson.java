package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.model.JobTypeMeasures;

/** Writes where each job type goes under the recommended split. */
record JobTypesJson(JsonWriter json, PlanSplits splits) {
    /** Writes nothing for a plan without job types. */
    void write() throws IOException {
        if (!splits.operation().hasJobTypes()) {
            return;
        }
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
                });
        json.object("optimality", () -> {
            json.text(
                    "status",
                    splits.gap().isEmpty() ? "best-found" : splits.gap().getAsDouble() == 0 ? "proven" : "bounded");
            json.number("gapPercent", 100 * splits.gap().orElse(Double.NaN));
        });
    }
}
