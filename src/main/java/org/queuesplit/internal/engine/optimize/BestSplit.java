package org.queuesplit.internal.engine.optimize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.split.Optimum;

/**
 * The best split that was found for an operation, with its figures and how sure it is.
 *
 * @param flows by type and station
 * @param bounds the interval that the limits leave for each station, at the mix of job types that it gets
 * @param defaultCap the cap on utilization that the objective sets where the planner has not; 1 if it needs none
 * @param gap by what share of the objective another split may be better: 0 if this is proven best, empty if there is no bound
 * @param optimum the marginal costs that prove it, which a plan with job types does not have
 * @param effort the arithmetic that a search for flows took
 */
public record BestSplit(
        Evaluator evaluator,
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
        return ObjectiveFunction.of(operation().plan().objective(), operation().plan());
    }

    /** Returns the objective's value. */
    public double value() {
        return objective().value(performance);
    }

    /** The marginal costs are made equal to the last digit, while a search for flows stops a little short of a limit. */
    public Placement placement(int station) {
        return bounds.place(station, performance.rates()[station], optimum.isPresent() ? 1e-12 : 1e-7);
    }

    /** Returns the stations that any split of this operation overloads, or at which it breaks a limit or the default cap. */
    public List<Integer> outsideLimits(Performance other) {
        Operation operation = operation();
        double target = operation.plan().targetWait().orElse(0);
        return operation.where(i -> !other.keeps(i, operation.limits(i), target) || isOverTheCap(other, i));
    }

    private boolean isOverTheCap(Performance other, int station) {
        StationLimits limits = operation().limits(station);
        double most = Math.max(
                limits.minArrivals(), defaultCap * other.stations().get(station).capacity());
        return limits.maxUtilization() == 1
                && !operation().station(station).losesJobs()
                && other.rates()[station] > most * (1 + 1e-9);
    }

    /** Returns the intervals that the limits leave at the mix of job types of another split. */
    public ArrivalBounds boundsAt(Performance other) {
        return optimum.isPresent()
                ? bounds
                : ArrivalBounds.of(
                        other.stations(),
                        operation()::limits,
                        operation().plan().targetWait().orElse(0));
    }
}
