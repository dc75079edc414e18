package org.queuesplit.internal.engine.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.PooledStation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.optimize.card.CardSearch;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Station;

/**
 * Finds how many servers could go under a better rule, while it keeps the limits and does no worse than today's. The formulas for one
 * pooled team suggest a number, and a simulation of the smaller plan must bear it out.
 */
public final class SpareServers {
    private static final int MAX_TRIALS = 4;

    /** A short trial cannot bear out a close call, so the formulas must promise this share of the value to beat. */
    private static final double LIKELY_TO_HOLD = 0.92;

    private final BestSplit best;
    private final Operation operation;
    private final RuleFigures better;
    private final double toBeat;

    /** The station of each server that may go, in the order in which they would. */
    private final List<Integer> order;

    private SpareServers(BestSplit best, RuleFigures better, RuleFigures today) {
        this.best = best;
        this.better = better;
        operation = better.operation();
        toBeat = today.value() - today.halfWidth();
        order = operation.hasJobTypes() || operation.limitsWaiting() ? evenly() : slowestFirst();
    }

    /** Returns the servers that were found to be spare, which may be none. Returns nothing if the rule cannot be simulated quickly. */
    public static Optional<Staffing> of(BestSplit best, RuleFigures better, RuleFigures today) {
        return best.evaluator().maySimulate() && RuleSimulator.ROUGH.canSettle(better.operation(), better.rule(), 1)
                ? Optional.of(new SpareServers(best, better, today).find())
                : Optional.empty();
    }

    private Staffing find() {
        double now = pooledValue(0);
        double correction = now > 0 && better.value() > 0 && Double.isFinite(now) ? better.value() / now : 1;
        int count = ServerCounts.firstThat(
                        order.size(), fewer -> !(correction * pooledValue(fewer) <= LIKELY_TO_HOLD * toBeat))
                - 1;
        int spare = 0;

        for (int trial = 0, tried = count;
                trial < MAX_TRIALS && spare < count;
                trial++, tried = (spare + count + 1) / 2) {
            Optional<RuleFigures> seen = simulate(smaller(tried));
            if (seen.filter(each -> each.isAllowed() && each.value() + each.halfWidth() <= toBeat)
                    .isPresent()) {
                spare = tried;
            } else {
                count = tried - 1;
            }
        }
        return without(spare);
    }

    private Operation smaller(int fewer) {
        return new Operation(without(fewer).applyTo(operation.plan()));
    }

    private Staffing without(int count) {
        int[] changes = new int[operation.stations()];
        order.subList(0, count).forEach(i -> changes[i]--);
        return new Staffing(changes);
    }

    /** A station keeps one server if it must get some work. One that can do none, or may get none, is left as it is. */
    private int mayGo(int station) {

        Station typed = operation.station(station);
        if (operation.typesAt(station).isEmpty() || !operation.limits(station).allowsWork()) {
            return 0;
        }
        return operation.hasJobTypes() || operation.limits(station).minArrivals() > 0
                ? typed.servers() - 1
                : (int) typed.headcount();
    }

    private List<Integer> slowestFirst() {
        return ServerCounts.slowestFirst(operation.plan()).stream()
                .flatMap(i -> Collections.nCopies(mayGo(i), i).stream())
                .toList();
    }

    /**
     * Takes as large a share of the servers from every station. Speeds that differ by job type cannot be ranked, and a station that
     * has become small would be the first to miss a limit on waiting.
     */
    private List<Integer> evenly() {
        record Server(int station, double shareGone) {}
        return operation.where(i -> true).stream()
                .flatMap(i -> IntStream.rangeClosed(1, mayGo(i))
                        .mapToObj(gone ->
                                new Server(i, gone / operation.station(i).headcount())))
                .sorted(Comparator.comparingDouble(Server::shareGone))
                .map(Server::station)
                .toList();
    }

    private double pooledValue(int fewer) {
        Operation smaller = smaller(fewer);
        Rule.Looking any = new Rule.ShortestQueue(best.flows());
        if (any.stations(smaller).isEmpty() || failsInTheWorstCase(smaller.allowingFor(1), any)) {
            return Double.POSITIVE_INFINITY;
        }
        Performance pooled = Performance.atRandom(
                new ParallelStations(List.of(PooledStation.of(smaller, any))),
                new double[] {smaller.plan().totalArrivalRate()});
        return pooled.allocation().isOverloaded()
                ? Double.POSITIVE_INFINITY
                : best.objective().value(pooled);
    }

    /** The servers that are left must still keep up if the plan's uncertainty comes out at its worst. */
    private boolean failsInTheWorstCase(Operation uncertain, Rule.Looking any) {
        return !uncertain.plan().losesJobs()
                && any.stations(uncertain).stream()
                                .mapToDouble(
                                        i -> uncertain.mixed(any.flows(), i).capacity()
                                                * uncertain.uncertainty(i).highestLoad())
                                .sum()
                        <= uncertain.plan().totalArrivalRate();
    }

    private Optional<RuleFigures> simulate(Operation smaller) {
        return flows(smaller)
                .<Rule>map(flows -> switch (better.kind()) {
                    case AT_RANDOM -> new Rule.AtRandom(flows);
                    case IN_TURN -> new Rule.Evenly(flows);
                    case SHORTEST_QUEUE -> new Rule.ShortestQueue(flows);
                    case BY_CARD -> new CardSearch(smaller, flows).best();
                    case SHARED_QUEUE -> new Rule.SharedQueue(flows);
                })
                .flatMap(rule -> RuleFigures.simulateAgainst(toBeat, smaller, rule));
    }

    /** A better rule may keep limits on waiting that no split at random can, so the split is found without them. */
    private Optional<double[][]> flows(Operation smaller) {
        Operation looser = smaller.withLimits(i -> smaller.limits(i).withWaiting(Double.POSITIVE_INFINITY, 0));
        try {
            return smaller.hasJobTypes()
                    ? SplitSearch.near(looser, best).map(BestSplit::flows)
                    : Optional.of(SplitSearch.best(new Evaluator(looser, false)).flows());
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }
}
