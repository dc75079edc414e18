package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** Writes the rota and the simulation. */
record DispatchJson(JsonWriter json, PlanAnalysis analysis) {
    void write() throws IOException {
        Rotation rotation = analysis.rotationAnalysis().rotation();
        PlanSplits splits = analysis.splits();
        json.object("dispatch", () -> {
            json.numbers(
                    "counts",
                    rotation == null
                            ? DoubleStream.empty()
                            : Arrays.stream(rotation.counts()).asDoubleStream());
            json.numbers(
                    "sequence",
                    rotation == null
                            ? DoubleStream.empty()
                            : Arrays.stream(rotation.sequence()).asDoubleStream());
            json.numbers(
                    "shares",
                    Arrays.stream(
                                    rotation == null
                                            ? splits.optimum().rates()
                                            : rotation.rates(splits.plan().totalArrivalRate()))
                            .map(rate -> rate / splits.plan().totalArrivalRate()));
            json.text("reason", rotation == null ? analysis.rotationAnalysis().whyNone() : null);
            for (DispatchScenario scenario : analysis.scenarios().stream()
                    .filter(DispatchScenario::isInTurn)
                    .toList()) {
                Measures total = analysis.allocation(scenario).total();
                json.object(scenario.key(), () -> {
                    for (Measure measure : Measure.values()) {
                        json.number(measure.symbol(), measure.of(total));
                    }
                    json.flag(
                            "estimated",
                            !analysis.rotationAnalysis().get(scenario.split()).isExact());
                });
            }
        });
        if (analysis.simulationCheck().isPresent()) {
            simulation(analysis.simulationCheck().get());
        }
    }

    private void simulation(SimulationCheck simulationCheck) throws IOException {
        json.object("simulation", () -> {
            for (DispatchScenario scenario : simulationCheck.scenarios()) {
                json.object(scenario.key(), () -> intervals(simulationCheck.total(scenario)::of, 1));
            }
        });
        Simulation run = simulationCheck.simulation();
        json.object("simulationRun", () -> {
            json.text("seed", String.valueOf(run.options().seed()));
            json.number("replications", run.replications());
            json.number("runLength", run.schedule().runLength());
            json.number("warmUp", run.schedule().warmUp());
            json.number("jobs", run.jobs());
            json.text(
                    "stoppedBy",
                    switch (run.stop()) {
                        case PRECISE -> "precision";
                        case CAP -> "cap";
                        case AS_ASKED -> "replications";
                    });
            json.object("improvementPercent", () -> {
                for (DispatchScenario scenario : simulationCheck.scenarios().stream()
                        .filter(each -> each != DispatchScenario.PROPORTIONAL)
                        .toList()) {
                    json.object(
                            scenario.key(),
                            () -> intervals(
                                    measure -> simulationCheck.improvement(
                                            measure, DispatchScenario.PROPORTIONAL, scenario),
                                    100));
                }
            });
        });
    }

    private void intervals(Function<Measure, ConfidenceInterval> of, double factor) throws IOException {
        for (Measure measure : Measure.values()) {
            json.object(measure.symbol(), () -> {
                json.number("mean", factor * of.apply(measure).mean());
                json.number("halfWidth", factor * of.apply(measure).halfWidth());
            });
        }
    }
}
