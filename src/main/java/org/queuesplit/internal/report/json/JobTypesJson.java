package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.analysis.JobTypeSplits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.model.JobTypeMeasures;

/** Writes where each job type goes under the recommended split. */
record JobTypesJson(JsonWriter json, PlanSplits splits) {
    /** Writes nothing for a plan without job types. */
    void write() throws IOException {
        if (!(splits instanceof JobTypeSplits types)) {
            return;
        }
        json.objects("jobTypes", IntStream.range(0, types.mix().types()).boxed().toList(), j -> {
            JobTypeMeasures measures = types.measures(Split.RECOMMENDED, j);
            json.text("name", splits.plan().jobTypes().get(j).name());
            json.number("arrivals", json.rate(measures.arrivals()));
            json.numbers("flows", measures.flows().stream().mapToDouble(json::rate));
            json.number("Ws", json.time(measures.timeInSystem()));
            json.number("Wq", json.time(measures.timeInQueue()));
        });
        json.object("optimality", () -> {
            json.text(
                    "status",
                    types.gap().isEmpty() ? "best-found" : types.gap().getAsDouble() == 0 ? "proven" : "bounded");
            json.number("gapPercent", 100 * types.gap().orElse(Double.NaN));
        });
    }
}
