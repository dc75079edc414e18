package org.queuesplit.internal.engine.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.RatioEstimator;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Independent replications of several rules. They are summed in order, so threads do not change the result. */
public final class Simulation {
    public static final double PRECISION = 0.01;

    private static final int BATCH = 8;

    /** Where a run enters a cycle. Any step would do, and this one gives a seed the figures that saved results have. */
    private static final int FIRST_STEP = 1;

    /** What a job that waits or is in service takes on the heap, with its place on the calendar. */
    private static final int BYTES_PER_JOB = 80;

    public enum Stop {
        /** Every rule's total Ls is within {@link #PRECISION}. */
        PRECISE,
        CAP,
        /** The planner set the number of replications. */
        AS_ASKED
    }

    private record Tallies(List<StationTally> stations, List<StationTally> types, StationTally total) {}

    private record Comparison(Measure measure, int baseline, int rule) {}

    private final Operation operation;
    private final List<Rule> rules;
    private final StationBehaviour[][] behaviours;
    private final double servers;

    /** The mean service time at full load. */
    private final double scale;

    private final RunSchedule schedule;
    private final SimulationOptions options;

    /** One for each rule. */
    private final List<Tallies> tallies = new ArrayList<>();
    /** The ratio of a rule's total to a baseline's. */
    private final Map<Comparison, RatioEstimator> ratios = new HashMap<>();

    private int replications;

    private Simulation(Operation operation, List<Rule> rules, SimulationOptions options) {
        this.operation = operation;
        this.rules = rules;
        this.options = options;
        schedule = RunSchedule.of(operation, rules, options);
        behaviours = StationBehaviour.of(operation);
        List<EffectiveStation> stations = IntStream.range(0, operation.stations())
                .mapToObj(i -> operation.mixed(rules.get(0).flows(), i))
                .toList();
        servers = stations.stream().mapToDouble(EffectiveStation::servers).sum();
        scale = servers
                / stations.stream().mapToDouble(EffectiveStation::capacity).sum();
        boolean isDetailed = stations.size() <= RunRecorder.MAX_DETAILED;
        for (int rule = 0; rule < rules.size(); rule++) {
            tallies.add(new Tallies(
                    stations.stream()
                            .map(station -> new StationTally(isDetailed ? new WaitHistogram(scale) : null))
                            .toList(),
                    operation.plan().jobTypes().stream()
                            .map(type -> new StationTally(null))
                            .toList(),
                    new StationTally(new WaitHistogram(scale))));
        }
    }

    /** Runs on all cores. No rule may overload a station. */
    public static Simulation run(
            Operation operation, List<Rule> rules, SimulationOptions options, SimulationProgress progress) {
        return run(operation, rules, options, progress, ParallelRuns.ALL_CORES);
    }

    /** Runs on the calling thread, and on those of the helpers if the heap has room for that. */
    static Simulation run(
            Operation operation,
            List<Rule> rules,
            SimulationOptions options,
            SimulationProgress progress,
            Executor helpers) {
        Simulation simulation = new Simulation(operation, rules, options);
        RunSchedule schedule = simulation.schedule;
        SplittableRandom seeds = new SplittableRandom(options.seed());
        progress.reached(0, Double.NaN);
        while (simulation.replications < schedule.maxReplications()
                && (simulation.replications < schedule.minReplications() || !(simulation.precision() <= PRECISION))) {
            int done = simulation.replications;
            long[] batch = seeds.longs(2L * Math.min(BATCH, schedule.maxReplications() - done))
                    .toArray();
            ParallelRuns.of(
                            batch.length / 2,
                            simulation.fitsOnAllCores() ? helpers : ParallelRuns.NO_HELPERS,
                            (i, stopCheck) -> simulation.replicate(
                                    new XoRoShiRo128PlusPlus(batch[2 * i], batch[2 * i + 1]), done + i == 0, stopCheck))
                    .forEach(simulation::add);
            progress.reached(simulation.jobs(), simulation.precision());
        }
        return simulation;
    }

    /** Where jobs are lost, those that arrive within one patience may all be waiting. */
    private boolean fitsOnAllCores() {
        Plan plan = operation.plan();
        double waiting = plan.stations().stream()
                        .mapToDouble(Station::patience)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                * plan.totalArrivalRate();
        double present = Math.min(servers + waiting, schedule.runLength() * plan.totalArrivalRate());
        Runtime runtime = Runtime.getRuntime();
        return present * BYTES_PER_JOB * rules.size() * Math.min(BATCH, runtime.availableProcessors())
                < runtime.maxMemory() / 4.0;
    }

