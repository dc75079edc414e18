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
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Plan;

/**
 * Solves only the most promising changes of a large plan without job types. Each is scored in O(1), at the present
 * marginal cost. Only a change that outscores the best one, at that one's own marginal cost, can beat it. So the scoring is
 * repeated at that cost until none does.
 */
final class MarginalCostScreening {
    private static final int MAX_ROUNDS = 6;

    private final BestSplit now;
    private final Optimum optimum;
    private final Optimizer optimizer;
    private final Plan plan;

    MarginalCostScreening(BestSplit now, Optimum optimum) {
        this.now = now;
        this.optimum = optimum;
        optimizer = optimum.optimizer().typed();
        plan = optimizer.plan();
    }

    /** Returns the best few of some changes of one kind, the best first. */
    List<SolvedChange> best(List<ProposedChange> changes, Runnable stopCheck) {

        Map<ProposedChange, ArrivalBounds> bounds = new HashMap<>();
        changes.forEach(each -> bounds.put(
                each,
                optimizer.boundsOf(each.change().applyTo(plan.stations().get(each.station())), now.defaultCap())));
        List<ProposedChange> untried = new ArrayList<>(changes);
        List<SolvedChange> solved = new ArrayList<>();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Optional<SolvedChange> best = solved.stream().findFirst();
            Optimum leading = best.flatMap(each -> each.split().optimum()).orElse(optimum);
            double level = best.filter(each -> !optimizer.objective().isSum())
                    .map(SolvedChange::value)
                    .orElseGet(() -> level(leading));
            double[] scores = new double[plan.stations().size()];
            bounds.forEach((each, after) ->
                    scores[each.station()] = score(each.station(), each.change(), after, leading.cost(), level));
            double toBeat = best.map(each -> scores[each.change().station()]).orElse(Double.NEGATIVE_INFINITY);
            List<ProposedChange> next = untried.stream()
                    .filter(each -> scores[each.station()] > toBeat * (1 + 1e-9))
                    .sorted(Comparator.comparingDouble(each -> -scores[each.station()]))
                    .limit(Investment.MAX_SCREENED)
                    .toList();
            if (next.isEmpty()) {
                break;
            }
            untried.removeAll(next);
            for (ProposedChange change : next) {
                stopCheck.run();
                List<BestSplit> similar = Stream.concat(
                                Stream.of(now), solved.stream().map(SolvedChange::split))
                        .toList();
                SolvedChange.of(plan, change, similar).ifPresent(solved::add);
            }
            solved.sort(Comparator.comparingDouble(SolvedChange::value));
        }
        return solved.stream().limit(Investment.MAX_SCREENED).toList();
    }

    /** Returns an optimum's marginal cost. */
    private static double level(Optimum optimum) {
        double[] rates = optimum.rates();
        return optimum.check().freeStations() > 0
                ? optimum.check().highestFreeCost()
                : IntStream.range(0, rates.length)
                        .filter(i -> rates[i] > optimum.bounds().low(i))
                        .mapToDouble(
                                i -> optimum.cost().at(optimum.stationModels().get(i), rates[i]))
                        .max()
                        .orElse(0);
    }

    /** Scores a change by what it gains if the other stations take or give any amount of work at one marginal cost. */
    private double score(int station, Investment.Change change, ArrivalBounds bounds, MarginalCost cost, double level) {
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
