package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Station;

/** Finds where the answer rests on a formula that is not exact, and what a simulation gives there. */
final class ApproximationCheck {
    private static final int MAX_SIMULATED = 3;
    private static final double JOBS = 1e6;

    /** A smaller error is left to the assumptions. */
    private static final double MILD_ERROR = 0.1;

    /** A wait below this share of the service time does not matter, whatever its error. */
    private static final double SHORT_WAIT = 0.01;

    private final PlanSplits splits;
    private final Optional<SimulationCheck> full;
    private final Map<Integer, Optional<StationTally>> tallies = new HashMap<>();

    /** The figures come from the plan's own simulation if it has one, or else from a quick one. */
    ApproximationCheck(PlanSplits splits, Optional<SimulationCheck> full) {
        this.splits = splits;
        this.full = full;
    }

    /** Returns the findings without simulated figures. */
    static List<Finding> findings(PlanSplits splits) {
        List<Finding> findings = new ArrayList<>();
        IntPredicate isApproximate = i -> splits.effective(i).k() != 1
                && !splits.performance(Split.RECOMMENDED).isSimulated(i);
        IntToDoubleFunction wait = i -> splits.at(Split.RECOMMENDED, i).timeInQueue();
        IntFunction<Station> station = splits.plan().stations()::get;

        List<Integer> level =
                splits.where(i -> splits.placement(i).isHeldAt(Limit.SERVICE_LEVEL) && isApproximate.test(i));
        List<Integer> maxWait = splits.where(i -> isApproximate.test(i)
                && wait.applyAsDouble(i) > 0
                && (splits.effective(i).servers() > 1 || station.apply(i).losesJobs())
                && wait.applyAsDouble(i) >= station.apply(i).maxWait() * (1 - 1e-9 - splits.waitError(i)));
        List<Integer> understated = splits
                .where(i -> splits.waitError(i) > MILD_ERROR
                        && !maxWait.contains(i)
                        && wait.applyAsDouble(i)
                                > SHORT_WAIT * splits.effective(i).meanService())
                .stream()
                .sorted(Comparator.comparingDouble(
                        i -> -splits.at(Split.RECOMMENDED, i).jobsInQueue()))
                .toList();
        if (!level.isEmpty()) {
            findings.add(new Finding.LimitUnsure(Limit.SERVICE_LEVEL, level, 0, List.of()));
        }
        if (!maxWait.isEmpty()) {
            findings.add(new Finding.LimitUnsure(
                    Limit.MAX_WAIT,
                    maxWait,
                    maxWait.stream().mapToDouble(splits::waitError).max().orElseThrow(),
                    List.of()));
        }
        if (!understated.isEmpty()) {
            findings.add(new Finding.WaitsUnderstated(
                    understated,
                    splits.waitError(understated.get(0)),
                    wait.applyAsDouble(understated.get(0)),
                    List.of()));
        }
        return findings;
    }

    /** Adds the simulated figures to one of those findings, and returns any other as it is. */
    Finding withFigures(Finding finding) {
        if (finding instanceof Finding.LimitUnsure found) {
            return new Finding.LimitUnsure(
                    found.limit(),
                    found.stations(),
                    found.error(),
                    simulated(found.stations(), MAX_SIMULATED, found.limit()));
        } else if (finding instanceof Finding.WaitsUnderstated found) {
            return new Finding.WaitsUnderstated(
                    found.stations(), found.error(), found.meanWait(), simulated(found.stations(), 1, Limit.MAX_WAIT));
        }
        return finding;
    }

    private List<Finding.Simulated> simulated(List<Integer> stations, int most, Limit limit) {
        return stations.stream()
                .limit(most)
                .flatMap(i -> tallies
                        .computeIfAbsent(i, this::tally)
                        .filter(tally -> tally.jobs() > 0)
                        .map(tally -> new Finding.Simulated(
                                i,
                                limit,
                                limit == Limit.SERVICE_LEVEL
                                        ? 1 - tally.lateShare().mean()
                                        : tally.of(Measure.TIME_IN_QUEUE).mean()))
                        .stream())
                .toList();
    }

    /** Jobs that are sent at random leave the stations independent, so one can be simulated alone. */
    private Optional<StationTally> tally(int station) {
        if (full.isPresent()) {
            return full.filter(check -> check.simulation().schedule().settles())
                    .map(check -> check.recommended(station));
        }
        return splits.best.evaluator().simulateAlone(splits.flows(Split.RECOMMENDED), station, JOBS, 1);
    }
}
