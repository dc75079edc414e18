package org.queuesplit.internal.engine.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Past jobs in the order of their arrival, with all times in seconds. Moments are on the local clock, since 1970. A job that
 * left before service has a length of 0.
 */
public final class JobLog {
    static final double HOUR = 3600;
    static final double DAY = 86_400;

    /** The waits count as logged if so many of the served jobs have one. */
    private static final double MOST = 0.9;

    private final List<String> stations;
    /** An index into the stations, or -1. */
    final int[] station;

    /** The start of service, where the wait is not logged; NaN where there is no time. */
    final double[] arrival;

    final double[] wait;
    final double[] length;
    /** The other columns that may say what kind each job was. */
    final List<TextColumn> texts;

    /** The step to which the moments are rounded. */
    final double resolution;

    /** By how much one job may seem to start before the last has ended, where starts and lengths are rounded apart. */
    final double falseOverlap;

    private final boolean hasDates;
    private final boolean hasStarts;
    private final boolean hasTimes;
    private final boolean hasWaits;
    private final OptionalDouble patience;

    private JobLog(Builder from) {
        List<String> names = List.copyOf(from.names);
        stations = IntStream.range(0, names.size())
                .filter(from.serves::get)
                .mapToObj(names::get)
                .sorted(Comparator.comparing(JobLog::inNumberOrder))
                .toList();
        int[] renumbered = names.stream().mapToInt(stations::indexOf).toArray();
        hasDates = from.hasDates;
        hasStarts = from.hasStarts;
        resolution = from.resolution;
        falseOverlap = from.hasSpans ? 1e-3 : resolution == 1 ? 2 : resolution;
        boolean isDated = hasDates || from.putOnDays();
        int[] order = IntStream.range(0, from.size)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> from.arrival[i])
                        .thenComparingDouble(i -> from.wait[i]))
                .mapToInt(i -> i)
                .toArray();
        station = Arrays.stream(order)
                .map(i -> from.station[i] < 0 ? -1 : renumbered[from.station[i]])
                .toArray();
        arrival = Arrays.stream(order)
                .mapToDouble(i -> isDated ? from.arrival[i] : Double.NaN)
                .toArray();
        wait = Arrays.stream(order).mapToDouble(i -> from.wait[i]).toArray();
        length = Arrays.stream(order).mapToDouble(i -> from.length[i]).toArray();
        texts = List.copyOf(from.texts.values());
        texts.forEach(column -> column.reorder(order));
        hasTimes = mostHave(arrival);
        hasWaits = mostHave(wait);
        patience = likeliestPatience();
    }

    /** Desk 2 goes before Desk 10. */
    private static String inNumberOrder(String name) {
        return Pattern.compile("\\d{1,12}")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
    }

    private boolean mostHave(double[] values) {
        long known = served().filter(job -> !Double.isNaN(values[job])).count();
        return known > 0 && (double) known >= MOST * (double) served().count();
    }

    /** Returns the names of those that served a job. */
    public List<String> stations() {
        return stations;
    }

    public IntStream served() {
        return IntStream.range(0, length.length).filter(job -> length[job] > 0);
    }

    IntStream leavers() {
        return IntStream.range(0, length.length).filter(job -> length[job] == 0);
    }

    /** Returns whether it says when the jobs came. */
    public boolean hasTimes() {
        return hasTimes;
    }

    /** Returns false where the times are of the day alone. */
    public boolean hasDates() {
        return hasDates;
    }

    public boolean hasWaits() {
        return hasWaits;
    }

    /** Returns whether it says when service began. */
    public boolean hasStarts() {
        return hasStarts && hasTimes;
    }

    /** Returns its mean, where the log shows who left and how long all waited. */
    public OptionalDouble patience() {
        return patience;
    }

    /** The likeliest mean of an exponential patience is all waiting, that of the served jobs too, ÷ the jobs that left. */
    private OptionalDouble likeliestPatience() {
        double left = (double) leavers().count();
        double theirs = leavers()
                .mapToDouble(job -> wait[job])
                .filter(each -> each >= 0)
                .average()
                .orElse(Double.NaN);
        double waiting = left * theirs
                + served().mapToDouble(job -> wait[job])
                        .filter(each -> each >= 0)
                        .sum();
        return hasWaits && theirs > 0 ? OptionalDouble.of(waiting / left) : OptionalDouble.empty();
    }

    double start(int job) {
        return arrival[job] + (Double.isNaN(wait[job]) ? 0 : wait[job]);
    }

    /** Returns each station's served jobs. */
    List<int[]> byStation() {
        List<IntStream.Builder> jobs =
                Stream.generate(IntStream::builder).limit(stations.size()).toList();
        served().forEach(job -> jobs.get(station[job]).add(job));
        return jobs.stream().map(each -> each.build().toArray()).toList();
    }

    /** Collects jobs in any order. A station's name is compared without its case. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> indexes = new HashMap<>();
        private final BitSet serves = new BitSet();
        private final Map<String, TextColumn> texts = new LinkedHashMap<>();
        private int[] station = new int[1024];
        private double[] arrival = new double[1024];
        private double[] wait = new double[1024];
        private double[] length = new double[1024];
        private int size;
        private boolean hasDates = true;
        private boolean hasStarts = true;
        private boolean hasSpans = true;
        private double resolution = 60;

        public boolean knows(String name) {
            return indexes.containsKey(name.toLowerCase(Locale.ROOT));
        }

        public int stationCount() {
            return names.size();
        }

        /** Notes a moment as it was logged: its second of the day, or NaN, and whether it lacks no date. */
        public void saw(double second, boolean isDated) {
            resolution = Math.min(resolution, second % 1 > 0 ? 0.01 : second % 60 > 0 ? 1 : 60);
            hasDates &= isDated;
        }

        /** Notes whether a sheet tells when service began, and whether its lengths come from that and an end alone. */
        public void sheet(boolean withStarts, boolean withSpans) {
            hasStarts &= withStarts;
            hasSpans &= withSpans;
        }

        /** Takes NaN for what is not logged. */
        public void addServed(String name, double arrived, double waited, double took) {
            add(name, arrived, waited, took);
            serves.set(station[size - 1]);
        }

        /** Takes "" for the station if the job had none. */
        public void addLeaver(String name, double arrived, double waited) {
            add(name, arrived, waited, 0);
        }

        /** Notes what the job that was added last has in a further column. */
        public void describe(String column, String value) {
            texts.computeIfAbsent(column, TextColumn::new).set(size - 1, value);
        }

        private void add(String name, double arrived, double waited, double took) {
            if (size == station.length) {
                int more = size + size / 2;
                station = Arrays.copyOf(station, more);
                arrival = Arrays.copyOf(arrival, more);
                wait = Arrays.copyOf(wait, more);
                length = Arrays.copyOf(length, more);
            }
            station[size] = name.isEmpty()
                    ? -1
                    : indexes.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
                        names.add(name);
                        return names.size() - 1;
                    });
            arrival[size] = arrived;
            wait[size] = waited;
            length[size++] = took;
        }

        /**
         * Gives times without dates their days: a step back of over 6 hours starts the next. Returns false if the rows are in no
         * such order, as when they are sorted by station.
         */
        private boolean putOnDays() {
            double day = 0;
            double before = Double.NEGATIVE_INFINITY;
            int changes = 0;
            for (int job = 0; job < size; job++) {
                double step = arrival[job] + day - before;
                if (step < -2 * HOUR && step >= -6 * HOUR) {
                    return false;
                }
                day += step < -6 * HOUR ? DAY : 0;
                arrival[job] += day;
                before = Double.isNaN(arrival[job]) ? before : arrival[job];
                changes += job > 0 && station[job] != station[job - 1] ? 1 : 0;
            }
            return day == 0 || changes >= names.size() || names.size() == 1;
        }

        public JobLog build() {
            return new JobLog(this);
        }
    }
}
