package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.advice.JobTypeInvestments;
import org.queuesplit.internal.engine.jobtypes.BaselineFlows;
import org.queuesplit.internal.engine.jobtypes.BestFlows;
import org.queuesplit.internal.engine.jobtypes.FlowProblem;
import org.queuesplit.internal.engine.jobtypes.FlowProgramme;
import org.queuesplit.internal.engine.jobtypes.FlowSearch;
import org.queuesplit.internal.engine.jobtypes.NoFlowsException;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.JobTypeMeasures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The splits of a plan with job types. Each is a set of flows, by type and station. */
public final class JobTypeSplits extends PlanSplits {
    final FlowProblem problem;
    final BestFlows best;
    private final Map<Split, double[][]> flows = new EnumMap<>(Split.class);

    private JobTypeSplits(FlowProblem problem, Objective namedObjective) throws NoFlowsException {
        super(problem.mix().plan(), namedObjective);
        this.problem = problem;
        best = new FlowSearch(problem).best();
        add(Split.RECOMMENDED, best.flows());
        add(Split.PROPORTIONAL, BaselineFlows.proportional(mix()));
        for (Split split : List.of(Split.TIME_IN_SYSTEM, Split.TIME_IN_QUEUE)) {
            add(
                    split,
                    repeatsRecommended(split)
                            ? best.flows()
                            : bestOf(plan().toBuilder()
                                    .objective(split.objective(plan()))
                                    .build()));
        }
        currentRates()
                .flatMap(rates -> BaselineFlows.matching(mix(), rates))
                .ifPresent(found -> add(Split.CURRENT, found));
        if (!outsideLimits(Split.RECOMMENDED).isEmpty()
                || !IntStream.range(0, mix().types()).allMatch(this::isFollowable)) {
            throw new IllegalStateException("The flows failed their own check");
        }
    }

    static JobTypeSplits solve(Plan plan, Objective namedObjective) throws UnsolvablePlanException {
        FlowProblem problem = new FlowProblem(plan);
        List<Finding> reasons = PlanFindings.notWithJobTypes(problem.mix());
        if (!reasons.isEmpty()) {
            throw new UnsolvablePlanException(reasons, Double.NaN);
        }
        try {
            return new JobTypeSplits(problem, namedObjective);
        } catch (NoFlowsException e) {
            throw new UnsolvablePlanException(
                    e.reasons().stream()
                            .<Finding>map(Finding.TypesDoNotFit::new)
                            .toList(),
                    FlowProgramme.mostArrivals(problem));
        }
    }

    /** Returns the best flows of a plan that the recommended ones also fit. */
    double[][] bestOf(Plan other) {
        return new FlowSearch(new FlowProblem(other)).bestBeside(best.flows());
    }

    private void add(Split split, double[][] found) {
        flows.put(split, found);
        put(split, figuresOf(found));
    }

    Figures figuresOf(double[][] found) {
        return figuresOf(ParallelStations.mixed(mix(), found), Operation.rates(found));
    }

    private boolean isFollowable(int type) {
        double[] row = best.flows()[type];
        return Math.abs(Arrays.stream(row).sum() - mix().arrivals(type)) <= 1e-12 * mix().arrivals(type)
                && where(i -> row[i] < 0 || (row[i] > 0 && !mix().canDo(type, i)))
                        .isEmpty()
                && !divides(Split.RECOMMENDED, type);
    }

    public Operation mix() {
        return problem.mix();
    }

    /** Returns a split's flows, by type and station. */
    public double[][] flows(Split split) {
        return requireNonNull(flows.get(split));
    }

    /** Returns where a type goes under a split, and its times there. */
    public JobTypeMeasures measures(Split split, int type) {
        double[] row = flows(split)[type];
        double rate = Arrays.stream(row).sum();
        double waiting = 0;
        double service = 0;
        for (int i : where(station -> row[station] > 0)) {
            waiting += row[i] * at(split, i).timeInQueue();
            service += row[i] * mix().meanService(type, i);
        }
        return new JobTypeMeasures(
                mix().arrivals(type), Arrays.stream(row).boxed().toList(), (waiting + service) / rate, waiting / rate);
    }

    /** Returns by what share the best of all splits may beat the recommended one: 0 if that is proven best, empty if unknown. */
    public OptionalDouble gap() {
        return best.gap();
    }

    /** Returns the types that are to be kept together, but that a split divides. */
    public List<Integer> divided(Split split) {
        return IntStream.range(0, mix().types())
                .filter(j -> divides(split, j))
                .boxed()
                .toList();
    }

    private boolean divides(Split split, int type) {
        return plan().jobTypes().get(type).keepTogether()
                && Arrays.stream(flows(split)[type]).filter(flow -> flow > 0).count() > 1;
    }

    @Override
    public boolean isAllowed(Split split) {
        return super.isAllowed(split) && divided(split).isEmpty();
    }

    @Override
    public List<Integer> outsideLimits(Split split) {
        return where(
                i -> !problem.allows(i, at(split, i).arrivals(), at(split, i).utilization()));
    }

    @Override
    public Placement placement(int station) {
        return problem.place(
                station,
                at(Split.RECOMMENDED, station).arrivals(),
                effective(station).serviceRate());
    }

    @Override
    Rule routing(Split split) {
        return new Rule.AtRandom(flows(split));
    }

    @Override
    Tradeoffs tradeoffs() {
        return Tradeoffs.of(this);
    }

    @Override
    List<Investment> investments() {
        return new JobTypeInvestments(problem, best).ranked();
    }
}
