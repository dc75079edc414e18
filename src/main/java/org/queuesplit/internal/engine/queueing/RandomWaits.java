package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;

/** The waits under a split whose jobs are sent at random. */
public final class RandomWaits extends SplitWaits {
    public RandomWaits(ParallelStations stations, double[] rates) {
        super(stations, rates);
    }

    @Override
    public StationWaits at(int station) {
        return stations.get(station).atRandom(rates[station]);
    }

    public double percentileWait(int station, double share) {
        return stations.get(station).percentileWait(rates[station], share);
    }

    @Override
    public double percentileWait(double share) {
        double longest = worst(i -> percentileWait(i, share));
        if (longest == 0 || Double.isInfinite(longest)) {
            return longest;
        }
        DoubleUnaryOperator[] tails = new DoubleUnaryOperator[rates.length];
        Arrays.setAll(tails, i -> stations.get(i).waitingOver(rates[i]));
        double allowed = (1 - share) * total;
        UnivariateFunction excess = wait -> 1 - stations.sum(i -> tails[i].applyAsDouble(wait)) / allowed;
        return RootFinder.ofIncreasing(excess, 0, longest, Double.MIN_NORMAL);
    }
}
