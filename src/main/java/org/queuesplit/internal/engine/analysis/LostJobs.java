package org.queuesplit.internal.engine.analysis;

import java.util.stream.IntStream;
import org.queuesplit.internal.engine.queueing.ParallelStations;

/** The share of jobs that leave or are turned away under one split, at each station and of all. */
public record LostJobs(double[] stations, double total) {
    static LostJobs of(ParallelStations models, double[] rates) {
        double[] each = IntStream.range(0, models.size())
                .mapToDouble(i -> models.get(i).lostShare(rates[i]))
                .toArray();
        return new LostJobs(each, models.sum(i -> rates[i] * each[i]) / models.sum(i -> rates[i]));
    }
}
