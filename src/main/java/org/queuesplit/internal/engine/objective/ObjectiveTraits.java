package org.queuesplit.internal.engine.objective;

import java.util.Optional;
import org.queuesplit.model.Measure;

/** What kind of figure an objective is. This is all that a report may ask of one. */
public interface ObjectiveTraits {
    /** Returns the measure of all stations together that it equals, if it is one and no weights are given. */
    default Optional<Measure> measure() {
        return Optional.empty();
    }

    default boolean countsService() {
        return measure().equals(Optional.of(Measure.TIME_IN_SYSTEM));
    }

    default boolean countsWeights() {
        return true;
    }

    /** Returns whether it counts long waits, and not means. Its marginal cost is then in jobs, and not a time. */
    default boolean countsLongWaits() {
        return false;
    }

    /** Returns whether it counts lost jobs. Its marginal cost is then in jobs too. */
    default boolean countsLostJobs() {
        return false;
    }

    /** Returns whether its value is a share of all jobs, and not a time. */
    default boolean isShare() {
        return false;
    }

    /** Returns whether it is a percentile of the waits. Its marginal cost then depends on its value. */
    default boolean isPercentile() {
        return false;
    }
}
