package org.queuesplit.internal.report.json;

import static org.queuesplit.internal.input.label.WordRole.SERVER;
import static org.queuesplit.internal.input.label.WordRole.SPEED;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.read.ObservationsReader;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.LoadLine;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.model.Plan;

/** Writes a result as one line of JSON, in ASCII so that it survives any console. */
public final class ResultJson {

    private final JsonWriter json;

    private ResultJson(JsonWriter json) {
        this.json = json;
    }

    /** Takes the input's name, and the output's if one was written. */
    public static String line(String file, @Nullable String output, PlanResult result) {
        return JsonText.ASCII_LINE.object(generator -> new ResultJson(new JsonWriter(
                        generator,
                        result instanceof PlanResult.Solved solved
                                ? solved.input().jsonUnit().perPlanUnit()
                                : 1))
                .write(file, output, result));
    }

    private void write(String file, @Nullable String output, PlanResult result) throws IOException {
        json.text("file", file);
        json.text("sheet", result.sheet());
        json.text(
                "status",
                result instanceof PlanResult.Solved
                        ? "ok"
                        : result instanceof PlanResult.Refused ? "refused" : "failed");
        json.text("output", output);
        if (result instanceof PlanResult.Solved solved) {
            json.text("timeUnit", solved.input().jsonUnit().name());
            splits(solved.splits());
            new JobTypesJson(json, solved.splits()).write();
            analysis(solved.view().analysis(), solved.view().jobs());
            new DispatchJson(json, solved.view().analysis(), solved.view().jobs()).write();
            new RulesJson(json, solved.view()).write();
            observations(solved.input().logged(), solved.view().analysis());
            if (solved.view().analysis().replay().isPresent()) {
                replay(solved.view().analysis().replay().get());
            }
            json.messages("warnings", solved.warnings());
            json.messages("notes", solved.notes());
            reading(solved);
        } else if (result instanceof PlanResult.Refused refused) {
            json.problems(
                    refused.problems(),
                    problem -> Optional.ofNullable(refused.extraServers().get(problem)));
            json.messages("warnings", refused.warnings());
            json.messages("notes", refused.notes());
            reading(refused);
        } else if (result instanceof PlanResult.Failed failed) {
            json.messages("problems", failed.problems());
        }
    }

    private void splits(PlanSplits splits) throws IOException {
        Plan plan = splits.plan();

        json.number("totalArrivalRate", json.rate(plan.totalArrivalRate()));
        json.text("objective", plan.objective().id());
        json.flag("approximate", splits.isApproximate());
        json.objects("stations", plan.stations(), station -> {
            json.text("name", station.name());
            json.number("serviceRate", json.rate(station.serviceRate()));
            json.number("k", station.k());
            json.number("servers", station.headcount());
            EffectiveStation effective = EffectiveStation.of(station);
            json.object("effective", () -> {
                json.number("serviceRate", json.rate(effective.serviceRate()));
                json.number("k", effective.k());
                json.number("servers", effective.servers());
            });
        });
        json.object("allocations", () -> {
            for (Split split : Split.values()) {
                if (splits.has(split)) {
                    new AllocationJson(json, splits).write(split);
                }
            }
        });
    }

    private void analysis(PlanAnalysis analysis, String jobs) throws IOException {
        json.object("tradeoffs", () -> {
            json.number(
                    "valueWithoutLimits",
                    json.ofObjective(analysis.splits(), analysis.tradeoffs().valueWithoutLimits()));
            json.number("leastWs", json.time(analysis.tradeoffs().leastTimeInSystem()));
            json.numbers("limited", analysis.tradeoffs().limited().stream().mapToDouble(i -> i));
            json.numbers(
                    "waitLonger", analysis.tradeoffs().waitLonger().stream().mapToDouble(i -> i));
        });
        json.objects("investments", analysis.investments(), investment -> {
            json.number("station", investment.station());
            json.text(
                    "change",
                    switch (investment.change()) {
                        case SERVER -> "server";
                        case SPEED -> "speed";
                        case STEADINESS -> "k";
                        case SKILL -> "skill";
                    });
            if (investment.skill().isPresent()) {
                json.number("jobType", investment.skill().get().type());
                json.number(
                        "serviceTime",
                        json.time(investment.skill().get().serviceTime().orElse(Double.NaN)));
            }
            json.number("value", json.ofObjective(analysis.splits(), investment.value()));
            json.number("improvementPercent", 100 * investment.gain());
            if (investment.method() == EvaluationMethod.SIMULATED) {
                json.text("method", "simulated");
            }
        });
        if (!analysis.periods().isEmpty()) {
            new PeriodsJson(json, analysis, jobs).write();
        }
    }

    private void observations(List<ObservationsReader.Logged> logged, PlanAnalysis analysis) throws IOException {
        if (logged.isEmpty()) {
            return;
        }
        json.objects("observations", logged, each -> {
            Sample times = each.times();
            json.number("station", each.station());
            json.number("count", times.size());
            estimate("serviceRate", 1 / times.mean(), times.rate(0.95), each.givesRate(), json::rate);
            estimate("k", times.k(), times.k(0.95), each.givesK(), k -> k);
            PlanAnalysis.Fits fits = analysis.fitsAt(each.station());
            json.number(
                    "exponentialPValue",
                    fits.exponential().map(ChiSquareFit::pValue).orElse(Double.NaN));
            json.number("gammaPValue", fits.gamma().map(ChiSquareFit::pValue).orElse(Double.NaN));
        });
    }

    private void replay(Replay replay) throws IOException {
        json.object("replay", () -> {
            for (Replay.Scenario scenario : Replay.Scenario.values()) {
                String key = switch (scenario) {
                    case RECORDED -> "recorded";
                    case AS_LOGGED -> "asLogged";
                    case RECOMMENDED -> "recommended";
                    case ROTATION -> "rotation";
                };
                json.object(key, () -> {
                    json.number("Ws", json.time(replay.of(scenario).timeInSystem()));
                    json.number("Wq", json.time(replay.of(scenario).timeInQueue()));
                    if (replay.leaversArePlayed()) {
                        json.number("lostShare", replay.of(scenario).lostShare());
                    }
                });
            }
            json.number("jobs", replay.jobs());
            json.flag("reproduced", replay.reproduces());
        });
    }

    private void estimate(String name, double value, Sample.Span span, boolean used, DoubleUnaryOperator convert)
            throws IOException {
        json.object(name, () -> {
            json.number("value", convert.applyAsDouble(value));
            json.number("low", convert.applyAsDouble(span.low()));
            json.number("high", convert.applyAsDouble(span.high()));
            json.flag("used", used);
        });
    }

    private void reading(PlanResult result) throws IOException {
        WhatWasRead read = result.read();
        json.object("reading", () -> {
            if (result instanceof PlanResult.Solved solved) {
                json.text("check", LoadLine.of(solved));
            }
            json.objects("used", read.used(), input -> {
                json.text("cell", input.cell().toString());
                json.text("label", input.label());
                json.text("as", input.meaning());
                json.text("unit", input.unit().isEmpty() ? null : input.unit());
                json.text("note", input.note().isEmpty() ? null : input.note());
                json.text("by", input.origin().name().toLowerCase(Locale.ROOT));
            });
            json.objects("unused", read.unused(), other -> {
                json.text("cell", other.cell().toString());
                json.text("label", other.label());
            });
        });
    }
}
