package org.queuesplit.internal.engine.simulate;

import org.jspecify.annotations.Nullable;

/** One station under one routing in one replication: first come, first served, and what it has seen since the warm-up. */
final class SimulatedStation {
    /** When each server is next free, as a heap with the earliest first. */
    private final double[] free;

    private double lastArrival = Double.NaN;

    long jobs;
    double waiting;
    double service;
    double serviceSquares;
    long gaps;
    double gapSum;
    double gapSquares;

    @Nullable
    WaitHistogram waits;

    /** The first gaps and service times, for the tests of fit. */
    double[] firstGaps = {};

    double[] firstServices = {};

    SimulatedStation(int servers) {
        free = new double[servers];
    }

    /** Starts a job as soon as a server is free, and returns its wait. */
    double take(double now, double duration) {
        double start = free[0] > now ? free[0] : now;
        double end = start + duration;
        int slot = 0;
        for (int child = 1; child < free.length; child = 2 * slot + 1) {
            child += child + 1 < free.length && free[child + 1] < free[child] ? 1 : 0;
            if (free[child] >= end) {
                break;
            }
            free[slot] = free[child];
            slot = child;
        }
        free[slot] = end;
        return start - now;
    }

    void arrivedEarly(double now) {
        lastArrival = now;
    }

    void count(double now, double wait, double duration) {
        if (jobs < firstServices.length) {
            firstServices[(int) jobs] = duration;
        }
        jobs++;
        waiting += wait;
        service += duration;
        serviceSquares += duration * duration;
        double gap = now - lastArrival;
        lastArrival = now;
        if (gap >= 0) {
            if (gaps < firstGaps.length) {
                firstGaps[(int) gaps] = gap;
            }
            gaps++;
            gapSum += gap;
            gapSquares += gap * gap;
        }
    }
}
