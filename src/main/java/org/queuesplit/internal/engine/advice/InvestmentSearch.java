package org.queuesplit.internal.engine.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Improvement;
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

/** Finds what each change to one station would gain. */
public final class InvestmentSearch {
    private final Optimizer optimizer;
    private final Optimum optimum;
    private final Plan plan;
    private final double valueNow;

    public InvestmentSearch(Optimizer optimizer, Optimum optimum) {
        this.optimizer = optimizer;
        this.optimum = optimum;
        plan = optimizer.plan();
        valueNow = optimizer.value(plan.objective(), optimum.rates());
    }

    /** Returns the changes that were solved, the best first. */
    public List<Investment> ranked() {
        return Arrays.stream(Change.values())
                .flatMap(change -> candidates(change).stream().flatMap(i -> solve(i, change).stream()))
                .sorted(Comparator.comparingDouble(Investment::value))
                .toList();
    }

    /** Returns nothing if the changed plan cannot be met. */
    public Optional<Investment> solve(int station, Change change) {
        Optimizer changed =
                optimizer.with(station, change.applyTo(plan.stations().get(station)));
        if (!changed.bounds().admits(plan.totalArrivalRate())) {
            return Optional.empty();
        }
        double[] rates =
                changed.solve(plan.objective(), plan.totalArrivalRate()).rates();
        double value = changed.value(plan.objective(), rates);
        Measures total =
                new RandomWaits(changed.stationModels(), rates).allocation().total();
        return Optional.of(
                new Investment(station, change, value, Improvement.of(valueNow, value), rates[station], total));
    }

    private List<Integer> candidates(Change change) {
        List<Station> stations = plan.stations();
        // Opening a station that loses jobs would change the objective.
        List<Integer> suited = optimizer
                .stationModels()
                .where(i -> change.suits(stations.get(i))
                        && (optimizer.objective().countsLostJobs()
                                || !change.applyTo(stations.get(i)).losesJobs()));
        if (stations.size() <= Investment.MAX_UNSCREENED) {
            return suited;
        }
        double level = level();
        double[] scores = new double[stations.size()];
        suited.forEach(i -> scores[i] = score(i, change.applyTo(stations.get(i)), level));
        return suited.stream()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(Investment.MAX_SCREENED)
                .toList();
    }

    /** Returns today's marginal cost. */
    private double level() {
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

    /**
     * Scores a change in O(1), by what it gains if the rest take or give work at today's marginal cost. For the summed
     * objectives that bounds the true gain from above, and tightly so in a large plan.
     */
    private double score(int station, Station changed, double level) {
        MarginalCost cost = optimum.cost();
        StationModel before = optimizer.stationModels().get(station);
        StationModel after = StationModel.of(changed);
        ArrivalBounds bounds = ArrivalBounds.of(plan, changed);
        double old = optimum.rates()[station];
        double rate = cost.rateAt(
                after,
                level,
                Math.log(level),
                bounds.low(0),
                Math.max(bounds.low(0), Double.isInfinite(bounds.high(0)) ? plan.totalArrivalRate() : bounds.high(0)));
        if (!optimizer.objective().isSum()) {
            // Only a station that a minimum holds above the common wait can lower the worst wait by itself.
            double wait = before.meanWait(old);
            return wait > level * (1 + 1e-6) ? InputRanges.LARGEST * (1 + wait) : rate - old;
        }
        return cost.term(before, old, before.atRandom(old))
                - cost.term(after, rate, after.atRandom(rate))
                + level * (rate - old);
    }
}
