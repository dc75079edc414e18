package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.advice.Investment.Change;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * Finds what each change to one station would gain.
 *
 * <p>A large plan's changes are screened by a score that takes O(1) each. Only a change that outscores the best one, at
 * that one's own marginal cost, can beat it. So the screening is repeated at that cost until none does.
 */
public final class InvestmentSearch {
    private static final int MAX_ROUNDS = 6;

    /** From so many on, the kinds of change are searched on several cores. */
    private static final int MANY_STATIONS = 1000;

    private record Solved(Investment investment, Optimizer optimizer, Optimum optimum) {}

    private final Optimizer optimizer;
    private final Optimum optimum;
    private final Plan plan;
    private final double valueNow;
    private final double cap;

    public InvestmentSearch(Optimizer optimizer, Optimum optimum) {
        this.optimizer = optimizer;
        this.optimum = optimum;
        plan = optimizer.plan();
        valueNow = optimizer.value(plan.objective(), optimum.rates());
        cap = optimizer.objective().needsDefaultCap() ? optimizer.defaultCap(plan.totalArrivalRate()) : 1;
    }

    /** Returns the changes that were solved, the best first. */
    public List<Investment> ranked() {
        Change[] kinds = Change.values();
        return ParallelRuns.of(
                        kinds.length,
                        plan.stations().size() >= MANY_STATIONS ? ParallelRuns.ALL_CORES : ParallelRuns.NO_HELPERS,
                        (kind, check) -> ofKind(kinds[kind], check))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Investment::value))
                .toList();
    }

    /** Returns nothing if the changed plan cannot be met. */
    public Optional<Investment> solve(int station, Change change) {
        return solved(station, change, List.of()).map(Solved::investment);
    }

    private Optional<Solved> solved(int station, Change change, List<Optimum> similar) {
        Optimizer changed =
                optimizer.with(station, change.applyTo(plan.stations().get(station)));
        if (!changed.bounds().admits(plan.totalArrivalRate())) {
            return Optional.empty();
        }
        Optimum best = changed.solve(plan.objective(), plan.totalArrivalRate(), similar);
        RandomWaits waits = new RandomWaits(changed.stationModels(), best.rates());
        double value = changed.objective().value(waits);
        Measures total = waits.allocation().total();
        return Optional.of(new Solved(
                new Investment(
                        station,
                        change,
                        value,
                        Improvement.of(valueNow, value),
                        best.rates()[station],
                        total,
                        Optional.empty()),
                changed,
                best));
    }

    private List<Investment> ofKind(Change change, Runnable stopCheck) {
        List<Station> stations = plan.stations();
        // Opening a station that loses jobs would change the objective.
        List<Integer> suited = optimizer
                .stationModels()
                .where(i -> change.suits(stations.get(i))
                        && (optimizer.objective().countsLostJobs()
                                || !change.applyTo(stations.get(i)).losesJobs()));
        return stations.size() <= Investment.MAX_UNSCREENED
                ? suited.stream().flatMap(i -> solve(i, change).stream()).toList()
                : screened(change, suited, stopCheck);
    }

    private List<Investment> screened(Change change, List<Integer> suited, Runnable stopCheck) {
        Map<Integer, ArrivalBounds> bounds = new HashMap<>();
        suited.forEach(i ->
                bounds.put(i, optimizer.boundsOf(change.applyTo(plan.stations().get(i)), cap)));
        List<Integer> untried = new ArrayList<>(suited);
        List<Solved> solved = new ArrayList<>();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Optional<Solved> best = solved.stream().findFirst();
            MarginalCost cost = best.map(Solved::optimum).orElse(optimum).cost();
            double level = best.map(each -> optimizer.objective().isSum()
                            ? level(each.optimizer(), each.optimum())
                            : each.investment().value())
                    .orElseGet(() -> level(optimizer, optimum));
            double[] scores = new double[plan.stations().size()];
            bounds.forEach((i, after) -> scores[i] = score(i, change, after, cost, level));
            double toBeat =
                    best.map(each -> scores[each.investment().station()]).orElse(Double.NEGATIVE_INFINITY);
            List<Integer> next = untried.stream()
                    .filter(i -> scores[i] > toBeat * (1 + 1e-9))
                    .sorted(Comparator.comparingDouble(i -> -scores[i]))
                    .limit(Investment.MAX_SCREENED)
                    .toList();
            if (next.isEmpty()) {
                break;
            }
            untried.removeAll(next);
            for (int i : next) {
                stopCheck.run();
                List<Optimum> similar = Stream.concat(
                                Stream.of(optimum), solved.stream().map(Solved::optimum))
                        .toList();
                solved(i, change, similar).ifPresent(solved::add);
            }
            solved.sort(Comparator.comparingDouble(each -> each.investment().value()));
        }
        return solved.stream()
                .limit(Investment.MAX_SCREENED)
                .map(Solved::investment)
                .toList();
    }

    /** Returns an optimum's marginal cost. */
    private static double level(Optimizer optimizer, Optimum optimum) {
        double[] rates = optimum.rates();
        return optimum.check().freeStations() > 0
                ? optimum.check().highestFreeCost()
                : IntStream.range(0, rates.length)
                        .filter(i -> rates[i] > optimum.bounds().low(i))
                        .mapToDouble(
                                i -> optimum.cost().at(optimizer.stationModels().get(i), rates[i]))
                        .max()
                        .orElse(0);
    }

    /** Scores a change by what it gains if the other stations take or give any amount of work at one marginal cost. */
    private double score(int station, Change change, ArrivalBounds bounds, MarginalCost cost, double level) {
        StationModel before = optimizer.stationModels().get(station);
        StationModel after = StationModel.of(change.applyTo(before.station()));
        double old = rateAt(before, optimum.bounds(), station, cost, level);
        double rate = rateAt(after, bounds, 0, cost, level);
        if (!optimizer.objective().isSum()) {
            // While a minimum holds a station at the worst wait, no change elsewhere can lower that.
            double wait = before.meanWait(optimum.bounds().low(station));
            return wait > level * (1 - 1e-6) ? InputRanges.LARGEST * (1 + wait) : rate - old;
        }
        return cost.term(before, old, before.atRandom(old))
                - cost.term(after, rate, after.atRandom(rate))
                + level * (rate - old);
    }

    private double rateAt(StationModel model, ArrivalBounds bounds, int index, MarginalCost cost, double level) {
        double high = Double.isInfinite(bounds.high(index)) ? plan.totalArrivalRate() : bounds.high(index);
        return high <= bounds.low(index)
                ? bounds.low(index)
                : cost.rateAt(model, level, Math.log(level), bounds.low(index), high);
    }
}
