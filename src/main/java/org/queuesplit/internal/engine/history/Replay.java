package org.queuesplit.internal.engine.history;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuesplit.internal.engine.Cancellation;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.simulate.FirstComeQueues;
import org.queuesplit.model.Plan;

/**
 * A log's jobs, sent again at their logged times through three routings. A job that is moved to another station takes
 * time in proportion to the two stations' means. All times are in the plan's unit.
 *
 * <p>Where the log gives a patience, jobs leave under the new routings too. One that left stays as long as it did, and needs
 * as much work as a served job drawn at random. One that was served stays as long as it waited, and an exponential time more.
 */
public final class Replay {
    /** From so many jobs, a station's mean comes from the log and not from the plan. */
    public static final int ENOUGH_FOR_A_MEAN = 30;

    /** The replay of today's routing gives the recorded wait back if it is within this share of it. */
    public static final double TOLERANCE = 0.1;

    /** The random routing is repeated until about so many jobs have been sent, and its means are over all. */
    private static final int JOBS_AT_RANDOM = 2_000_000;

    private static final int MAX_REPEATS = 100;

    public enum Scenario {
        RECORDED,
        AS_LOGGED,
        RECOMMENDED,
        ROTATION
    }

    /** Means over the served jobs, in all and at each station. What the log does not record is NaN. */
    public record Waits(double timeInSystem, double timeInQueue, double[] waits, double lostShare) {}

    private final List<String> files;
    private final JobLog log;
    private final double secondsPerUnit;
    /** For each of the log's stations, the plan's; -1 if that has no open one of the name. */
    private final int[] matches;

    /** The served jobs, and those together with the ones that left and are played. */
    private final int[] jobs;

    private final int[] all;
    private final double patience;
    private final UniformRandomProvider random = new XoRoShiRo128PlusPlus(0x9E3779B97F4A7C15L, 0xBF58476D1CE4E5B9L);
    private final double[] servers;
    private final double[] means;
    private final int[] logged;
    private final Map<Scenario, Waits> waits = new EnumMap<>(Scenario.class);
    private final int repeats;

    /**
     * The log must have times, and a job at one of the plan's stations.
     *
     * @param rates the recommended split
     * @param sequence the rotation; without one, the recommended shares are dealt out as evenly as can be
     */
    public Replay(
            List<String> files,
            JobLog log,
            Plan plan,
            double secondsPerUnit,
            double[] rates,
            Optional<int[]> sequence) {
        this.files = files;
        this.log = log;
        this.secondsPerUnit = secondsPerUnit;
        matches = matches(log, plan);
        jobs = log.served()
                .filter(job -> matches[log.station[job]] >= 0 && !Double.isNaN(log.arrival[job]))
                .toArray();
        patience = log.patience().orElse(Double.POSITIVE_INFINITY);
        all = IntStream.concat(
                        Arrays.stream(jobs),
                        log.leavers()
                                .filter(job -> Double.isFinite(patience)
                                        && !Double.isNaN(log.arrival[job])
                                        && (log.station[job] < 0 || own(job) >= 0)))
                .sorted()
                .toArray();
        List<EffectiveStation> stations =
                plan.stations().stream().map(EffectiveStation::of).toList();
        servers = stations.stream().mapToDouble(EffectiveStation::servers).toArray();
        logged = new int[servers.length];
        double[] sums = new double[servers.length];
        for (int job : jobs) {
            logged[own(job)]++;
            sums[own(job)] += log.length[job];
        }
        means = IntStream.range(0, sums.length)
                .mapToDouble(i -> logged[i] >= ENOUGH_FOR_A_MEAN
                        ? sums[i] / logged[i]
                        : stations.get(i).meanService() * secondsPerUnit)
                .toArray();
        repeats = Math.max(1, Math.min(MAX_REPEATS, JOBS_AT_RANDOM / Math.max(1, jobs.length)));
        DiscreteSampler draw = GuideTableDiscreteSampler.of(random, rates);
        IntSupplier inTurn = sequence.map(Replay::cycling).orElseGet(() -> evenly(rates));
        waits.put(Scenario.RECORDED, recorded());
        waits.put(Scenario.AS_LOGGED, asLogged());
        waits.put(Scenario.RECOMMENDED, play(draw::sample, repeats));
        waits.put(Scenario.ROTATION, play(inTurn, leaversArePlayed() ? repeats : 1));
    }

