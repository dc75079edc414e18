package org.queuesplit.internal.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.SettlingTime;
import org.queuesplit.internal.engine.simulate.RunSchedule;
import org.queuesplit.internal.engine.simulate.SectionedSimulation;
import org.queuesplit.internal.engine.simulate.Simulation;

/**
 * Simulates rules side by side until a figure of each is as precise as wanted. It starts with the shortest runs in which the queues
 * settle, and adds longer ones for as long as their spread asks for that.
 *
 * @param precision the half-width to reach, as a share of the figure
 * @param maxEffort how many jobs may be played under all rules together, where the stations are few
 * @param sections how many independent runs give the intervals
 */
public record RuleSimulator(double precision, double maxEffort, int sections, long seed) {
    /** The share of a figure within which a result gives it. */
    public static final double PROMISED = 0.05;

    /** For a result's figures. It aims a little lower, so that the promise also holds as a share of the true value. */
    public static final RuleSimulator USUAL = new RuleSimulator(0.95 * PROMISED, 5e7, 16, 1);

    /** For the trials of a search, which need only tell on which side of a bound a figure lies. */
    public static final RuleSimulator ROUGH = new RuleSimulator(0.9, 3e6, 8, 2);

    /** The share of the shortest run that every run leaves out at its start. */
    private static final double WARM_UP = 0.2;

    private static final double MIN_JOBS_PER_RUN = 1000;

    /** Looking at so many stations takes as long as playing one job. */
    private static final double STATIONS_PER_EFFORT = 25;

    /** With more, the tables of a card and the jobs in service take too much memory. */
    private static final int MAX_SERVERS = 20_000;

    /** The spread is an estimate too, so one step makes the whole simulation at least and at most so many times as long. */
    private static final double LEAST_STEP = 1.2;

    private static final double MOST_STEP = 4;

    /** A figure that the effort allowed cannot make even as precise as promised, such as that of a rare event, gets only this share of it. */
    private static final double EFFORT_IF_HOPELESS = 0.05;

    /** Returns the simulator for a plan that asks for a simulation. */
    public static RuleSimulator precise(long seed) {
        return new RuleSimulator(Simulation.PRECISION, 2 * RunSchedule.MAX_AUTOMATIC_JOBS, 16, seed);
    }

    /** Returns whether so many rules like one can be run for long enough that their queues settle. */
    public boolean canSettle(Operation operation, Rule rule, int rules) {
        return operation.plan().stations().stream()
                                .mapToDouble(
                                        station -> EffectiveStation.of(station).servers())
                                .sum()
                        <= MAX_SERVERS
                && shortest(operation, rule) <= longest(operation, rules) / 2;
    }

    private static double shortest(Operation operation, Rule rule) {
        return Math.max(
                RunSchedule.LONG_RUN * SettlingTime.of(operation, rule, 1),
                MIN_JOBS_PER_RUN / operation.plan().totalArrivalRate());
    }

    private double longest(Operation operation, int rules) {
        return maxEffort
                / (rules * sections * (1 + operation.stations() / STATIONS_PER_EFFORT))
                / operation.plan().totalArrivalRate();
    }

    /**
     * Returns the figures of some rules, each of which {@link #canSettle}. A rule drops out once its own figure is precise.
     *
     * @param halfWidthAsShare gives the half-width of the figure that is to be precise, as a share of that figure
     */
    public List<SimulatedRule> run(
            Operation operation, List<Rule> rules, ToDoubleFunction<SimulatedRule> halfWidthAsShare) {
        double longest = longest(operation, rules.size());
        double shortest = rules.stream()
                .mapToDouble(rule -> shortest(operation, rule))
                .max()
                .orElseThrow();
        double warmUp = WARM_UP * shortest;
        SectionedSimulation simulation = new SectionedSimulation(operation, rules, sections, warmUp, seed);
        Optional<ControlTeam> control = ControlTeam.of(
                operation,
                rules.get(0),
                team -> new SectionedSimulation(
                        team, List.of(Rule.atRandom(team.plan().totalArrivalRate())), sections, warmUp, seed));
        Map<Integer, SimulatedRule> seen = new TreeMap<>();
        List<Integer> running =
                new ArrayList<>(IntStream.range(0, rules.size()).boxed().toList());
        for (double length = 0, step = shortest; !running.isEmpty() && length + shortest <= longest; ) {
            simulation.extend(running, step);
            if (control.isPresent()) {
                control.get().extend(step);
            }
            length += step;
            double next = MOST_STEP * length;
            for (Integer i : List.copyOf(running)) {
                SimulatedRule now =
                        surer(SimulatedRule.of(operation, rules.get(i), simulation, i), control, halfWidthAsShare);
                SimulatedRule before = seen.put(i, now);
                double needed = length * timesAsLong(now, before != null && before.isGrowing(), halfWidthAsShare);
                // The spread of short runs says little, so a figure is given up only once it has had its share.
                double wanted = needed * Math.pow(Math.min(1, precision / PROMISED), 2) > LEAST_STEP * longest
                                && !now.isGrowing()
                        ? EFFORT_IF_HOPELESS * longest
                        : needed;
                if (wanted > length) {
                    next = Math.min(next, wanted);
                } else {
                    running.remove(i);
                }
            }
            step = Math.max(shortest, Math.min(longest, Math.max(LEAST_STEP * length, next)) - length);
        }
        return List.copyOf(seen.values());
    }

    /** The correction does harm to a rule that is little like the team. */
    private static SimulatedRule surer(
            SimulatedRule plain, Optional<ControlTeam> control, ToDoubleFunction<SimulatedRule> halfWidthAsShare) {
        return control.filter(team -> !plain.isGrowing())
                .map(team -> team.correct(plain))
                .filter(corrected -> halfWidthAsShare.applyAsDouble(corrected) < halfWidthAsShare.applyAsDouble(plain))
                .orElse(plain);
    }

    /** Queues that grow in two lengths of run are taken to grow without end. */
    private double timesAsLong(
            SimulatedRule seen, boolean grewBefore, ToDoubleFunction<SimulatedRule> halfWidthAsShare) {
        if (seen.isGrowing()) {
            return grewBefore ? 0 : MOST_STEP;
        }
        double excess = halfWidthAsShare.applyAsDouble(seen) / precision;
        return excess * excess;
    }
}
