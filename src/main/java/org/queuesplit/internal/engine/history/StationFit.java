package org.queuesplit.internal.engine.history;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.statistics.Sample;

/**
 * What a log says about one station.
 *
 * @param times of service, in seconds
 * @param servers the most jobs seen at once; 1 if the log does not say when they began
 * @param timeAtMost the share of its working time in which it had that many
 * @param share of all jobs that name a station
 * @param onDuty the hours from its first job to its last, summed over the days
 */
public record StationFit(String name, Sample times, int servers, double timeAtMost, double share, double onDuty) {
    /** Fewer jobs say too little about a station to send it more. */
    public static final int FEW = 10;

    static StationFit of(JobLog log, int station, int[] jobs, double share) {
        Sample times = new Sample(
                Arrays.stream(jobs).mapToDouble(job -> log.length[job]).toArray());
        int[] timed = Arrays.stream(jobs)
                .filter(job -> log.hasStarts() && !Double.isNaN(log.arrival[job]))
                .toArray();
        int[] spans = Arrays.stream(timed)
                .filter(job -> log.length[job] > log.falseOverlap + 1e-3)
                .toArray();
        double[] starts = Arrays.stream(spans).mapToDouble(log::start).sorted().toArray();
        double[] ends = Arrays.stream(spans)
                .mapToDouble(job -> log.start(job) + log.length[job] - log.falseOverlap)
                .sorted()
                .toArray();
        double[] timeWith = new double[timed.length + 2];
        int most = 1;
        double now = 0;
        for (int started = 0, ended = 0; ended < ends.length; ) {
            boolean starting = started < starts.length && starts[started] < ends[ended];
            double next = starting ? starts[started] : ends[ended];
            timeWith[started - ended] += next - now;
            now = next;
            started += starting ? 1 : 0;
            ended += starting ? 0 : 1;
            most = Math.max(most, started - ended);
        }
        Map<Double, DoubleSummaryStatistics> days = new HashMap<>();
        Arrays.stream(timed).forEach(job -> {
            DoubleSummaryStatistics day =
                    days.computeIfAbsent(Math.floor(log.start(job) / JobLog.DAY), key -> new DoubleSummaryStatistics());
            day.accept(log.start(job));
            day.accept(log.start(job) + log.length[job]);
        });
        return new StationFit(
                log.stations().get(station),
                times,
                Math.min(most, InputRanges.MAX_SERVERS),
                timeWith[most] / Arrays.stream(timeWith).skip(1).sum(),
                share,
                days.values().stream()
                                .mapToDouble(day -> day.getMax() - day.getMin())
                                .sum()
                        / JobLog.HOUR);
    }

    /** Returns the jobs that one server finishes in an hour. */
    public double rate() {
        return JobLog.HOUR / times.mean();
    }

    public boolean hasFewJobs() {
        return times.size() < FEW;
    }

    /** Returns 1 where the jobs are too few to tell. */
    public double k() {
        return hasFewJobs() ? 1 : Math.min(InputRanges.MAX_K, times.k());
    }
}