    /** Returns, for each of the log's stations, the plan's open one of that name, or -1. */
    public static int[] matches(JobLog log, Plan plan) {
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, plan.stations().size())
                .filter(i -> plan.stations().get(i).headcount() > 0)
                .forEach(i -> byName.putIfAbsent(plan.stations().get(i).name().toLowerCase(Locale.ROOT), i));
        return log.stations().stream()
                .mapToInt(name -> byName.getOrDefault(name.toLowerCase(Locale.ROOT), -1))
                .toArray();
    }

    private int own(int job) {
        return matches[log.station[job]];
    }

    private static IntSupplier cycling(int[] sequence) {
        PrimitiveIterator.OfInt steps =
                IntStream.iterate(0, step -> (step + 1) % sequence.length).iterator();
        return () -> sequence[steps.nextInt()];
    }

    /** A station's job j is due at (j + ½) ÷ its rate, as in a rotation. */
    private static IntSupplier evenly(double[] rates) {
        double[] due = Arrays.stream(rates).map(rate -> 0.5 / rate).toArray();
        PriorityQueue<Integer> next = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(i -> due[i]).thenComparingInt(i -> i));
        IntStream.range(0, rates.length).forEach(next::add);
        return () -> {
            int station = next.remove();
            due[station] += 1 / rates[station];
            next.add(station);
            return station;
        };
    }

    private Waits recorded() {
        Tally tally = new Tally();
        Arrays.stream(jobs)
                .filter(job -> log.hasWaits() && log.wait[job] >= 0)
                .forEach(job -> tally.add(own(job), log.wait[job], log.length[job]));
        return tally.means(loggedLoss());
    }

    private double loggedLoss() {
        return 1 - (double) jobs.length / all.length;
    }

    /** The jobs that left took no server, so they change nobody's wait. */
    private Waits asLogged() {
        Tally tally = new Tally();
        FirstComeQueues queues = new FirstComeQueues(servers);
        for (int job : jobs) {
            tally.add(own(job), queues.waitAt(own(job), since(job)), log.length[job]);
            queues.serve(own(job), since(job), log.length[job]);
        }
        return tally.means(loggedLoss());
    }

    private double since(int job) {
        return log.arrival[job] - log.arrival[all[0]];
    }

    private Waits play(IntSupplier routing, int times) {
        Tally tally = new Tally();
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double lost = 0;
        for (int round = 0; round < times && jobs.length > 0; round++) {
            Cancellation.check();
            FirstComeQueues queues = new FirstComeQueues(servers);
            for (int job : all) {
                int station = routing.getAsInt();
                double wait = queues.waitAt(station, since(job));
                double known = log.wait[job] >= 0 ? log.wait[job] : 0;
                boolean isExact = log.length[job] == 0 && log.wait[job] >= 0;
                if (wait > known && leaversArePlayed() && (isExact || wait > known + patience * exponential.sample())) {
                    lost++;
                } else {
                    int model = log.length[job] > 0 ? job : jobs[random.nextInt(jobs.length)];
                    double length = log.length[model] * (means[station] / means[own(model)]);
                    queues.serve(station, since(job), length);
                    tally.add(station, wait, length);
                }
            }
        }
        return tally.means(lost / times / all.length);
    }

    /** Returns whether jobs leave under the new routings, as some did in the log. */
    public boolean leaversArePlayed() {
        return all.length > jobs.length;
    }

    private final class Tally {
        private final double[] waiting = new double[servers.length];
        private final double[] counts = new double[servers.length];
        private double service;

        void add(int station, double wait, double length) {
            waiting[station] += wait;
            counts[station]++;
            service += length;
        }

        Waits means(double lostShare) {
            double divisor = Arrays.stream(counts).sum() * secondsPerUnit;
            double waited = Arrays.stream(waiting).sum();
            return new Waits(
                    (waited + service) / divisor,
                    waited / divisor,
                    IntStream.range(0, counts.length)
                            .mapToDouble(i -> waiting[i] / counts[i] / secondsPerUnit)
                            .toArray(),
                    lostShare);
        }
    }

    public Waits of(Scenario scenario) {
        return requireNonNull(waits.get(scenario));
    }

    /** Returns the names of the log's files. */
    public List<String> files() {
        return files;
    }

    public boolean hasRecordedWaits() {
        return log.hasWaits();
    }

    /** Returns whether today's routing gives the recorded wait back, but for the rounding of the log's times. */
    public boolean reproduces() {
        double recorded = of(Scenario.RECORDED).timeInQueue();
        return Math.abs(of(Scenario.AS_LOGGED).timeInQueue() - recorded)
                <= Math.max(TOLERANCE * recorded, log.resolution / 2 / secondsPerUnit);
    }

    /** Returns how many served jobs are replayed. */
    public int jobs() {
        return jobs.length;
    }

    /** Returns how many of the replayed jobs a station of the plan did. */
    public int loggedAt(int station) {
        return logged[station];
    }

    /** Returns the mean time that a job is taken to need at a station of the plan. */
    public double meanAt(int station) {
        return means[station] / secondsPerUnit;
    }

    /** Returns how often the random routing was played. */
    public int repeats() {
        return repeats;
    }

    /** Returns how many served jobs are not replayed, for want of a time or of their station. */
    public long skipped() {
        return log.served().count() - jobs.length;
    }

    public long leavers() {
        return log.leavers().count();
    }

    /** Returns the log's stations that are not among the plan's open ones. */
    public List<String> unknownStations() {
        return IntStream.range(0, matches.length)
                .filter(i -> matches[i] < 0)
                .mapToObj(log.stations()::get)
                .toList();
    }
}
