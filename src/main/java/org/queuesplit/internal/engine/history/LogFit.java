package org.queuesplit.internal.engine.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * All that a log says about the system that wrote it.
 *
 * @param open empty if the log does not say when the jobs came
 * @param leavers how many jobs left before service. They count as arrivals only if they give a patience.
 * @param patience in seconds, where the log shows who left and how long all waited
 * @param repeats how many jobs have the very station and times of the one before
 * @param overClosedHours how many jobs went on through a time in which nothing arrives
 */
public record LogFit(
        List<StationFit> stations,
        Optional<OpenHours> open,
        Optional<ArrivalPattern> pattern,
        int leavers,
        OptionalDouble patience,
        int repeats,
        long overClosedHours) {
    public static LogFit of(JobLog log) {
        int leavers = Math.toIntExact(log.leavers().count());
        OptionalDouble patience = log.patience();
        int[] counted = IntStream.range(0, log.length.length)
                .filter(job -> log.length[job] > 0 || patience.isPresent())
                .toArray();
        double[] sent = new double[log.stations().size()];
        Arrays.stream(counted).filter(job -> log.station[job] >= 0).forEach(job -> sent[log.station[job]]++);
        double all = Arrays.stream(sent).sum();
        List<int[]> jobs = log.byStation();
        double[] arrivals = Arrays.stream(counted)
                .mapToDouble(job -> log.arrival[job])
                .filter(moment -> !Double.isNaN(moment))
                .toArray();
        Optional<OpenHours> open = log.hasTimes() && arrivals[arrivals.length - 1] > arrivals[0]
                ? Optional.of(new OpenHours(arrivals))
                : Optional.empty();
        return new LogFit(
                IntStream.range(0, sent.length)
                        .mapToObj(i -> StationFit.of(log, i, jobs.get(i), sent[i] / all))
                        .toList(),
                open,
                open.map(ArrivalPattern::of),
                leavers,
                patience,
                jobs.stream()
                        .mapToInt(own -> Math.toIntExact(IntStream.range(1, own.length)
                                .filter(i -> log.arrival[own[i]] == log.arrival[own[i - 1]]
                                        && log.start(own[i]) == log.start(own[i - 1])
                                        && log.length[own[i]] == log.length[own[i - 1]])
                                .count()))
                        .sum(),
                open.map(hours -> log.served()
                                .filter(job -> hours.spansAGap(log.start(job), log.start(job) + log.length[job]))
                                .count())
                        .orElse(0L));
    }

    /** Returns the jobs that all stations can finish in an hour. */
    public double capacity() {
        return stations.stream()
                .mapToDouble(station -> station.servers() * station.rate())
                .sum();
    }

    public long served() {
        return stations.stream().mapToLong(station -> station.times().size()).sum();
    }
}
