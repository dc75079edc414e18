package org.queuesplit.internal.optimize;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.queueing.Network;
import org.queuesplit.internal.queueing.StationQueue;
import org.queuesplit.model.Station;

/**
 * Scores a change to one station in O(1), by what it gains if the rest take or give work at today's marginal cost. For
 * the summed objectives that bounds the true gain from above, and tightly so in a large plan.
 */
public final class Promise {
    private final Optimizer optimizer;
    private final Optimum optimum;
    private final double level;

    public Promise(Optimizer optimizer, Optimum optimum) {
        this.optimizer = optimizer;
        this.optimum = optimum;
        double[] rates = optimum.rates();
        double free = optimum.check().highestFreeCost();
        level = !Double.isNaN(free)
                ? free
                : IntStream.range(0, rates.length)
                        .filter(i -> rates[i] > optimum.bounds().low(i))
                        .mapToDouble(i -> optimum.cost().at(optimizer.network().get(i), rates[i]))
                        .max()
                        .orElse(0);
    }

    public double of(int station, Station changed) {
        Cost cost = optimum.cost();
        StationQueue before = optimizer.network().get(station);
        StationQueue after = new StationQueue(changed);
        Bounds bounds = Bounds.of(optimizer.plan(), new Network(List.of(changed)));
        double old = optimum.rates()[station];
        double rate =
                cost.rateAt(after, level, Math.log(level), bounds.low(0), Math.max(bounds.low(0), bounds.high(0)));
        if (cost == Cost.WAIT) {
            // Only a station that a minimum holds above the common wait can lower the worst wait by itself.
            return before.meanWait(old) > level * (1 + 1e-6) ? Ranges.LARGEST * (1 + before.meanWait(old)) : rate - old;
        }
        return cost.sum(before, old) - cost.sum(after, rate) + level * (rate - old);
    }
}
