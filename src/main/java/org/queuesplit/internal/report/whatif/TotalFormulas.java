package org.queuesplit.internal.report.whatif;

import org.queuesplit.model.Measure;

/** The totals of one split, as formulas. Times are in the plan's unit. */
record TotalFormulas(Formula jobsInSystem, Formula jobsInQueue, Formula arrivals) {
    Formula of(Measure measure, WhatIfFormats scale) {
        return switch (measure) {
            case JOBS_IN_SYSTEM -> jobsInSystem;
            case TIME_IN_SYSTEM ->
                jobsInSystem.over(arrivals).times(scale.times().system().factor());
            case JOBS_IN_QUEUE -> jobsInQueue;
            case TIME_IN_QUEUE -> jobsInQueue.over(arrivals).times(scale.waitFactor());
        };
    }
}
