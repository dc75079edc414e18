package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.rotation.RotationSearch;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.model.Measure;

/**
 * Chooses a rotation that is easy to follow and loses to no rival. The rivals are the recommended split at random, and
 * each baseline in turn that keeps the limits. Where the figures are estimates and close, a simulation has the last word.
 * Where the estimates are only rough, it decides alone.
 */
final class RotationChoice {
    /** A rotation that is too long to follow easily must cut the waiting by more than this. */
    private static final double WORTH_A_LONG_ONE = 0.1;

    /** A lead of this share of the waiting is beyond the estimates' error. */
    private static final double CLEAR_LEAD = 0.25;

    /**
     * From this load on, the estimates of unweighted means are good enough for a smaller lead. On random plans of 2 to 8 stations with k from 0 to 4,
     * a simulation of 640,000 jobs refuted none of 705 leads of 0.02 to 0.25, against one in twenty under 60% load.
     */
    private static final double HIGH_LOAD = 0.7;

    private static final double CLEAR_LEAD_IN_HIGH_LOAD = 0.02;

    /** In one simulation of both, a candidate may lose to a rival by this share of the waiting through chance alone. */
    private static final double BY_CHANCE = 0.01;

    /** A cycle that keeps a limit on waiting only in turn must keep it by this share in the simulation. */
    private static final double ROOM_FOR_CHANCE = 0.05;

    private static final int MAX_SIMULATED = 4;
    private static final double JOBS = 320_000;

    private final PlanSplits splits;
    private final List<RotationCandidate> rivals;

    /** The first rival must be the recommended split at random. */
    RotationChoice(PlanSplits splits, List<RotationCandidate> rivals) {
        this.splits = splits;
        this.rivals = rivals;
    }

    /** A rival that is a rotation itself may be chosen too. Returns nothing if all lose. */
    Optional<RotationCandidate> among(List<Rule.InTurn> finalists) {
        List<RotationCandidate> left = new ArrayList<>(
                rivals.stream().filter(rival -> rival.rotation().isPresent()).toList());
        for (Rule.InTurn rotation : finalists) {
            if (left.stream().noneMatch(known -> known.rotation().orElseThrow().hasTheCyclesOf(rotation))) {
                left.add(RotationCandidate.following(splits, rotation));
            }
        }
        Map<RotationCandidate, RotationCandidate> seen =
                maySimulate() && RotationAnalysis.hasRoughEstimates(splits) ? simulated(left) : Map.of();
        return seen.isEmpty() ? byEstimates(left) : bySimulation(left, seen);
    }

    /** A simulation plays only the typed figures, so it cannot judge a cycle that allows for an uncertainty. */
    private boolean maySimulate() {
        return splits.best.evaluator().maySimulate() && !splits.best.allowsForUncertainty();
    }

    private Optional<RotationCandidate> byEstimates(List<RotationCandidate> left) {
        left.removeIf(
                candidate -> !keepsLimitsAtRandom(candidate) || rivals.stream().anyMatch(candidate::losesTo));
        List<RotationCandidate> preferred = new ArrayList<>();
        while (!left.isEmpty() && preferred.size() < MAX_SIMULATED) {
            preferred.add(easiestOfTheBest(left));
            left.remove(preferred.get(preferred.size() - 1));
        }
        left.stream().filter(rivals::contains).forEach(preferred::add);
        return preferred.stream().filter(this::holdsUp).findFirst();
    }

    /**
     * Returns each candidate and rival whose queues settle soon enough, with its simulated figures. Returns none if there is
     * nothing to choose, or if too few jobs wait or are lost to tell them apart.
     */
    private Map<RotationCandidate, RotationCandidate> simulated(List<RotationCandidate> candidates) {
        List<RotationCandidate> all = Stream.concat(rivals.stream(), candidates.stream())
                .distinct()
                .filter(each -> !each.performance().allocation().isOverloaded()
                        && Simulation.settlesWithin(splits.operation(), each.rule(), JOBS))
                .toList();
        Map<RotationCandidate, RotationCandidate> seen = new LinkedHashMap<>();
        if (!all.contains(rivals.get(0))
                || candidates.stream().noneMatch(all::contains)
                || rivals.get(0).rank() < 0) {
            return seen;
        }
        Simulation simulation = Simulation.quick(
                        splits.operation(),
                        all.stream().map(RotationCandidate::rule).toList(),
                        JOBS,
                        2)
                .orElseThrow();
        StationTally atRandom = simulation.total(0);
        ConfidenceInterval telling = splits.losesJobs() ? atRandom.lostShare() : atRandom.of(Measure.TIME_IN_QUEUE);
        if (telling.halfWidth() < CLEAR_LEAD * telling.mean()) {
            IntStream.range(0, all.size())
                    .forEach(i -> seen.put(all.get(i), all.get(i).with(splits, measured(simulation, i, all.get(i)))));
        }
        return seen;
    }

