package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** Writes the rotation and the simulation. */
record DispatchJson(JsonWriter json, PlanAnalysis analysis, String jobs) {
    void write() throws IOException {
        RotationAnalysis dispatch = analysis.dispatch();
        Optional<Rule.InTurn> rotation = dispatch.rotation();
        boolean isByType = rotation.isPresent() && analysis.splits().operation().hasJobTypes();
        Plan plan = analysis.splits().plan();
        double[] rates = dispatch.get(
                        rotation.isPresent() && !isByType ? DispatchScenario.ROTATION : DispatchScenario.RECOMMENDED)
                .allocation()
                .arrivals();
        json.object("dispatch", () -> {
            // One cycle for all jobs would send some to a station that cannot do them.
            cycle(
                    rotation.isEmpty() || isByType
                            ? new Rotation(new int[0])
                            : rotation.get().cycles().get(0));
            json.numbers("shares", Arrays.stream(rates).map(rate -> rate / plan.totalArrivalRate()));
            json.text(
                    "reason",
                    isByType
                            ? "Each job type has a cycle of its own, under jobTypes."
                            : dispatch.whyNone()
                                    .map(new FindingText(plan, jobs)::of)
                                    .orElse(null));
            if (isByType) {
                json.objects("jobTypes", rotation.orElseThrow().cycles(), this::cycle);
            }
            for (DispatchScenario scenario : dispatch.scenarios()) {
                RotationAnalysis.Figures figures = dispatch.get(scenario);
                if (scenario.isRotation()) {
                    json.object(key(scenario), () -> {
                        json.measures(measure ->
                                json.of(measure, measure.of(figures.allocation().total())));
                        json.number("value", json.ofObjective(analysis.splits(), figures.value()));
                        if (analysis.splits().losesJobs()) {
                            json.number("lostShare", figures.performance().lostShare());
                        }
                        json.flag("estimated", !figures.valueIsExact());
                        new AllocationJson(json, analysis.splits()).ifSimulated(figures.performance());
                    });
                }
            }
        });
        if (analysis.simulationCheck().isPresent()) {
            simulation(analysis.simulationCheck().get());
        }
    }

    private void cycle(Rotation cycle) throws IOException {
        json.numbers("counts", Arrays.stream(cycle.counts()).asDoubleStream());
        json.numbers("sequence", Arrays.stream(cycle.sequence()).asDoubleStream());
    }

    private void simulation(SimulationCheck simulationCheck) throws IOException {
        json.object("simulation", () -> {
            for (DispatchScenario scenario : simulationCheck.scenarios()) {
                json.object(key(scenario), () -> {
                    StationTally total = simulationCheck.total(scenario).simulated();
                    intervals(total::of, json::of);
                    if (analysis.splits().losesJobs()) {
                        json.object("lostShare", () -> {
                            json.number("mean", total.lostShare().mean());
                            json.number("halfWidth", total.lostShare().halfWidth());
                        });
                    }
                });
            }
        });
        Simulation run = simulationCheck.simulation();
        json.object("simulationRun", () -> {
            if (analysis.splits().operation().hasJobTypes()) {
                json.objects(
                        "jobTypes",
                        IntStream.range(0, analysis.splits().operation().types())
                                .boxed()
                                .toList(),
                        j -> intervals(simulationCheck.ofType(j)::of, json::of));
            }
            json.text("seed", String.valueOf(run.options().seed()));
            json.number("replications", run.replications());
            json.number("runLength", json.time(run.schedule().runLength()));
            json.number("warmUp", json.time(run.schedule().warmUp()));
            json.number("jobs", run.jobs());
            json.flag("settled", run.schedule().settles());
            json.text(
                    "stoppedBy",
                    switch (run.stop()) {
                        case PRECISE -> "precision";
                        case CAP -> "cap";
                        case AS_ASKED -> "replications";
                    });
            DispatchScenario baseline = DispatchScenario.PROPORTIONAL;
            json.object("improvementPercent", () -> {
                for (DispatchScenario scenario : simulationCheck.scenarios()) {
                    if (scenario != baseline) {
                        json.object(
                                key(scenario),
                                () -> intervals(
                                        measure -> simulationCheck.improvement(measure, baseline, scenario),
                                        (measure, share) -> 100 * share));
                    }
                }
            });
        });
    }

    private void intervals(Function<Measure, ConfidenceInterval> of, ToDoubleBiFunction<Measure, Double> convert)
            throws IOException {
        for (Measure measure : Measure.values()) {
            json.object(measure.symbol(), () -> {
                json.number(
                        "mean", convert.applyAsDouble(measure, of.apply(measure).mean()));
                json.number(
                        "halfWidth",
                        convert.applyAsDouble(measure, of.apply(measure).halfWidth()));
            });
        }
    }

    private static String key(DispatchScenario scenario) {
        return scenario == DispatchScenario.ROTATION
                ? "rotation"
                : AllocationJson.key(scenario.split()) + (scenario.isRotation() ? "Rotation" : "");
    }
}
