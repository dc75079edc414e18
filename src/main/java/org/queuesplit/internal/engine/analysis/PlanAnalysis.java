package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.advice.InvestmentSearch;
import org.queuesplit.internal.engine.advice.SpareServers;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.Sample;

/**
 * All that is worked out for one plan. What only some reports show is worked out when one asks.
 *
 * @param shownPeriod the period that the splits are of, where the plan has no total of its own
 * @param spareServers those that the change of rule that is worth most would spare; empty if there is none, or that cannot be told
 * @param observationFits by the index of each station that has logged times
 */
public record PlanAnalysis(
        PlanSplits splits,
        Tradeoffs tradeoffs,
        List<Investment> investments,
        List<PeriodAnalysis> periods,
        Optional<PeriodAnalysis> shownPeriod,
        RotationAnalysis dispatch,
        RuleComparison rules,
        Optional<Staffing> spareServers,
        Confidence confidence,
        Optional<SimulationCheck> simulationCheck,

        Map<Integer, Lazy<Fits>> observationFits,
        Optional<Replay> replay) {
    /** The tests of one station's logged times; empty where they are too few or too even. */
    public record Fits(Optional<ChiSquareFit> exponential, Optional<ChiSquareFit> gamma) {}

    /** Analyses a plan that has no periods, logged times or simulation. */
    public static PlanAnalysis of(PlanSplits splits) {
        return of(splits, List.of(), Optional.empty(), Map.of(), Map.of(), Optional.empty(), SimulationProgress.NONE);
    }

    public static PlanAnalysis of(
            PlanSplits splits,
            List<PeriodAnalysis> periods,
            Optional<PeriodAnalysis> shownPeriod,
            Map<Integer, Sample> observations,
            Map<Integer, Double> speedRanges,
            Optional<SimulationOptions> simulation,
            SimulationProgress progress) {
        RotationAnalysis dispatch = RotationAnalysis.of(splits);
        RuleComparison rules = new RuleComparison(
                splits,
                dispatch,
                simulation.map(options -> RuleSimulator.precise(options.seed())).orElse(RuleSimulator.USUAL));

        Map<Integer, Lazy<Fits>> fits = new HashMap<>();
        observations.forEach((station, times) -> fits.put(
                station, new Lazy<>(() -> new Fits(ChiSquareFit.toExponential(times), ChiSquareFit.toGamma(times)))));
        return new PlanAnalysis(
                splits,
                Tradeoffs.of(splits),
                new InvestmentSearch(splits.best).ranked(),
                periods,
                shownPeriod,
                dispatch,
                rules,
                rules.advice()
                        .worthMost()
                        .flatMap(rule -> SpareServers.of(
                                splits.best, rule, rules.yardstick().orElseThrow())),
                Confidence.of(rules, speedRanges),
                simulation.map(options -> new SimulationCheck(splits, dispatch, options, progress)),
                fits,
                Optional.empty());
    }

    /** Returns this with a log sent through its routings. Takes the seconds in the plan's time unit. */
    public PlanAnalysis replaying(List<String> files, JobLog log, double secondsPerUnit) {
        Replay played = new Replay(
                files, log, splits.operation(), secondsPerUnit, splits.flows(Split.RECOMMENDED), dispatch.rotation());
        return new PlanAnalysis(
                splits,
                tradeoffs,
                investments,
                periods,
                shownPeriod,
                dispatch,
                rules,
                spareServers,
                confidence,
                simulationCheck,
                observationFits,
                Optional.of(played));
    }

    public Fits fitsAt(int station) {
        return requireNonNull(observationFits.get(station)).get();
    }

    /** Returns the warnings of the splits, and what simulation adds to them. It may run a quick one. */
    public List<Finding> warnings() {
        ApproximationCheck check = new ApproximationCheck(splits, simulationCheck);
        return Stream.of(
                        rules.advice().warnings().stream(),
                        splits.warnings().stream().map(check::withFigures),
                        simulationCheck.stream().flatMap(each -> each.warnings().stream()))
                .flatMap(some -> some)
                .toList();
    }
}
