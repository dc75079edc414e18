package org.queuesplit.internal.engine.simulate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.RatioEstimator;
import org.queuesplit.model.Measure;

/** Independent replications of several rules. They are summed in order, so threads do not change the result. */
public final class Simulation {
    public static final double PRECISION = 0.01;

    public enum Stop {
        /** Every rule's total Ls is within {@link #PRECISION}. */
        PRECISE,
        CAP,
        /** The planner set the number of replications. */
        AS_ASKED
    }

    private record Comparison(Measure measure, int baseline, int rule) {}

    private final Operation operation;
    private final List<Rule> rules;
    private final RunSchedule schedule;
    private final SimulationOptions options;
    private final Replications runs;

    /** One for each rule. */
    private final List<RuleTally> tallies;

    /** The ratio of a rule's total to a baseline's. */
    private final Map<Comparison, RatioEstimator> ratios = new HashMap<>();

    private int replications;

    private Simulation(Operation operation, List<Rule> rules, SimulationOptions options) {
        this.operation = operation;
        this.rules = rules;
        this.options = options;
        schedule = RunSchedule.of(operation, rules, options);
        runs = new Replications(operation, rules.get(0).flows(), options.arrivalK(), options.seed(), true);
        tallies = rules.stream().map(rule -> runs.emptyTally()).toList();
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

        progress.reached(0, Double.NaN);
        while (simulation.replications < schedule.maxReplications()
                && (simulation.replications < schedule.minReplications() || !(simulation.precision() <= PRECISION))) {
            int done = simulation.replications;
            simulation
                    .runs
                    .play(
                            rules,
                            Math.min(Replications.BATCH, schedule.maxReplications() - done),
                            schedule.runLength(),
                            schedule.warmUp(),
                            done == 0,
                            helpers)
                    .forEach(simulation::add);
            progress.reached(simulation.jobs(), simulation.precision());
        }
        return simulation;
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
                OptionalDouble.of(jobs / Replications.BATCH / operation.plan().totalArrivalRate());
        return new SimulationOptions(1, length, OptionalDouble.empty(), OptionalInt.of(Replications.BATCH), seed);
    }

    private void add(List<RunRecorder> seen) {
        double window = schedule.runLength() - schedule.warmUp();
        List<JobCounts> totals = seen.stream().map(RunRecorder::total).toList();
        for (int rule = 0; rule < seen.size(); rule++) {
            tallies.get(rule).add(seen.get(rule), totals.get(rule), window);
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

    public RuleTally tally(int rule) {
        return tallies.get(rule);
    }

    public StationTally tally(int rule, int station) {
        return tallies.get(rule).station(station);
    }

    public StationTally typeTally(int rule, int type) {
        return tallies.get(rule).type(type);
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
