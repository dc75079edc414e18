package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The mathematics of one {@link Objective}. */
public interface ObjectiveFunction extends ObjectiveTraits {
    /** Returns the function of the objective that the plan names. */
    static ObjectiveFunction of(Plan plan) {
        return of(plan.objective(), plan);
    }

    static ObjectiveFunction of(Objective objective, Plan plan) {
        return switch (objective) {
            case TIME_IN_SYSTEM -> new TimeInSystem();
            case TIME_IN_QUEUE -> new TimeInQueue();
            case LATE_SHARE -> new LateShare(plan.targetWait().orElseThrow());
            case PERCENTILE_WAIT -> new PercentileWait(plan.percentile());
            case WORST_WAIT -> new WorstWait();
            case LOST_SHARE -> new LostShare();
        };
    }

    double value(Performance waits);

    /** Returns what the best split makes equal at all stations. Takes the best value so far, which a percentile and the lost share need. */
    MarginalCost marginalCost(DoubleSupplier value);

    /** Returns whether it adds the stations' terms up, and does not take the worst of them. */
    default boolean isSum() {
        return true;
    }

    /** Returns whether its optimum can give up on one station and fill it, so that utilization needs a cap. */
    default boolean needsDefaultCap() {
        return countsLongWaits();
    }

    /** Returns the value, or below 0 a figure that orders the splits whose value is 0. */
    default double rank(Performance waits) {
        return value(waits);
    }

    /** Returns the size against which a gain from dispatching is judged. Takes the {@link #rank}. */
    default double scaleOfGains(Performance waits, double value) {
        return value;
    }
}
