package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** One station under one routing in one replication: first come, first served, and what it has seen since the warm-up. */
final class SimulatedStation {
    private static final int FIRST_SERVERS = 1024;

    /** When each server is next free, as a heap with the earliest first. Of a large team, only those needed so far. */
    private double[] free;

    private final int wholeServers;

    /** The share of the time that one more server is on duty, and when that one is next free. */
    private final double partTime;

    private double partTimerFree;

    /** When each waiting job will leave the queue. It is kept only where the room is limited. */
    private final PriorityQueue<Double> waitingUntil = new PriorityQueue<>();

    private double lastArrival = Double.NaN;

    long jobs;
    long lost;
    long late;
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

    SimulatedStation(double servers) {
        wholeServers = (int) servers;
        free = new double[Math.min(wholeServers, FIRST_SERVERS)];
        partTime = servers - wholeServers;
        partTimerFree = partTime > 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Returns how long a job that arrives now would wait for a server. */
    double waitAt(double now) {
        double next = free[0] < partTimerFree ? free[0] : partTimerFree;
        return next > now ? next - now : 0;
    }

    /** Lets a job wait for some time, and returns false if there is no room for it. */
    boolean admit(double now, double wait, int room) {
        while (!waitingUntil.isEmpty() && waitingUntil.peek() <= now) {
            waitingUntil.remove();
        }
        return waitingUntil.size() < room && waitingUntil.add(now + wait);
    }

    /** Starts a job as soon as a server is free. The part-timer is asked last, and is away for a while after each job. */
    void take(double now, double duration) {
        if (free[0] > now && partTimerFree < free[0]) {
            partTimerFree = Math.max(now, partTimerFree) + duration / partTime;
            return;
        }
        double end = (free[0] > now ? free[0] : now) + duration;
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
        if (free.length < wholeServers && free[0] > now) {
            free = Arrays.copyOf(free, Math.min(wholeServers, 2 * free.length));
            // A sorted array is a heap.
            Arrays.sort(free);
        }
    }

    /** Keeps only what it has seen. */
    void finish() {
        free = new double[0];
    }

    void arrivedEarly(double now) {
        lastArrival = now;
    }

    long served() {
        return jobs - lost;
    }

    /** Takes a duration of 0 for a job that is lost. */
    void count(double now, double wait, double duration, boolean isLost, boolean isLate) {
        if (!isLost && served() < firstServices.length) {
            firstServices[(int) served()] = duration;
        }
        jobs++;
        lost += isLost ? 1 : 0;
        late += isLate ? 1 : 0;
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