    /** Plays one replication, and returns what was seen under each rule. */
    private List<RunRecorder> replicate(UniformRandomProvider random, boolean keepsSamples, Runnable stopCheck) {
        RuleRun[] runs = rules.stream()
                .map(rule -> new RuleRun(
                        operation,
                        type -> JobRouter.of(rule, type, FIRST_STEP),
                        RunRecorder.of(operation, schedule.warmUp(), scale, keepsSamples),
                        true))
                .toArray(RuleRun[]::new);
        EventLoop.play(
                new DrawnArrivals(operation, behaviours, options.arrivalK(), schedule.runLength(), random),
                runs,
                stopCheck);
        return Arrays.stream(runs).map(run -> run.recorder).toList();
    }

    /** Runs about so many jobs. Returns nothing if the queues need more than that to settle. */
    public static Optional<Simulation> quick(Operation operation, List<Rule> rules, double jobs, long seed) {
        return rules.stream().allMatch(rule -> settlesWithin(operation, rule, jobs))
                ? Optional.of(ofJobs(operation, rules, jobs, seed))
                : Optional.empty();
    }

    /** Runs about so many jobs, whether or not that is enough for all queues to settle. */
    public static Simulation ofJobs(Operation operation, List<Rule> rules, double jobs, long seed) {
        return run(operation, rules, quickOptions(operation, jobs, seed), SimulationProgress.NONE);
    }

    /** Returns whether a station has had jobs under a rule, and for long enough that its empty start counts for little. */
    public boolean hasSettled(int rule, int station) {
        return tally(rule, station).jobs() > 0 && schedule.isLongFor(operation, rules.get(rule), station);
    }

    /** Returns whether a {@link #quick} run of so many jobs is long enough for the queues under a rule. */
    public static boolean settlesWithin(Operation operation, Rule rule, double jobs) {
        return RunSchedule.of(operation, List.of(rule), quickOptions(operation, jobs, 0))
                .isLong();
    }

    private static SimulationOptions quickOptions(Operation operation, double jobs, long seed) {
        OptionalDouble length =
                OptionalDouble.of(jobs / BATCH / operation.plan().totalArrivalRate());
        return new SimulationOptions(1, length, OptionalDouble.empty(), OptionalInt.of(BATCH), seed);
    }

    private void add(List<RunRecorder> runs) {
        double window = schedule.runLength() - schedule.warmUp();
        List<JobCounts> totals = runs.stream().map(RunRecorder::total).toList();
        for (int rule = 0; rule < runs.size(); rule++) {
            addEach(tallies.get(rule).stations(), runs.get(rule).stations(), window);
            addEach(tallies.get(rule).types(), runs.get(rule).types(), window);
            total(rule).add(totals.get(rule), window);
        }
        for (int rule = 0; rule < totals.size(); rule++) {
            for (int baseline = 0; baseline < totals.size(); baseline++) {
                for (Measure measure : Measure.values()) {
                    ratios.computeIfAbsent(new Comparison(measure, baseline, rule), key -> new RatioEstimator())
                            .add(
                                    totals.get(rule).time(measure),
                                    totals.get(baseline).time(measure));
                }
            }
        }
        replications++;
    }

    private static void addEach(List<StationTally> tallies, List<JobCounts> counts, double window) {
        IntStream.range(0, counts.size()).forEach(i -> tallies.get(i).add(counts.get(i), window));
    }

    public StationTally tally(int rule, int station) {
        return tallies.get(rule).stations().get(station);
    }

    public StationTally typeTally(int rule, int type) {
        return tallies.get(rule).types().get(type);
    }

    public StationTally total(int rule) {
        return tallies.get(rule).total();
    }

    /** Returns by what share a rule's total is below a baseline's. The pairing makes its interval narrow. */
    public ConfidenceInterval improvement(Measure measure, int baseline, int rule) {
        ConfidenceInterval ratio = requireNonNull(ratios.get(new Comparison(measure, baseline, rule)))
                .interval();
        return new ConfidenceInterval(1 - ratio.mean(), ratio.halfWidth());
    }

    /** Returns the largest half-width of any rule's total Ls, as a share of it. */
    public double precision() {
        return IntStream.range(0, tallies.size())
                .mapToObj(rule -> total(rule).of(Measure.JOBS_IN_SYSTEM))
                .mapToDouble(jobs -> jobs.halfWidth() / jobs.mean())
                .max()
                .orElseThrow();
    }

    public Stop stop() {
        return options.replications().isPresent() ? Stop.AS_ASKED : precision() <= PRECISION ? Stop.PRECISE : Stop.CAP;
    }

    /** Returns how many arrivals were counted, each under every rule. */
    public double jobs() {
        return (double) total(0).jobs();
    }

    public int replications() {
        return replications;
    }

    public RunSchedule schedule() {
        return schedule;
    }

    public SimulationOptions options() {
        return options;
    }
}