    private Optional<RotationCandidate> bySimulation(
            List<RotationCandidate> candidates, Map<RotationCandidate, RotationCandidate> seen) {
        List<RotationCandidate> toBeat =
                rivals.stream().map(seen::get).filter(Objects::nonNull).toList();
        List<RotationCandidate> left = candidates.stream()
                .map(seen::get)
                .filter(Objects::nonNull)
                .filter(each ->
                        keepsLimitsAtRandom(each) || splits.best.keepsLimits(each.performance(), ROOM_FOR_CHANCE))
                .filter(each ->
                        toBeat.stream().allMatch(rival -> each.rank() <= rival.rank() + BY_CHANCE * rival.scale()))
                .toList();
        if (left.isEmpty()) {
            return Optional.empty();
        }
        Rule chosen = easiestOfTheBest(left).rule();
        return candidates.stream().filter(each -> each.rule().equals(chosen)).findFirst();
    }

    /** Returns whether a candidate's shares keep the limits when sent at random. Only a cycle for job types may fail that. */
    private boolean keepsLimitsAtRandom(RotationCandidate candidate) {
        return !splits.operation().hasJobTypes()
                || rivals.stream().anyMatch(rival -> rival.rule().equals(candidate.rule()))
                || splits.best.missByFormulas(new Rule.AtRandom(candidate.rule().flows())) == 0;
    }

    private static RotationCandidate easiestOfTheBest(List<RotationCandidate> candidates) {
        Comparator<RotationCandidate> byRank = Comparator.comparingDouble(RotationCandidate::rank);
        RotationCandidate best = Collections.min(candidates, byRank);
        RotationCandidate target = candidates.stream()
                .filter(each -> each.rank() <= best.rank() + WORTH_A_LONG_ONE * best.scale())
                .min(Comparator.comparingInt(
                                (RotationCandidate each) -> (each.length() - 1) / RotationSearch.EASY_LENGTH)
                        .thenComparing(byRank))
                .orElse(best);
        return candidates.stream()
                .filter(each -> each.rank() <= target.rank() + RotationSearch.WORTH_IT * target.scale())
                .min(Comparator.comparingInt(RotationCandidate::length).thenComparing(byRank))
                .orElseThrow();
    }

    /** A simulation cannot order the splits whose value is 0, nor those that use one station. */
    private boolean isSettled(RotationCandidate candidate, RotationCandidate rival) {
        return candidate.equals(rival)
                || (candidate.isExact() && rival.isExact())
                || (rival.rule() instanceof Rule.Evenly && !splits.operation().hasJobTypes())
                || candidate.length() == 1
                || rival.rank() < 0
                || candidate.rank() < rival.rank() - clearLead() * rival.scale();
    }

    private double clearLead() {
        boolean isPlainMean = splits.objective().measure().isPresent()
                && !splits.isWeighted()
                && !splits.operation().hasJobTypes();
        return isPlainMean && splits.get(Split.RECOMMENDED).total().utilization() >= HIGH_LOAD
                ? CLEAR_LEAD_IN_HIGH_LOAD
                : CLEAR_LEAD;
    }

    /** Returns whether no close rival beats it by more than chance. Queues that settle too slowly to simulate go by the estimates. */
    private boolean holdsUp(RotationCandidate candidate) {
        List<RotationCandidate> close =
                rivals.stream().filter(rival -> !isSettled(candidate, rival)).toList();
        List<RotationCandidate> all =
                Stream.concat(Stream.of(candidate), close.stream()).toList();
        return close.isEmpty()
                || !maySimulate()
                || Simulation.quick(
                                splits.operation(),
                                all.stream().map(RotationCandidate::rule).toList(),
                                JOBS,
                                1)
                        .map(simulation -> close.stream().noneMatch(rival -> loses(simulation, all, candidate, rival)))
                        .orElse(true);
    }

    private boolean loses(
            Simulation simulation, List<RotationCandidate> all, RotationCandidate candidate, RotationCandidate rival) {
        ObjectiveFunction objective = splits.best.objective();
        Performance theirs = measured(simulation, all.indexOf(rival), rival);
        double toBeat = objective.value(theirs);
        double chance = simulation
                        .improvement(Measure.TIME_IN_QUEUE, all.indexOf(rival), all.indexOf(candidate))
                        .halfWidth()
                / 2;
        if (splits.losesJobs()) {
            // Losses are far fewer than waits, and so less sure.
            chance = simulation.total(all.indexOf(rival)).lostShare().halfWidth() / theirs.lostShare();
        }
        return toBeat > 0
                && objective.value(measured(simulation, all.indexOf(candidate), candidate))
                        > toBeat + chance * objective.scaleOfGains(theirs, toBeat);
    }

    private Performance measured(Simulation simulation, int index, RotationCandidate candidate) {
        return splits.best.evaluator().bySimulation(simulation, index, candidate.rule());
    }
}
