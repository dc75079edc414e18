package org.queuesplit.model;

/**
 * The long-run means of one station, or of all stations together. Where a station is overloaded, its four queue
 * measures are infinite, and so are the totals. Where jobs are lost, the times are means over all that arrive.
 *
 * @param arrivals jobs per time unit
 * @param utilization the jobs that are served ÷ effective capacity
 * @param jobsInSystem Ls, waiting or in service
 * @param timeInSystem Ws; in a total, weighted by arrivals
 * @param jobsInQueue Lq
 * @param timeInQueue Wq; in a total, weighted by arrivals
 */
public record Measures(
        double arrivals,
        double utilization,
        double jobsInSystem,
        double timeInSystem,
        double jobsInQueue,
        double timeInQueue) {}
