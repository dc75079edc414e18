package org.queuesplit.internal.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.internal.statistics.Ratio;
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

    private final Plan plan;
    private final Schedule schedule;
    private final Options options;

    /** For each routing, a tally for each station and then one for all. */
    private final List<List<Tally>> tallies = new ArrayList<>();

    /** For each routing, baseline and whether service counts: the ratio of their times. */
    private final Map<List<Object>, Ratio> ratios = new HashMap<>();

    private int replications;

    private Simulation(Plan plan, List<Routing> routings, Options options) {
        this.plan = plan;
        this.options = options;
        schedule = Schedule.of(plan, routings, options);
        int size = plan.stations().size();
        double scale = Lane.scale(plan);
        routings.forEach(routing -> tallies.add(IntStream.rangeClosed(0, size)
                .mapToObj(i -> new Tally(i == size || size <= Lane.MOST_DETAILED ? new Waits(scale) : null))
                .toList()));
    }

    /** No routing may overload a station. */
    public static Simulation run(Plan plan, List<Routing> routings, Options options, Progress progress) {
        Simulation simulation = new Simulation(plan, routings, options);
        Schedule schedule = simulation.schedule;
        SplittableRandom seeds = new SplittableRandom(options.seed());
        progress.reached(0, Double.NaN);
        while (simulation.replications < schedule.mostReplications()
                && (simulation.replications < schedule.leastReplications() || !(simulation.precision() <= PRECISION))) {
            int done = simulation.replications;
            long[] batch = seeds.longs(2L * Math.min(BATCH, schedule.mostReplications() - done))
                    .toArray();
            IntStream.range(0, batch.length / 2)
                    .parallel()
                    .mapToObj(i -> Replication.run(
                            plan,
                            routings,
                            schedule,
                            options.arrivalK(),
                            new XoRoShiRo128PlusPlus(batch[2 * i], batch[2 * i + 1]),
                            done + i == 0))
                    .toList()
                    .forEach(simulation::add);
            progress.reached(simulation.jobs(), simulation.precision());
        }
        return simulation;
    }

    private void add(List<Lane> lanes) {
        double window = schedule.runLength() - schedule.warmUp();
        List<Desk> totals = new ArrayList<>();
        for (Lane lane : lanes) {
            List<Tally> each = tallies.get(totals.size());
            Tally all = each.get(lane.desks.length);
            Desk total = new Desk(0);
            for (int i = 0; i < lane.desks.length; i++) {
                Desk desk = lane.desks[i];
                each.get(i).add(desk, window);
                Tally.sum(desk, total);
                if (desk.waits != null) {
                    each.get(i).waits().orElseThrow().addAll(desk.waits);
                    lane.waits.addAll(desk.waits);
                }
            }
            all.add(total, window);
            all.waits().orElseThrow().addAll(lane.waits);
            totals.add(total);
        }
        for (int routing = 0; routing < totals.size(); routing++) {
            for (int baseline = 0; baseline < totals.size(); baseline++) {
                for (Measure measure : Measure.values()) {
                    ratios.computeIfAbsent(List.of(routing, baseline, measure), key -> new Ratio())
                            .add(Tally.time(measure, totals.get(routing)), Tally.time(measure, totals.get(baseline)));
                }
            }
        }
        replications++;
    }

    /** Takes a station's index, or the number of stations for all together. */
    public Tally tally(int routing, int station) {
        return tallies.get(routing).get(station);
    }

    public Tally total(int routing) {
        return tally(routing, plan.stations().size());
    }

    /** Returns by what share a routing's total is below a baseline's. The pairing makes its interval narrow. */
    public Interval improvement(Measure measure, int baseline, int routing) {
        Interval ratio =
                requireNonNull(ratios.get(List.of(routing, baseline, measure))).interval();
        return new Interval(1 - ratio.mean(), ratio.halfWidth());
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

    public Schedule schedule() {
        return schedule;
    }

    public Options options() {
        return options;
    }
}
