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
import org.queuesplit.internal.analysis.PeriodSplit;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.input.Observations;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.statistics.Fit;
import org.queuesplit.internal.statistics.Sample;
import org.queuesplit.model.Plan;

/** Writes an outcome as one line of JSON, in ASCII so that it survives any console. */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final JsonWriter json;

    private Json(JsonWriter json) {
        this.json = json;
    }

    /** Takes the input's name, and the output's if one was written. */
    public static String line(String file, @Nullable String output, Outcome outcome) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            generator.writeStartObject();
            new Json(new JsonWriter(generator)).write(file, output, outcome);
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void write(String file, @Nullable String output, Outcome outcome) throws IOException {
        json.text("file", file);
        json.text("sheet", outcome.sheet());
        json.text(
                "status",
                outcome instanceof Outcome.Solved ? "ok" : outcome instanceof Outcome.Refused ? "refused" : "failed");
        json.text("output", output);
        if (outcome instanceof Outcome.Solved solved) {
            solution(solved.solution());
            study(solved.study());
            new DispatchJson(json, solved.study()).write();
            observations(solved.request().logged());
            remarks("warnings", solved.warnings());
        } else if (outcome instanceof Outcome.Refused refused) {
            remarks("problems", refused.problems());
            remarks("warnings", refused.warnings());
        } else if (outcome instanceof Outcome.Failed failed) {
            remarks("problems", List.of(new Remark(null, failed.message())));
        }
    }

    private void solution(Solution solution) throws IOException {
        Plan plan = solution.plan();
        json.text("timeUnit", plan.timeUnit());
        json.number("totalArrivalRate", plan.totalArrivalRate());
        json.text("objective", plan.objective().id());
        json.flag("approximate", solution.isApproximate());
        json.objects("stations", plan.stations(), station -> {
            json.text("name", station.name());
            json.number("serviceRate", station.serviceRate());
            json.number("k", station.k());
            json.number("servers", station.servers());
        });
        json.object("allocations", () -> {
            for (Split split : Split.values()) {
                if (solution.has(split)) {
                    new AllocationJson(json, solution).write(split);
                }
            }
        });
    }

    private void study(Study study) throws IOException {
        json.object("tradeoffs", () -> {
            json.number("valueWithoutLimits", study.tradeoffs().valueWithoutLimits());
            json.number("leastWs", study.tradeoffs().leastTimeInSystem());
            json.numbers("limited", study.tradeoffs().limited().stream().mapToDouble(i -> i));
            json.numbers("waitLonger", study.tradeoffs().waitLonger().stream().mapToDouble(i -> i));
        });
        json.objects("investments", study.investments(), investment -> {
            json.number("station", investment.station());
            json.text("change", investment.change().key());
            json.number("value", investment.value());
            json.number("improvementPercent", 100 * investment.gain());
        });
        if (!study.periods().isEmpty()) {
            json.objects("periods", study.periods(), period -> period(period, study.solution()));
        }
    }

    private void period(PeriodSplit period, Solution ofPlan) throws IOException {
        json.text("name", period.name());
        json.number("totalArrivalRate", period.total());
        json.text("status", period.problem().isEmpty() ? "ok" : "refused");
        Solution solution = period.solution();
        if (solution != null) {
            new AllocationJson(json, solution).write(Split.RECOMMENDED);
        } else if (period.problem().isEmpty()) {
            new AllocationJson(json, ofPlan).writeIdle();
        } else {
            remarks("problems", List.of(new Remark(null, period.problem())));
        }
    }

    private void observations(List<Observations.Logged> logged) throws IOException {
        if (logged.isEmpty()) {
            return;
        }
        json.objects("observations", logged, each -> {
            Sample times = each.times();
            json.number("station", each.station());
            json.number("count", times.size());
            estimate("serviceRate", 1 / times.mean(), times.rate(0.95), each.givesRate());
            estimate("k", times.k(), times.k(0.95), each.givesK());
            json.number(
                    "exponentialPValue",
                    Fit.toExponential(times).map(Fit::pValue).orElse(Double.NaN));
            json.number("gammaPValue", Fit.toGamma(times).map(Fit::pValue).orElse(Double.NaN));
        });
    }

    private void estimate(String name, double value, Sample.Span span, boolean used) throws IOException {
        json.object(name, () -> {
            json.number("value", value);
            json.number("low", span.low());
            json.number("high", span.high());
            json.flag("used", used);
        });
    }

    private void remarks(String name, List<Remark> remarks) throws IOException {
        json.objects(name, remarks, remark -> {
            json.text("cell", Objects.toString(remark.place(), null));
            json.text("message", remark.message());
        });
    }
}
