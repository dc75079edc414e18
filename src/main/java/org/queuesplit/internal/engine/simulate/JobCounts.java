package org.queuesplit.internal.engine.simulate;

import org.jspecify.annotations.Nullable;
import org.queuesplit.model.Measure;

/** The sums over the jobs of one station, of one job type, or of all together. */
public final class JobCounts {
    long jobs;
    long lost;
    long late;
    double waiting;
    double waitingOfLost;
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

    JobCounts() {}

    void addGap(double gap) {
        if (gaps < firstGaps.length) {
            firstGaps[(int) gaps] = gap;
        }
        gaps++;
        gapSum += gap;
        gapSquares += gap * gap;
    }

    void addServed(double wait, double duration, boolean isLate) {
        if (served() < firstServices.length) {
            firstServices[(int) served()] = duration;
        }
        jobs++;
        late += isLate ? 1 : 0;
        waiting += wait;
        service += duration;
        serviceSquares += duration * duration;
    }

    /** A lost job counts as late. */
    void addLost(double wait) {
        jobs++;
        lost++;
        late++;
        waiting += wait;
        waitingOfLost += wait;
    }

    /** Adds another's sums, but not its histogram or its first times. */
    void addAll(JobCounts other) {
        jobs += other.jobs;
        lost += other.lost;
        late += other.late;
        waiting += other.waiting;
        waitingOfLost += other.waitingOfLost;
        service += other.service;
        serviceSquares += other.serviceSquares;
        gaps += other.gaps;
        gapSum += other.gapSum;
        gapSquares += other.gapSquares;
    }

    /** Returns the time that all jobs have spent in the system or in the queue, whichever the measure is about. */
    double time(Measure measure) {
        return waiting + (measure == Measure.JOBS_IN_SYSTEM || measure == Measure.TIME_IN_SYSTEM ? service : 0);
    }

    public long served() {
        return jobs - lost;
    }

    public long lost() {
        return lost;
    }

    public double waitingOfServed() {
        return waiting - waitingOfLost;
    }

    public double service() {
        return service;
    }
}
