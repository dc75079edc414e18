package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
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
        double[] delayed = new double[rates.length];
        Arrays.setAll(delayed, i -> rates[i] * at(i).lateShare(0));
        double allowed = (1 - share) * total;
        UnivariateFunction excess = wait -> 1
                - stations.sum(i ->
                                delayed[i] * Math.exp(-wait * stations.get(i).tailDecay(rates[i])))
                        / allowed;
        return RootFinder.ofIncreasing(excess, 0, longest, Double.MIN_NORMAL);
    }
}
