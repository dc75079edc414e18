package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.SettlingTime;
import org.queuesplit.internal.engine.simulate.RunSchedule;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** The simulation of every scenario that overloads no station and can be followed. */
public final class SimulationCheck {
    /**
     * A late share counts as a miss from 1% above what is allowed. That is a choice, with no source: a binding service
     * level is met exactly, so a long run would otherwise report a miss too small to matter.
     */
    private static final double LATE_MARGIN = 1.01;

    private static final int MIN_RUNS_FOR_INTERVAL = 5;

    /**
     * The formulas beside the simulation, in one scenario.
     *
     * @param station empty for all stations together
     */
    public record Row(DispatchScenario scenario, OptionalInt station, Measures formula, StationTally simulated) {}

    /** The tests of one station's simulated times against the distributions that the formulas assume. */
    public record Fits(Row row, Optional<ChiSquareFit> gaps, Optional<ChiSquareFit> services) {}

    private final PlanSplits splits;
    private final RotationAnalysis dispatch;
    private final List<DispatchScenario> scenarios;
    private final Simulation simulation;
    private final Lazy<List<Fits>> fits = new Lazy<>(this::testFits);

    SimulationCheck(
            PlanSplits splits, RotationAnalysis dispatch, SimulationOptions options, SimulationProgress progress) {
        this.splits = splits;
        this.dispatch = dispatch;
        scenarios = dispatch.scenarios().stream()
                .filter(scenario -> dispatch.get(scenario).rule().isPresent())
                .filter(scenario -> !given(scenario).allocation().isOverloaded())
                .toList();
        List<Rule> rules = scenarios.stream()
                .map(scenario -> dispatch.get(scenario).rule().orElseThrow())
                .toList();
        simulation = Simulation.run(splits.operation(), rules, options, progress);
    }

    public List<DispatchScenario> scenarios() {
        return scenarios;
    }

    public Simulation simulation() {
        return simulation;
    }

    public Row total(DispatchScenario scenario) {
        return new Row(
                scenario,
                OptionalInt.empty(),
                given(scenario).allocation().total(),
                simulation.total(scenarios.indexOf(scenario)));
    }

    private Row at(DispatchScenario scenario, int station) {
        return new Row(
                scenario,
                OptionalInt.of(station),
                given(scenario).allocation().stations().get(station),
                simulation.tally(scenarios.indexOf(scenario), station));
    }

    /** Returns, scenario by scenario, a row for each of the stations that gets jobs. */
    public List<Row> rows(List<Integer> stations) {
        return scenarios.stream()
                .flatMap(scenario -> stations.stream().map(i -> at(scenario, i)))
                .filter(row -> row.formula().arrivals() > 0)
                .toList();
    }

    /** Returns NaN if the baseline was not simulated. Where jobs are lost, even the proportional split may overload a station. */
    public ConfidenceInterval improvement(Measure measure, DispatchScenario baseline, DispatchScenario scenario) {
        return !scenarios.contains(baseline)
                ? new ConfidenceInterval(Double.NaN, Double.NaN)
                : simulation.improvement(measure, scenarios.indexOf(baseline), scenarios.indexOf(scenario));
    }

    /** Returns a row's percentile wait as the result gives it, which is only for jobs sent at random; or else NaN. */
    public double percentileWait(Row row) {
        Performance given = given(row);
        double share = splits.plan().percentile();
        if (row.scenario().isRotation()) {
            return Double.NaN;
        }
        return row.station().isPresent()
                ? given.percentileWait(row.station().getAsInt(), share)
                : given.percentileWait(share);
    }

    /** Returns a row's late share in the same way. The plan must have a target wait. */
    public double lateShare(Row row) {
        Performance given = given(row);
        double target = splits.plan().targetWait().orElseThrow();
        if (row.scenario().isRotation()) {
            return Double.NaN;
        }
        return row.station().isPresent() ? given.lateShare(row.station().getAsInt(), target) : given.lateShare(target);
    }

    private Performance given(Row row) {
        return given(row.scenario());
    }

    /** Returns the figures that the simulation is compared with: the Summary's, or for a rotation the Dispatch sheet's. */
    private Performance given(DispatchScenario scenario) {
        return scenario.isRotation() ? dispatch.get(scenario).performance() : splits.performance(scenario.split());
    }

