package org.queuesplit.internal.engine.simulate;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.RatioEstimator;

/** What some replications have seen under one rule. */
public final class RuleTally {
    /** A queue that never settles grows to several times the length that it had early in the run. One that has settled stays as it was. */
    private static final double GROWTH = 1.5;

    /** Growth must be so many half-widths, and so many jobs more. Where hardly any job waits, a few by chance would pass for it. */
    private static final double SURE = 1.5;

    private static final double FEW_JOBS = 2;

    private final List<StationTally> stations;
    private final List<StationTally> types;
    private final StationTally total;
    private final long[][] served;
    private final RatioEstimator growth = new RatioEstimator();

    /**
     * Starts with nothing seen.
     *
     * @param scale a typical service time, around which the histograms have their classes
     * @param isDetailed whether each station has a histogram of its own
     */
    RuleTally(Operation operation, double scale, boolean isDetailed) {
        stations = operation.plan().stations().stream()
                .map(station -> new StationTally(isDetailed ? new WaitHistogram(scale) : null))
                .toList();
        types = operation.plan().jobTypes().stream()
                .map(type -> new StationTally(null))
                .toList();
        total = new StationTally(new WaitHistogram(scale));
        served = new long[operation.types()][operation.stations()];
    }

    /**
     * Adds one replication.
     *
     * @param all the run's own total
     * @param window the time in which its jobs were counted
     */
    void add(RunRecorder run, JobCounts all, double window) {
        addEach(stations, run.stations(), window);
        addEach(types, run.types(), window);
        total.add(all, window);
        for (int j = 0; j < served.length; j++) {
            for (int i = 0; i < served[j].length; i++) {
                served[j][i] += run.served[j][i];
            }
        }
        growth.add(run.waitingAtTheEnd - GROWTH * run.waitingEarly, 1);
    }

    private static void addEach(List<StationTally> tallies, List<JobCounts> counts, double window) {
        IntStream.range(0, counts.size()).forEach(i -> tallies.get(i).add(counts.get(i), window));
    }

    public StationTally station(int station) {
        return stations.get(station);
    }

    public StationTally type(int type) {
        return types.get(type);
    }

    public StationTally total() {
        return total;
    }

    public long served(int type, int station) {
        return served[type][station];
    }

    /** Returns whether the queues were still growing when the runs ended, beyond what chance explains. */
    public boolean isGrowing() {
        ConfidenceInterval excess = growth.interval();
        return excess.mean() > SURE * excess.halfWidth() + FEW_JOBS;
    }
}
