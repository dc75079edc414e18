package org.queuesplit.internal.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RotationMarkovChain;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * The one way from an operation and a rule to their {@link Performance}: by the formulas where they hold, and else by the
 * simulator. It always draws the same jobs, so the same plan always gets the same figures.
 */
public final class Evaluator {
    /** With more stations that need it, none is simulated. */
    public static final int MAX_SIMULATED_STATIONS = 30;

    /** The jobs that are simulated for one rule, and the fewest for a station on its own. */
    private static final double JOBS = 1e6;

    private static final double MIN_JOBS_PER_STATION = 2e5;

    /** The estimates for jobs in turn divide by the variability of the gaps. */
    private static final double MIN_ARRIVAL_K = 0.02;

    private final Operation operation;
    private final boolean maySimulate;

    /** How many stations would be simulated under some split; 0 if the formulas hold at all of them. */
    private final int doubtful;

    /**
     * Starts an evaluator.
     *
     * @param maySimulate false to go by the formulas everywhere
     */
    public Evaluator(Operation operation, boolean maySimulate) {
        this.operation = operation;
        this.maySimulate = maySimulate;
        boolean hold = !(operation.hasJobTypes() || operation.plan().losesJobs())
                || operation
                        .where(i -> !operation.typesAt(i).isEmpty() && !formulasHold(i))
                        .isEmpty();
        doubtful = hold
                ? 0
                : operation
                        .where(i -> !operation.typesAt(i).isEmpty() && !isExact(i, operation.hasOneTime(i)))
                        .size();
    }

    public Operation operation() {
        return operation;
    }

    /** Returns an evaluator for another operation, which may simulate if this one may. */
    public Evaluator changedTo(Operation other) {
        return new Evaluator(other, maySimulate);
    }

    public boolean maySimulate() {
        return maySimulate;
    }

    /** Returns whether the formulas hold at every station, under every split at random. */
    public boolean formulasHold() {
        return doubtful == 0;
    }

    /** Returns whether some split at random would be simulated. */
    public boolean simulates() {
        return maySimulate && doubtful > 0 && doubtful <= MAX_SIMULATED_STATIONS;
    }

    /**
     * The formulas for lost jobs hold only where they are exact. Those for waiting take a mix of long and short jobs by its mean
     * and its k. That is near enough for the least mean time, where a warning states the error, but not to keep a limit on waiting
     * or to compare the long waits of two splits.
     */
    private boolean formulasHold(int station) {
        boolean hasOneTime = operation.hasOneTime(station);
        Objective objective = operation.plan().objective();
        boolean isForMeanTime = objective == Objective.TIME_IN_SYSTEM || objective == Objective.TIME_IN_QUEUE;
        return isExact(station, hasOneTime)
                || (!operation.station(station).losesJobs()
                        && (hasOneTime
                                || (isForMeanTime && !operation.limits(station).limitsWaiting())));
    }

    /** A fraction of a server counts as exact here, since the simulator only approximates that too. */
    private boolean isExact(int station, boolean hasOneTime) {
        Station typed = operation.station(station);
        Plan plan = operation.plan();
        if (hasOneTime && typed.k() == 1 && !EffectiveStation.breaksDown(typed)) {
            return true;
        }
        return typed.losesJobs()
                ? typed.waitingRoom().orElse(1) == 0
                : EffectiveStation.of(typed).servers() == 1
                        && plan.targetWait().isEmpty()
                        && plan.objective() != Objective.PERCENTILE_WAIT;
    }

    /**
     * Returns the figures of a split whose jobs are sent at random. If the formulas do not hold at one station, each
     * station at which they are not exact is simulated.
     */
    public Performance atRandom(double[][] flows) {
        Performance formulas = byFormulas(new Rule.AtRandom(flows));
        if (!simulates()) {
            return formulas;
        }
        // A station has its own seed, and as many jobs under every split. So its figures change smoothly with its load.
        double jobs = Math.max(MIN_JOBS_PER_STATION, JOBS / doubtful);
        return formulas.with(i -> isExact(i, operation.hasOneTime(flows, i)) || formulas.isOverloaded(i)
                ? formulas.at(i)
                : simulateAlone(flows, i, jobs, 1 + i)
                        .map(tally -> checked(
                                formulas,
                                i,
                                new SimulatedWaits(tally, tally.waits().orElseThrow())))
                        .orElse(formulas.at(i)));
    }

