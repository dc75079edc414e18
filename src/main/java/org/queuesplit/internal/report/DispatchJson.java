package org.queuesplit.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.analysis.Trial;
import org.queuesplit.internal.analysis.Way;
import org.queuesplit.internal.optimize.Cycle;
import org.queuesplit.internal.simulate.Simulation;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** Writes the rota and the simulation. */
record DispatchJson(JsonWriter json, Study study) {
    void write() throws IOException {
        Cycle cycle = study.rota().cycle();
        Solution solution = study.solution();
        json.object("dispatch", () -> {
            json.numbers(
                    "counts",
                    cycle == null
                            ? DoubleStream.empty()
                            : Arrays.stream(cycle.counts()).asDoubleStream());
            json.numbers(
                    "sequence",
                    cycle == null
                            ? DoubleStream.empty()
                            : Arrays.stream(cycle.sequence()).asDoubleStream());
            json.numbers(
                    "shares",
                    Arrays.stream(
                                    cycle == null
                                            ? solution.optimum().rates()
                                            : cycle.rates(solution.plan().totalArrivalRate()))
                            .map(rate -> rate / solution.plan().totalArrivalRate()));
            json.text("reason", cycle == null ? study.rota().whyNone() : null);
            for (Way way : study.ways().stream().filter(Way::isInTurn).toList()) {
                Measures total = study.allocation(way).total();
                json.object(way.key(), () -> {
                    for (Measure measure : Measure.values()) {
                        json.number(measure.symbol(), measure.of(total));
                    }
                    json.flag("estimated", !study.rota().get(way.split()).isExact());
                });
            }
        });
        if (study.trial().isPresent()) {
            simulation(study.trial().get());
        }
    }

    private void simulation(Trial trial) throws IOException {
        json.object("simulation", () -> {
            for (Way way : trial.ways()) {
                json.object(way.key(), () -> intervals(trial.total(way)::of, 1));
            }
        });
        Simulation run = trial.simulation();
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
                for (Way way : trial.ways().stream()
                        .filter(each -> each != Way.PROPORTIONAL)
                        .toList()) {
                    json.object(
                            way.key(),
                            () -> intervals(measure -> trial.improvement(measure, Way.PROPORTIONAL, way), 100));
                }
            });
        });
    }

    private void intervals(Function<Measure, Interval> of, double factor) throws IOException {
        for (Measure measure : Measure.values()) {
            json.object(measure.symbol(), () -> {
                json.number("mean", factor * of.apply(measure).mean());
                json.number("halfWidth", factor * of.apply(measure).halfWidth());
            });
        }
    }
}
