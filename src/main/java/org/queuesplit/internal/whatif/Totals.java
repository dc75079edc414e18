package org.queuesplit.internal.whatif;

import org.queuesplit.model.Measure;

/** The totals of one split, as formulas. Times are in the plan's unit. */
record Totals(Term jobsInSystem, Term jobsInQueue, Term arrivals) {
    Term of(Measure measure, Scale scale) {
        return switch (measure) {
            case JOBS_IN_SYSTEM -> jobsInSystem;
            case TIME_IN_SYSTEM ->
                jobsInSystem.over(arrivals).times(scale.times().system().factor());
            case JOBS_IN_QUEUE -> jobsInQueue;
            case TIME_IN_QUEUE -> jobsInQueue.over(arrivals).times(scale.waitFactor());
        };
    }
}
