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

    private final JobCounts[] stations;

    /** None for a plan without job types. */
    private final JobCounts[] types;

    /** The waits at all stations that do not count their own. */
    private final WaitHistogram waits;

    private final double[] lastArrivals;
    private final double warmUp;
    private final double target;

    private RunRecorder(Operation operation, double warmUp, double scale) {
        this.warmUp = warmUp;
        stations = Stream.generate(JobCounts::new).limit(operation.stations()).toArray(JobCounts[]::new);
        types = Stream.generate(JobCounts::new)
                .limit(operation.plan().jobTypes().size())
                .toArray(JobCounts[]::new);
        waits = new WaitHistogram(scale);
        lastArrivals = new double[stations.length];
        Arrays.fill(lastArrivals, Double.NaN);
        target = operation.plan().targetWait().orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns one that counts every job, and keeps no station's histogram. */
    static RunRecorder ofSumsOnly(Operation operation) {
        return new RunRecorder(operation, 0, 1);
    }

    /**
     * Returns one for a replication.
     *
     * @param scale a typical service time, around which the histograms have their classes
     * @param keepsSamples whether to keep each station's first gaps and service times
     */
    static RunRecorder of(Operation operation, double warmUp, double scale, boolean keepsSamples) {
        RunRecorder recorder = new RunRecorder(operation, warmUp, scale);
        if (operation.stations() <= MAX_DETAILED) {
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
        if (now >= warmUp && gap >= 0) {
            stations[station].addGap(gap);
        }
    }

    void started(int station, int type, double arrival, double wait, double duration) {
        if (arrival >= warmUp) {
            stations[station].addServed(wait, duration, wait > target);
            histogram(station).add(wait);
            if (types.length > 0) {
                types[type].addServed(wait, duration, wait > target);
            }
        }
    }

    void lost(int station, int type, double arrival, double wait) {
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
