package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.advice.Investment.Change;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/**
 * Finds what each change to one station, and the best new skill, would gain. Each change that is returned has a split that gives
 * its figure. Where there are too many changes to solve them all, the most promising of each kind are.
 */
public final class InvestmentSearch {
    /** From so many stations on, the kinds of change are searched on several cores, as they are with job types or lost jobs. */
    private static final int MANY_STATIONS = 1000;

    /** The arithmetic that the searches for flows may take for each kind of change: to solve, and to choose what to solve. */
    private static final long EFFORT_TO_SOLVE = 80_000_000;

    private static final long EFFORT_TO_SCREEN = 30_000_000;

    /** Of so few stations, each gets its short search, whatever the effort. */
    private static final int FEW_STATIONS = 8;

    private final BestSplit now;
    private final Operation operation;
    private final Plan plan;
    private final double valueNow;

    public InvestmentSearch(BestSplit now) {
        this.now = now;
        operation = now.operation();
        plan = operation.plan();
        valueNow = now.value();
    }

    /** Returns the changes that were solved, the best first. Of new skills there is one at most. */
    public List<Investment> ranked() {
        List<Change> kinds = List.of(Change.SKILL, Change.SERVER, Change.SPEED, Change.STEADINESS);
        boolean takesLong = operation.stations() >= MANY_STATIONS || operation.hasJobTypes() || plan.losesJobs();
        Executor helpers = takesLong ? ParallelRuns.ALL_CORES : ParallelRuns.NO_HELPERS;
        return ParallelRuns.of(kinds.size(), helpers, (kind, check) -> ofKind(kinds.get(kind), check)).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Investment::value))
                .toList();
    }

    private List<Investment> ofKind(Change kind, Runnable stopCheck) {
        boolean isSkill = kind == Change.SKILL;
        return checked(
                        solved(isSkill ? NewSkills.of(now) : atEachStation(kind), stopCheck),
                        isSkill ? 1 : Investment.MAX_SIMULATED,
                        stopCheck)
                .stream()
                .map(each -> each.against(valueNow))
                // A search that proves nothing, and a simulation, may end a little higher by chance.
                .filter(each -> each.gain() >= (isSkill ? 1e-6 : 0)
                        || (now.optimum().isPresent()
                                && each.method() != EvaluationMethod.SIMULATED
                                && !now.evaluator().simulates()))
                .sorted(Comparator.comparingDouble(Investment::value))
                .limit(isSkill ? 1 : Long.MAX_VALUE)
                .toList();
    }

    /** Of the changes whose figures need a simulation, keeps only the best few by the formulas, and simulates those. */
    private List<SolvedChange> checked(List<SolvedChange> byFormulas, int most, Runnable stopCheck) {
        Evaluator evaluator = now.evaluator();
        return Stream.concat(
                        byFormulas.stream().filter(each -> !each.needsSimulation(evaluator)),
                        byFormulas.stream()
                                .filter(each -> each.needsSimulation(evaluator))
                                .sorted(Comparator.comparingDouble(SolvedChange::value))
                                .limit(most)
                                .flatMap(each -> {
                                    stopCheck.run();
                                    return each.simulated(evaluator).stream();
                                }))
                .toList();
    }

    /** Opening a station that loses jobs would change the objective, unless the plan loses jobs already. */
    private List<ProposedChange> atEachStation(Change kind) {
        return operation
                .where(i -> kind.suits(operation.station(i))
                        && (now.objective().countsLostJobs()
                                || !kind.applyTo(operation.station(i)).losesJobs()))
                .stream()
                .map(i -> new ProposedChange(i, kind, Optional.empty()))
                .toList();
    }

    private List<SolvedChange> solved(List<ProposedChange> changes, Runnable stopCheck) {
        if (now.optimum().isPresent() && operation.stations() > Investment.MAX_UNSCREENED) {
            return new MarginalCostScreening(now, now.optimum().get()).best(changes, stopCheck);
        }
        if (now.optimum().isPresent()) {
            return fully(changes, stopCheck);
        }
        long affordable = Math.max(1, EFFORT_TO_SOLVE / (now.effort() + setUp()));
        List<Measures> stations = now.performance().allocation().stations();
        List<ProposedChange> busiestFirst = changes.stream()
                .sorted(Comparator.comparingDouble(each -> each.skill().isPresent()
                        ? 0
                        : -stations.get(each.station()).utilization()))
                .toList();
        if (changes.size() <= affordable) {
            return fully(busiestFirst, stopCheck);
        }
        List<SolvedChange> promising = byShortSearches(busiestFirst, stopCheck);
        // The other objectives and limits make a full search so slow that it would leave only one change of a kind.
        boolean isQuick =
                now.objective().measure().isPresent() && now.evaluator().formulasHold();
        return isQuick
                ? fully(
                        promising.stream()
                                .limit(affordable)
                                .map(SolvedChange::change)
                                .toList(),
                        stopCheck)
                : promising;
    }

    private List<SolvedChange> fully(List<ProposedChange> changes, Runnable stopCheck) {
        List<SolvedChange> solved = new ArrayList<>();
        for (ProposedChange change : changes) {
            stopCheck.run();
            SolvedChange.of(plan, change, List.of()).ifPresent(solved::add);
        }
        return solved;
    }

    /** Returns the effort of setting a changed plan up. */
    private long setUp() {
        return 100L * operation.types() * operation.stations();
    }

    /** Returns the best few that a short search from the present flows finds, the best first. */
    private List<SolvedChange> byShortSearches(List<ProposedChange> changes, Runnable stopCheck) {
        int atLeast = operation.stations() <= FEW_STATIONS ? FEW_STATIONS : 1;
        List<SolvedChange> found = new ArrayList<>();
        long effort = 0;
        for (int i = 0; i < changes.size() && (effort < EFFORT_TO_SCREEN || i < atLeast); i++) {
            stopCheck.run();
            ProposedChange change = changes.get(i);
            Optional<BestSplit> split = SplitSearch.near(new Operation(change.applyTo(plan)), now);
            split.ifPresent(each -> found.add(new SolvedChange(change, each, each.value())));
            effort += split.map(BestSplit::effort).orElse(now.effort()) + setUp();
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(SolvedChange::value))
                .limit(Investment.MAX_SCREENED)
                .toList();
    }
}
