package org.queuesplit.model;

import java.util.List;

/**
 * Where one job type goes, and how long its jobs take. The times are NaN if none arrives.
 *
 * @param arrivals jobs per time unit
 * @param flows what each station gets of them, in the plan's order
 * @param timeInSystem Ws
 * @param timeInQueue Wq
 */
public record JobTypeMeasures(double arrivals, List<Double> flows, double timeInSystem, double timeInQueue) {
    public JobTypeMeasures {
        flows = List.copyOf(flows);
    }
}
