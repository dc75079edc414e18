package org.queuesplit.internal.engine.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.RatioEstimator;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** Independent replications of several routings. They are summed in order, so threads do not change the result. */
public final class Simulation {
    public static final double PRECISION = 0.01;

    private static final int BATCH = 8;

    public enum Stop {
        /** Every routing's total Ls is within {@link #PRECISION}. */
        PRECISE,
        CAP,
        /** The planner set the number of replications. */
        AS_ASKED
    }

    private record Tallies(List<StationTally> stations, List<StationTally> types, StationTally total) {}

    private record Comparison(Measure measure, int baseline, int routing) {}

    private final RunSchedule schedule;
    private final SimulationOptions options;

    /** One for each routing. */
    private final List<Tallies> tallies = new ArrayList<>();
    /** The ratio of a routing's total to a baseline's. */
    private final Map<Comparison, RatioEstimator> ratios = new HashMap<>();

    private int replications;

    private Simulation(
            List<EffectiveStation> stations, int types, int routings, RunSchedule schedule, SimulationOptions options) {
        this.schedule = schedule;
        this.options = options;
        double scale = RoutingRun.scale(stations);
        boolean detailed = stations.size() <= RoutingRun.MAX_DETAILED;
        for (int routing = 0; routing < routings; routing++) {
            tallies.add(new Tallies(
                    stations.stream()
                            .map(station -> new StationTally(detailed ? new WaitHistogram(scale) : null))
                            .toList(),
                    Stream.generate(() -> new StationTally(null)).limit(types).toList(),
                    new StationTally(new WaitHistogram(scale))));
        }
    }

    /** No routing may overload a station. */
    public static Simulation run(
            Plan plan, List<Routing> routings, SimulationOptions options, SimulationProgress progress) {
        List<EffectiveStation> stations = IntStream.range(0, plan.stations().size())
                .mapToObj(i -> routings.get(0).effective(plan.stations(), i))
                .toList();
        RunSchedule schedule = RunSchedule.of(plan.stations(), plan.totalArrivalRate(), routings, options);
        Simulation simulation = new Simulation(stations, plan.jobTypes().size(), routings.size(), schedule, options);
        SplittableRandom seeds = new SplittableRandom(options.seed());
        double busyServers = Math.min(
                stations.stream().mapToDouble(EffectiveStation::servers).sum(),
                schedule.runLength() * plan.totalArrivalRate());
        Runtime runtime = Runtime.getRuntime();
        boolean fitsOnAllCores =
                busyServers * Double.BYTES * routings.size() * Math.min(BATCH, runtime.availableProcessors())
                        < runtime.maxMemory() / 4.0;

        progress.reached(0, Double.NaN);
        while (simulation.replications < schedule.maxReplications()
                && (simulation.replications < schedule.minReplications() || !(simulation.precision() <= PRECISION))) {
            int done = simulation.replications;
            long[] batch = seeds.longs(2L * Math.min(BATCH, schedule.maxReplications() - done))
                    .toArray();
            ParallelRuns.of(
                            batch.length / 2,
                            fitsOnAllCores,
                            (i, stopCheck) -> Replication.run(
                                    plan,
                                    stations,
                                    routings,
                                    schedule,
                                    options.arrivalK(),
                                    new XoRoShiRo128PlusPlus(batch[2 * i], batch[2 * i + 1]),
                                    done + i == 0,
                                    stopCheck))
                    .forEach(simulation::add);
            progress.reached(simulation.jobs(), simulation.precision());
        }
        return simulation;
    }

    /** Runs about so many jobs, always the same ones. Returns nothing if the queues need more than that to settle. */
    public static Optional<Simulation> quick(Plan plan, List<Routing> routings, double jobs) {
        SimulationOptions options = new SimulationOptions(
                1,
                OptionalDouble.of(jobs / BATCH / plan.totalArrivalRate()),
                OptionalDouble.empty(),
                OptionalInt.of(BATCH),
                1);
        return RunSchedule.of(plan.stations(), plan.totalArrivalRate(), routings, options)
                        .isLong()
                ? Optional.of(run(plan, routings, options, SimulationProgress.NONE))
                : Optional.empty();
    }

    private void add(List<RoutingRun> runs) {
        double window = schedule.runLength() - schedule.warmUp();
        List<SimulatedStation> totals = new ArrayList<>();
        for (RoutingRun run : runs) {
            List<StationTally> each = tallies.get(totals.size()).stations();
            StationTally all = total(totals.size());
            SimulatedStation total = new SimulatedStation(0);
            for (int i = 0; i < run.stations.length; i++) {
                SimulatedStation simulated = run.stations[i];
                each.get(i).add(simulated, window);
                StationTally.sum(simulated, total);
                if (simulated.waits != null) {
                    each.get(i).waits().orElseThrow().addAll(simulated.waits);
                    run.waits.addAll(simulated.waits);
                }
            }
            for (int j = 0; j < run.types.length; j++) {
                typeTally(totals.size(), j).add(run.types[j], window);
            }
            all.add(total, window);
            all.waits().orElseThrow().addAll(run.waits);
            totals.add(total);
        }
        for (int routing = 0; routing < totals.size(); routing++) {
            for (int baseline = 0; baseline < totals.size(); baseline++) {
                for (Measure measure : Measure.values()) {
                    ratios.computeIfAbsent(new Comparison(measure, baseline, routing), key -> new RatioEstimator())
                            .add(
                                    StationTally.time(measure, totals.get(routing)),
                                    StationTally.time(measure, totals.get(baseline)));
                }
            }
        }
        replications++;
    }

    public StationTally tally(int routing, int station) {
        return tallies.get(routing).stations().get(station);
    }

    public StationTally typeTally(int routing, int type) {
        return tallies.get(routing).types().get(type);
    }

    public StationTally total(int routing) {
        return tallies.get(routing).total();
    }

    /** Returns by what share a routing's total is below a baseline's. The pairing makes its interval narrow. */
    public ConfidenceInterval improvement(Measure measure, int baseline, int routing) {
        ConfidenceInterval ratio = requireNonNull(ratios.get(new Comparison(measure, baseline, routing)))
                .interval();
        return new ConfidenceInterval(1 - ratio.mean(), ratio.halfWidth());
    }

    /** Returns the largest half-width of any routing's total Ls, as a share of it. */
    public double precision() {
        return IntStream.range(0, tallies.size())
                .mapToObj(routing -> total(routing).of(Measure.JOBS_IN_SYSTEM))
                .mapToDouble(jobs -> jobs.halfWidth() / jobs.mean())
                .max()
                .orElseThrow();
    }

    public Stop stop() {
        return options.replications().isPresent() ? Stop.AS_ASKED : precision() <= PRECISION ? Stop.PRECISE : Stop.CAP;
    }

    /** Returns how many arrivals were counted, each under every routing. */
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
