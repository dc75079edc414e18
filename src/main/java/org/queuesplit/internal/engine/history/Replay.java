package org.queuesplit.internal.engine.history;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.simulate.Arrivals;
import org.queuesplit.internal.engine.simulate.EventLoop;
import org.queuesplit.internal.engine.simulate.JobCounts;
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
    private final Operation operation;
    private final LoggedTypes types;

    /** For each station: the time that the plan gives its logged jobs, and by what factor they took longer than that. */
    private final double[] plannedWork;

    private final double[] slowness;
    private final int[] logged;
    private final Map<Scenario, Waits> waits = new EnumMap<>(Scenario.class);
    private final int repeats;

    /**
     * The log must have times, and a job at one of the plan's stations.
     *
     * @param flows the recommended split
     * @param rotation without one, the recommended shares are dealt out as evenly as can be
     */
    public Replay(
            List<String> files,
            JobLog log,
            Operation operation,
            double secondsPerUnit,
            double[][] flows,
            Optional<Rule.InTurn> rotation) {
        this.files = files;
        this.log = log;
        this.secondsPerUnit = secondsPerUnit;
        this.operation = operation;
        matches = matches(log, operation.plan());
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
        types = new LoggedTypes(operation, log, all, job -> log.station[job] < 0 ? -1 : own(job), secondsPerUnit);
        logged = new int[operation.stations()];
        plannedWork = new double[logged.length];
        double[] work = new double[logged.length];
        for (int job : jobs) {
            logged[own(job)]++;
            work[own(job)] += log.length[job] / secondsPerUnit;
            plannedWork[own(job)] += planned(job, own(job));
        }
        slowness = IntStream.range(0, logged.length)
                .mapToDouble(i -> logged[i] >= ENOUGH_FOR_A_MEAN ? work[i] / plannedWork[i] : 1)
                .toArray();
        repeats = Math.max(1, Math.min(MAX_REPEATS, JOBS_AT_RANDOM / Math.max(1, jobs.length)));

        Rule inTurn = rotation.isPresent() ? rotation.get() : new Rule.Evenly(flows);
        waits.put(Scenario.RECORDED, recorded());
        waits.put(Scenario.RECOMMENDED, play(new Rule.AtRandom(flows), repeats));
        waits.put(Scenario.ROTATION, play(inTurn, leaversArePlayed() ? repeats : 1));
        waits.put(Scenario.AS_LOGGED, play(new Rule.AsLogged(flows), 1));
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

    /** Returns the mean time that the plan gives a job's type at a station, or else the station's own. */
    private double planned(int job, int station) {
        double time = operation.meanService(types.of(job), station);
        return Double.isNaN(time)
                ? EffectiveStation.of(operation.station(station)).meanService()
                : time;
    }

    private Waits recorded() {
        Tally tally = new Tally();
        Arrays.stream(jobs)
                .filter(job -> log.hasWaits() && log.wait[job] >= 0)
                .forEach(job -> tally.add(own(job), 1, log.wait[job], log.length[job]));
        return tally.means(loggedLoss());
    }

    private double loggedLoss() {
        return 1 - (double) jobs.length / all.length;
    }

    /** Under today's routing the jobs that left took no server, so they are left out, and their share is the log's. */
    private Waits play(Rule rule, int times) {
        boolean isAsLogged = rule instanceof Rule.AsLogged;
        Tally tally = new Tally();
        double lost = 0;
        for (int round = 0; round < times && jobs.length > 0; round++) {
            List<JobCounts> seen = EventLoop.replay(operation, rule, new LoggedArrivals(isAsLogged ? jobs : all));
            for (int i = 0; i < seen.size(); i++) {
                tally.add(
                        i,
                        (double) seen.get(i).served(),
                        seen.get(i).waitingOfServed(),
                        seen.get(i).service());
                lost += (double) seen.get(i).lost();
            }
        }
        return tally.means(isAsLogged ? loggedLoss() : lost / times / all.length);
    }

    private final class LoggedArrivals implements Arrivals {
        private final int[] played;
        private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        private int next;
        private int job;

        LoggedArrivals(int[] played) {
            this.played = played;
        }

        @Override
        public boolean next() {
            job = played[Math.min(next, played.length - 1)];
            return next++ < played.length;
        }

        @Override
        public double time() {
            return log.arrival[job] - log.arrival[all[0]];
        }

        @Override
        public int type() {
            return types.of(job);
        }

        @Override
        public double draw() {
            return random.nextDouble();
        }

        @Override
        public double patienceAt(int station) {
            if (played.length == jobs.length) {
                return Double.POSITIVE_INFINITY;
            }
            double known = log.wait[job] >= 0 ? log.wait[job] : 0;
            return log.length[job] == 0 && log.wait[job] >= 0 ? known : known + patience * exponential.sample();
        }

        @Override
        public double durationAt(int station) {
            int model = log.length[job] > 0 ? job : jobs[random.nextInt(jobs.length)];
            return log.length[model]
                    * (planned(job, station) * slowness[station] / (planned(model, own(model)) * slowness[own(model)]));
        }

        @Override
        public int loggedStation() {
            return own(job);
        }
    }

    /** Returns whether jobs leave under the new routings, as some did in the log. */
    public boolean leaversArePlayed() {
        return all.length > jobs.length;
    }

    private final class Tally {
        private final double[] waiting = new double[logged.length];
        private final double[] counts = new double[logged.length];
        private double service;

        void add(int station, double served, double wait, double length) {
            waiting[station] += wait;
            counts[station] += served;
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

    /** Returns the mean time that the plan gives the jobs which a station did; NaN if it did none. */
    public double plannedAt(int station) {
        return plannedWork[station] / logged[station];
    }

    /** Returns the mean time that those jobs are taken to need there. */
    public double meanAt(int station) {
        return plannedAt(station) * slowness[station];
    }

    public LoggedTypes types() {
        return types;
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
