package org.queuesplit.internal.engine.advice;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.MarginalCost;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Station;

/**
 * Scores a change to one station in O(1), by what it gains if the rest take or give work at today's marginal cost. For
 * the summed objectives that bounds the true gain from above, and tightly so in a large plan.
 */
public final class InvestmentScreen {
    private final Optimizer optimizer;
    private final Optimum optimum;
    private final double level;

    public InvestmentScreen(Optimizer optimizer, Optimum optimum) {
        this.optimizer = optimizer;
        this.optimum = optimum;
        double[] rates = optimum.rates();
        double free = optimum.check().highestFreeCost();
        level = !Double.isNaN(free)
                ? free
                : IntStream.range(0, rates.length)
                        .filter(i -> rates[i] > optimum.bounds().low(i))
                        .mapToDouble(
                                i -> optimum.cost().at(optimizer.stationModels().get(i), rates[i]))
                        .max()
                        .orElse(0);
    }

    public double of(int station, Station changed) {
        MarginalCost cost = optimum.cost();
        StationModel before = optimizer.stationModels().get(station);
        StationModel after = new StationModel(changed);
        ArrivalBounds bounds = ArrivalBounds.of(optimizer.plan(), new ParallelStations(List.of(changed)));
        double old = optimum.rates()[station];
        double rate =
                cost.rateAt(after, level, Math.log(level), bounds.low(0), Math.max(bounds.low(0), bounds.high(0)));
        if (cost == MarginalCost.WAIT) {
            // Only a station that a minimum holds above the common wait can lower the worst wait by itself.
            return before.meanWait(old) > level * (1 + 1e-6)
                    ? InputRanges.LARGEST * (1 + before.meanWait(old))
                    : rate - old;
        }
        return cost.sum(before, old) - cost.sum(after, rate) + level * (rate - old);
    }
}
