package org.queuesplit.internal.testing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** A log of a known system, from a simulation that shares no code with the product's. It is open from 8 to 18 on weekdays. */
public final class SimulatedLog {
    /** Takes the mean service time in seconds, and the share of the jobs that it is sent. */
    public record Desk(String name, double mean, double k, int servers, double share) {}

    /** Its times are whole seconds since 2 March 2026, a Monday. One that left has no start, and ends when it leaves. */
    public record Job(String desk, long arrival, long start, long end) {
        public boolean left() {
            return start < 0;
        }
    }

    public static final List<Desk> DESKS = List.of(
            new Desk("Front desk", 240, 0.5, 3, 0.5),
            new Desk("Back office", 300, 1, 2, 0.34),
            new Desk("Trainee", 420, 0.25, 1, 0.16));

    private SimulatedLog() {}

    /** Takes the arrivals per hour at each hour of the day, and the mean patience in seconds. */
    public static List<Job> jobs(long seed, int days, IntToDoubleFunction rate, double patience, List<Desk> desks) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        List<long[]> free = desks.stream().map(desk -> new long[desk.servers]).toList();
        List<Job> jobs = new ArrayList<>();
        for (int hour = 0; hour < 24 * days; hour++) {
            double perSecond =
                    hour / 24 % 7 < 5 && hour % 24 >= 8 && hour % 24 < 18 ? rate.applyAsDouble(hour % 24) / 3600 : 0;
            for (double at = random.nextExponential(1) / perSecond;
                    at < 3600;
                    at += random.nextExponential(1) / perSecond) {
                int index = 0;
                for (double draw = random.nextUniform(0, 1) - desks.get(0).share;
                        draw > 0 && index < desks.size() - 1;
                        draw -= desks.get(index).share) {
                    index++;
                }
                jobs.add(serve(
                        desks.get(index),
                        free.get(index),
                        3600L * hour + (long) at,
                        Math.ceil(patience * random.nextExponential(1)),
                        random));
            }
        }
        return jobs;
    }

    private static Job serve(Desk desk, long[] free, long arrival, double patience, RandomDataGenerator random) {
        Arrays.sort(free);
        long start = Math.max(arrival, free[0]);
        if ((double) (start - arrival) > patience) {
            return new Job(desk.name, arrival, -1, arrival + (long) patience);
        }
        free[0] = start + Math.max(1, Math.round(random.nextGamma(1 / desk.k, desk.mean * desk.k)));
        return new Job(desk.name, arrival, start, free[0]);
    }

    public static LocalDateTime at(long second) {
        return LocalDateTime.of(2026, 3, 2, 0, 0).plusSeconds(second);
    }

    public static String stamp(long second, String pattern) {
        return second < 0
                ? ""
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(at(second));
    }

    public static String csv(String header, List<Job> jobs, Function<Job, String> row) {
        return jobs.stream().map(row).collect(joining("\n", header + "\n", "\n"));
    }

    /** Returns it with the arrival, start and end of each job in ISO form. */
    public static String csv(List<Job> jobs) {
        String iso = "uuuu-MM-dd HH:mm:ss";
        return csv(
                "Desk,Arrived,Started,Finished",
                jobs,
                job -> String.join(",", job.desk, stamp(job.arrival, iso), stamp(job.start, iso), stamp(job.end, iso)));
    }
}