    /** Returns a row's lost share as the result gives it. */
    public double lostShare(Row row) {
        return row.station().isPresent()
                ? given(row).lostShare(row.station().getAsInt())
                : given(row).lostShare();
    }

    /** Returns the tests for the proportional and the recommended split, sent at random. */
    public List<Fits> fits() {
        return fits.get();
    }

    private List<Fits> testFits() {
        List<Fits> tests = new ArrayList<>();
        for (Row row : rows(splits.where(i -> true))) {
            if (row.scenario() == DispatchScenario.PROPORTIONAL || row.scenario() == DispatchScenario.RECOMMENDED) {
                EffectiveStation station =
                        splits.effective(row.scenario().split(), row.station().orElseThrow());
                tests.add(new Fits(
                        row,
                        row.simulated()
                                .fitOfGaps(new GammaTimes(1 / row.formula().arrivals(), 1)),
                        isGamma(row.station().orElseThrow())
                                ? row.simulated().fitOfServices(new GammaTimes(station.meanService(), station.k()))
                                : Optional.empty()));
            }
        }
        return tests;
    }

    /** Times with repairs in them are not gamma distributed, nor is a mix of long and short job types. */
    private boolean isGamma(int station) {
        return !EffectiveStation.breaksDown(splits.plan().stations().get(station))
                && splits.operation().hasOneTime(station);
    }

    /** Returns what the jobs of one type have seen under the recommended split. */
    public StationTally ofType(int type) {
        return simulation.typeTally(scenarios.indexOf(DispatchScenario.RECOMMENDED), type);
    }

    /** Returns what a planner should be warned of. */
    public List<Finding> warnings() {
        RunSchedule schedule = simulation.schedule();
        return Stream.concat(
                        schedule.settles()
                                ? Stream.empty()
                                : Stream.of(
                                        new Finding.SimulationUnsettled(schedule.runLength(), schedule.relaxation())),
                        missedLimits().stream())
                .toList();
    }

    /** Finds where the recommended split misses a limit on waiting by more than chance explains. */
    public Optional<Finding> missedLimits() {
        Plan plan = splits.plan();
        List<Finding.Simulated> misses = new ArrayList<>();
        double allowed = 1 - plan.serviceLevel();
        for (int i : splits.where(station -> recommended(station).jobs() > 0)) {
            ConfidenceInterval wait = recommended(i).of(Measure.TIME_IN_QUEUE);
            ConfidenceInterval late = recommended(i).lateShare();
            if (plan.serviceLevel() > 0
                    && late.mean() - margin(i, late, Math.sqrt(allowed * (1 - allowed))) > allowed * LATE_MARGIN) {
                misses.add(new Finding.Simulated(i, Limit.SERVICE_LEVEL, 1 - late.mean()));
            }
            double maxWait = plan.stations().get(i).maxWait();
            // The spread of waits that are exponential for the jobs that wait at all.
            double delayed = splits.performance(Split.RECOMMENDED)
                    .stations()
                    .get(i)
                    .lateShare(splits.at(Split.RECOMMENDED, i).arrivals(), 0);
            if (wait.mean() - margin(i, wait, maxWait * Math.sqrt(2 / delayed - 1)) > maxWait) {
                misses.add(new Finding.Simulated(i, Limit.MAX_WAIT, wait.mean()));
            }
        }
        return misses.isEmpty() ? Optional.empty() : Optional.of(new Finding.LimitsMissed(misses));
    }

    StationTally recommended(int station) {
        return at(DispatchScenario.RECOMMENDED, station).simulated();
    }

    /**
     * Returns about four standard errors of a station's mean. A few runs cannot tell their own error, so it then comes
     * from the spread of single jobs, of which those within the queue's time constant count as one.
     */
    private double margin(int station, ConfidenceInterval mean, double spread) {
        if (simulation.replications() >= MIN_RUNS_FOR_INTERVAL) {
            return 2 * mean.halfWidth();
        }
        double rate = splits.at(Split.RECOMMENDED, station).arrivals();
        double alike = 1
                + rate
                        * SettlingTime.of(
                                splits.plan().stations().get(station),
                                splits.effective(station),
                                rate,
                                simulation.options().arrivalK());
        return 4 * spread * Math.sqrt(alike / (double) recommended(station).jobs());
    }
}
