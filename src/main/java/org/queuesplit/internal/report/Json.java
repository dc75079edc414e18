package org.queuesplit.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Writes an outcome as one line of JSON, in ASCII so that it survives any console. */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final JsonGenerator json;

    private Json(JsonGenerator json) {
        this.json = json;
    }

    /** Takes the input's name, and the output's if one was written. */
    public static String line(String file, @Nullable String output, Outcome outcome) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            new Json(json).write(file, output, outcome);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void write(String file, @Nullable String output, Outcome outcome) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file);
        json.writeStringField("sheet", outcome.sheet());
        json.writeStringField(
                "status",
                outcome instanceof Outcome.Solved ? "ok" : outcome instanceof Outcome.Refused ? "refused" : "failed");
        json.writeStringField("output", output);
        if (outcome instanceof Outcome.Solved solved) {
            solution(solved.solution());
            remarks("warnings", solved.warnings());
        } else if (outcome instanceof Outcome.Refused refused) {
            remarks("problems", refused.problems());
            remarks("warnings", refused.warnings());
        } else if (outcome instanceof Outcome.Failed failed) {
            remarks("problems", List.of(new Remark(null, failed.message())));
        }
        json.writeEndObject();
    }

    private void solution(Solution solution) throws IOException {
        Plan plan = solution.plan();
        json.writeStringField("timeUnit", plan.timeUnit());
        number("totalArrivalRate", plan.totalArrivalRate());
        json.writeStringField("objective", plan.objective().id());
        json.writeBooleanField("approximate", solution.isApproximate());
        json.writeArrayFieldStart("stations");
        for (Station station : plan.stations()) {
            json.writeStartObject();
            json.writeStringField("name", station.name());
            number("serviceRate", station.serviceRate());
            number("k", station.k());
            json.writeNumberField("servers", station.servers());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("allocations");
        for (Split split : Split.values()) {
            if (solution.has(split)) {
                allocation(solution, split);
            }
        }
        json.writeEndObject();
    }

    private void allocation(Solution solution, Split split) throws IOException {
        Allocation allocation = solution.get(split);
        Tails tails = new Tails(solution, allocation);
        int size = allocation.stations().size();
        json.writeObjectFieldStart(split.key());
        json.writeArrayFieldStart("stations");
        for (int i = 0; i < size; i++) {
            json.writeStartObject();
            number("arrivals", allocation.stations().get(i).arrivals());
            number("utilization", allocation.stations().get(i).utilization());
            measures(allocation.stations().get(i), solution.plan(), tails, i);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("total");
        measures(allocation.total(), solution.plan(), tails, size);
        json.writeEndObject();
        improvements("improvementPercent", solution, Split.PROPORTIONAL, split);
        json.writeObjectFieldStart("objective");
        number("value", solution.value(split));
        number("improvementPercent", 100 * solution.gain(Split.PROPORTIONAL, split));
        if (solution.has(Split.CURRENT)) {
            number("improvementOverCurrentPercent", 100 * solution.gain(Split.CURRENT, split));
        }
        json.writeEndObject();
        if (solution.has(Split.CURRENT)) {
            improvements("improvementOverCurrentPercent", solution, Split.CURRENT, split);
        }
        json.writeEndObject();
    }

    private void measures(Measures measures, Plan plan, Tails tails, int station) throws IOException {
        for (Measure measure : Measure.values()) {
            number(measure.symbol(), measure.of(measures));
        }
        if (plan.targetWait().isPresent()) {
            number("lateShare", tails.lateShare(station));
        }
        if (Tails.applyTo(plan)) {
            number("percentileWait", tails.percentileWait(station));
        }
    }

    private void improvements(String name, Solution solution, Split baseline, Split split) throws IOException {
        json.writeObjectFieldStart(name);
        for (Measure measure : Measure.values()) {
            number(measure.symbol(), 100 * solution.improvement(measure, baseline, split));
        }
        json.writeEndObject();
    }

    private void remarks(String name, List<Remark> remarks) throws IOException {
        json.writeArrayFieldStart(name);
        for (Remark remark : remarks) {
            json.writeStartObject();
            json.writeStringField("cell", Objects.toString(remark.place(), null));
            json.writeStringField("message", remark.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void number(String name, double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNullField(name);
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.writeNumberField(name, (long) value);
        } else {
            json.writeNumberField(name, value);
        }
    }
}
