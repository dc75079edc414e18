package org.queuesplit.internal.engine.optimize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.flows.FlowProblem;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;

/**
 * The best split that was found for an operation, with its figures and how sure it is.
 *
 * @param searched the operation with the limits that the search was given, which allow for the errors of its formulas
 * @param flows by type and station
 * @param bounds the interval that the limits leave for each station, at the mix of job types that it gets
 * @param defaultCap the cap on utilization that the objective sets where the planner has not; 1 if it needs none
 * @param gap by what share of the objective another split may be better: 0 if this is proven best, empty if there is no bound
 * @param optimum the marginal costs by which it was found, which a plan with job types does not have
 * @param effort the arithmetic that a search for flows took
 */
public record BestSplit(
        Evaluator evaluator,
        Operation searched,
        double[][] flows,
        Performance performance,
        ArrivalBounds bounds,
        double defaultCap,
        OptionalDouble gap,
        Optional<Optimum> optimum,
        long effort) {

    public Operation operation() {
        return evaluator.operation();
    }

    public ObjectiveFunction objective() {
        return ObjectiveFunction.of(operation().plan());
    }

    /** Returns the objective's value. */
    public double value() {
        return objective().value(performance);
    }

    /** Returns whether the search has allowed for an uncertainty. */
    public boolean allowsForUncertainty() {
        return searched.allowance() > 0;
    }

    /** Returns a rule's figures by the formulas, as means over the cases that the search has allowed for. */
    public Performance overAllCases(Rule rule) {
        return allowsForUncertainty()
                ? evaluator.estimate(
                        rule, ParallelStations.mixed(searched, rule.flows()).allowingFor(searched))
                : evaluator.byFormulas(rule);
    }

    /** The marginal costs are made equal to the last digit, while a search for flows stops a little short of a limit. */
    public Placement placement(int station) {
        return bounds.place(
                station, performance.rates()[station], optimum.isPresent() ? 1e-12 : FlowProblem.NEAR_A_LIMIT);
    }

    public boolean keepsLimits() {
        return outsideLimits(performance).isEmpty();
    }

    /** Returns the stations that any split of this operation overloads, or at which it breaks a limit or the default cap. */
    public List<Integer> outsideLimits(Performance other) {
        return operation().where(i -> miss(other, i, operation().limits(i)) > 0);
    }

    /** Returns by how much the formulas have a rule miss the limits that the search was given, summed over the stations. */
    public double missByFormulas(Rule rule) {
        Performance formulas = evaluator.byFormulas(rule);
        return formulas.stations().sum(i -> miss(formulas, i, searched.limits(i)));
    }

    /**
     * Returns whether simulated figures keep all limits, and those on waiting with room for the simulation's error.
     *
     * @param room the share by which waits and late shares must stay below their limits
     */
    public boolean keepsLimits(Performance simulated, double room) {
        return operation()
                .where(i -> miss(simulated, i, operation().limits(i).allowing(1 - room)) > 0)
                .isEmpty();
    }

    private double miss(Performance other, int station, StationLimits limits) {
        double capacity = other.stations().get(station).capacity();
        return other.miss(
                station,
                limits.cappedAt(
                        Math.max(defaultCap, capacity == 0 ? 0 : limits.minArrivals() / capacity),
                        operation().station(station)),
                operation().plan().targetWait().orElse(0));
    }

    /** Returns another split in place of this one, where evaluating both has shown that one to be better. */
    public BestSplit replacedBy(double[][] other, Performance its) {
        return new BestSplit(evaluator, searched, other, its, boundsAt(its), defaultCap, gap, optimum, effort);
    }

    /** Returns the intervals that the limits leave at the mix of job types of another split. */
    public ArrivalBounds boundsAt(Performance other) {
        return optimum.isPresent() ? bounds : boundsOf(searched, other, defaultCap);
    }

    static ArrivalBounds boundsOf(Operation operation, Performance split, double cap) {
        return ArrivalBounds.of(
                        split.stations(),
                        operation::limits,
                        operation.plan().targetWait().orElse(0))
                .withDefaultCap(split.stations(), operation::limits, cap);
    }

    BestSplit evaluatedBy(Evaluator other) {
        return new BestSplit(other, searched, flows, other.atRandom(flows), bounds, defaultCap, gap, optimum, effort);
    }
}
