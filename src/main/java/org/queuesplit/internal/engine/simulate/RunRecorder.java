package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.operation.Operation;

/** Counts what becomes of the jobs under one rule in one run. Those that arrive during the warm-up are left out. */
final class RunRecorder {
    /** Up to so many stations, each has percentiles and tests of fit of its own. */
    static final int MAX_DETAILED = 100;

    private static final int SAMPLE_SIZE = 1000;

    /** To tell whether the queues grow, they are compared after this share of the run and at its end. */
    private static final double EARLY = 0.2;

    private final JobCounts[] stations;

    /** None for a plan without job types. */
    private final JobCounts[] types;

    /** The waits at all stations that do not count their own. */
    private final WaitHistogram waits;

    /** The jobs that were served, by type and station. */
    final long[][] served;

    private final double[] lastArrivals;
    private final double warmUp;
    private final double early;
    private final double target;

    /** The jobs that wait at all stations: now, early in the run, and at its last arrival. */
    private int waiting;

    int waitingEarly;
    int waitingAtTheEnd;

    private RunRecorder(Operation operation, double warmUp, double length, double scale) {
        early = EARLY * length;
        this.warmUp = warmUp;
        stations = Stream.generate(JobCounts::new).limit(operation.stations()).toArray(JobCounts[]::new);
        types = Stream.generate(JobCounts::new)
                .limit(operation.plan().jobTypes().size())
                .toArray(JobCounts[]::new);
        waits = new WaitHistogram(scale);
        served = new long[operation.types()][stations.length];
        lastArrivals = new double[stations.length];
        Arrays.fill(lastArrivals, Double.NaN);
        target = operation.plan().targetWait().orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns one that counts every job, and keeps no station's histogram. */
    static RunRecorder ofSumsOnly(Operation operation) {
        return new RunRecorder(operation, 0, 0, 1);
    }

    /**
     * Returns one for a replication.
     *
     * @param scale a typical service time, around which the histograms have their classes
     * @param isDetailed whether each station has a histogram of its own
     * @param keepsSamples whether to keep each station's first gaps and service times
     */
    static RunRecorder of(
            Operation operation, double warmUp, double length, double scale, boolean isDetailed, boolean keepsSamples) {
        RunRecorder recorder = new RunRecorder(operation, warmUp, length, scale);
        if (isDetailed) {
            for (JobCounts station : recorder.stations) {
                station.waits = new WaitHistogram(scale);
                station.firstGaps = new double[keepsSamples ? SAMPLE_SIZE : 0];
                station.firstServices = new double[keepsSamples ? SAMPLE_SIZE : 0];
            }
        }
        return recorder;
    }

    void arrived(int station, double now) {
        double gap = now - lastArrivals[station];
        lastArrivals[station] = now;
        waitingAtTheEnd = waiting++;
        waitingEarly = now < early ? waitingAtTheEnd : waitingEarly;
        if (now >= warmUp && gap >= 0) {
            stations[station].addGap(gap);
        }
    }

    void started(int station, int type, double arrival, double wait, double duration) {
        waiting--;
        if (arrival >= warmUp) {
            served[type][station]++;
            stations[station].addServed(wait, duration, wait > target);
            histogram(station).add(wait);
            if (types.length > 0) {
                types[type].addServed(wait, duration, wait > target);
            }
        }
    }

    void lost(int station, int type, double arrival, double wait) {
        waiting--;
        if (arrival >= warmUp) {
            stations[station].addLost(wait);
            histogram(station).add(wait);
            if (types.length > 0) {
                types[type].addLost(wait);
            }
        }
    }

    private WaitHistogram histogram(int station) {
        WaitHistogram own = stations[station].waits;
        return own != null ? own : waits;
    }

    List<JobCounts> stations() {
        return List.of(stations);
    }

    List<JobCounts> types() {
        return List.of(types);
    }

    /** Returns the sums and the histogram of all stations together. Call it once, after the run. */
    JobCounts total() {
        JobCounts total = new JobCounts();
        total.waits = waits;
        for (JobCounts station : stations) {
            total.addAll(station);
            if (station.waits != null) {
                waits.addAll(station.waits);
            }
        }
        return total;
    }
}
