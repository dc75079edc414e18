package org.queuesplit.internal.engine;

import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The splits that a result compares. */
public enum Split {
    RECOMMENDED,
    PROPORTIONAL,
    CURRENT,
    TIME_IN_SYSTEM,
    TIME_IN_QUEUE;

    /** Returns whether the others are compared with it. Every split that is no baseline is an optimum. */
    public boolean isBaseline() {
        return this == PROPORTIONAL || this == CURRENT;
    }

    /** Returns what this optimum minimizes. A baseline is judged by the plan's objective. */
    public Objective objective(Plan plan) {
        return switch (this) {
            case TIME_IN_SYSTEM -> Objective.TIME_IN_SYSTEM;
            case TIME_IN_QUEUE -> Objective.TIME_IN_QUEUE;
            case RECOMMENDED, PROPORTIONAL, CURRENT -> plan.objective();
        };
    }

    /** Returns whether it is an optimum that the recommended split stands for. Where jobs are lost, the least time is no aim. */
    public boolean repeatsRecommended(Plan plan) {
        return this != RECOMMENDED
                && !isBaseline()
                && (objective(plan) == plan.objective() || plan.objective() == Objective.LOST_SHARE);
    }
}
