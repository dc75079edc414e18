package org.queuesplit.internal.engine.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.advice.Investment.Change;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.flows.FlowOptimizer;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/**
 * Finds what each change to one station, and the best new skill, would gain. Each change that is returned has been solved
 * as the changed plan would be, so following it gives that figure. Where there are too many to solve them all, the most
 * promising of each kind are.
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
        return (now.optimum().isPresent() ? changes : affordable(changes))
                .stream()
                        .flatMap(change -> {
                            stopCheck.run();
                            return SolvedChange.of(plan, change, List.of()).stream();
                        })
                        .toList();
    }

    /** Where solving all would take too much effort, a short search from the present flows picks the most promising. */
    private List<ProposedChange> affordable(List<ProposedChange> changes) {
        long setUp = 100L * operation.types() * operation.stations();
        long affordable = Math.max(1, EFFORT_TO_SOLVE / (now.effort() + setUp));

        List<Measures> stations = now.performance().allocation().stations();
        List<ProposedChange> busiestFirst = changes.stream()
                .sorted(Comparator.comparingDouble(each -> each.skill().isPresent()
                        ? 0
                        : -stations.get(each.station()).utilization()))
                .toList();
        if (changes.size() <= affordable) {
            return busiestFirst;
        }
        Map<ProposedChange, Double> costs = new LinkedHashMap<>();
        long effort = 0;
        for (int i = 0;
                i < changes.size()
                        && (effort < EFFORT_TO_SCREEN || (operation.stations() <= FEW_STATIONS && i < FEW_STATIONS));
                i++) {
            FlowOptimizer search =
                    new FlowOptimizer(new Operation(busiestFirst.get(i).applyTo(plan)));
            costs.put(busiestFirst.get(i), search.valueNear(now.flows()));
            effort += search.effort() + setUp;
        }
        return costs.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .limit(Math.min(affordable, Investment.MAX_SCREENED))
                .toList();
    }
}