    /**
     * Returns the figures of some rules, checked by one simulation of all stations together. They stay the formulas' under a rule
     * that overloads a station, and at a station whose queue settles too slowly.
     */
    public List<Performance> sideBySide(List<Rule> rules) {
        List<Performance> figures =
                new ArrayList<>(rules.stream().map(this::byFormulas).toList());
        List<Integer> stable = IntStream.range(0, rules.size())
                .filter(rule -> maySimulate && !figures.get(rule).allocation().isOverloaded())
                .boxed()
                .toList();
        if (!stable.isEmpty()) {
            Simulation simulation =
                    Simulation.ofJobs(operation, stable.stream().map(rules::get).toList(), JOBS, 1);
            for (int rule : stable) {
                int index = stable.indexOf(rule);
                Performance formulas = figures.get(rule);
                figures.set(
                        rule,
                        formulas.with(i -> simulation.hasSettled(index, i)
                                ? checked(formulas, i, SimulatedWaits.at(simulation.tally(index), i))
                                : formulas.at(i)));
            }
        }
        return figures;
    }

    private StationWaits checked(Performance formulas, int station, SimulatedWaits simulated) {
        return CheckedWaits.of(
                formulas.stations().get(station),
                formulas.rates()[station],
                formulas.at(station),
                simulated,
                operation.plan().targetWait());
    }

    /** Returns what the formulas give, however well they hold. */
    public Performance byFormulas(Rule rule) {
        ParallelStations stations = ParallelStations.mixed(operation, rule.flows());
        Performance estimate = estimate(rule, stations);
        if (operation.hasJobTypes() || !(rule instanceof Rule.InTurn inTurn)) {
            return estimate;
        }
        Rotation cycle = inTurn.cycles().get(0);
        int[] sequence = cycle.sequence();
        double total = Arrays.stream(rule.rates()).sum();
        return estimate.with(i -> cycle.counts()[i] == 0
                ? estimate.at(i)
                : RotationMarkovChain.of(stations.get(i), total, sequence, i).orElse(estimate.at(i)));
    }

    /** Returns what the formulas give for a rule that does not look at the queues, at other stations than the operation's own. */
    public Performance estimate(Rule rule, ParallelStations stations) {
        double[] rates = rule.rates();
        if (rule instanceof Rule.AtRandom) {
            return Performance.atRandom(stations, rates);
        }
        if (!operation.hasJobTypes()) {
            return Performance.inTurn(stations, rates);
        }
        return Performance.of(stations, rates, i -> {
            double arrivalK = arrivalK(rule.flows(), i);
            return arrivalK == 1
                    ? stations.get(i).atRandom(rates[i])
                    : stations.get(i).inTurn(rates[i], arrivalK);
        });
    }

    /** Returns the variability of a station's arrivals where each type is dealt out in turn. A long type counts for more. */
    private double arrivalK(double[][] flows, int station) {
        double rate = 0;
        double busy = 0;
        double evenedOut = 0;
        for (int j = 0; j < flows.length; j++) {
            double flow = flows[j][station];
            if (flow > 0) {
                double time = operation.meanService(j, station);
                rate += flow;
                busy += flow * time;
                evenedOut +=
                        flow * time * time * (1 - flow / Arrays.stream(flows[j]).sum());
            }
        }
        return rate == 0 ? 1 : Math.max(MIN_ARRIVAL_K, 1 - evenedOut * rate / (busy * busy));
    }

    /** Returns what a simulation has seen under one of its rules, however few jobs that rests on. */
    public Performance bySimulation(Simulation simulation, int index, Rule rule) {
        return Performance.of(
                ParallelStations.mixed(operation, rule.flows()),
                rule.rates(),
                i -> SimulatedWaits.at(simulation.tally(index), i));
    }

    /**
     * Simulates one station on its own, which a split at random allows.
     *
     * @return nothing if this evaluator may not simulate, if the station gets next to no jobs, or if its queue needs more than so many to settle
     */
    public Optional<StationTally> simulateAlone(double[][] flows, int station, double jobs, long seed) {
        if (!maySimulate
                || Arrays.stream(flows).mapToDouble(type -> type[station]).sum() < InputRanges.SMALLEST) {
            return Optional.empty();
        }
        Operation alone = operation.alone(flows, station);
        return Simulation.quick(alone, List.of(new Rule.AtRandom(BaselineFlows.proportional(alone))), jobs, seed)
                .map(simulation -> simulation.total(0));
    }
}
