package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.List;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.engine.queueing.MixedQueue;
import org.queuesplit.internal.engine.queueing.StationModel;

/** One station's part of what a search minimizes, as a function of the three sums of {@link MixedQueue}. */
sealed interface StationCost {
    /** Returns the cost, and puts its slopes into an array. Above the knee it is finite; with a knee of 1, it is the true one. */
    double at(double rate, double busy, double square, double knee, double[] slopes);

    /** Returns what working it out counts for in a {@link SearchEffort}. */
    int effort();

    /** Returns the mean of this cost over all cases of an uncertainty. */
    default StationCost allowingFor(Uncertainty uncertainty) {
        return uncertainty.isNone() ? this : new Mean(this, uncertainty.cases());
    }

    /** In each case, the three sums grow with the work, and the two of times shrink with the speed. */
    record Mean(StationCost typed, List<Uncertainty.Case> cases) implements StationCost {
        @Override
        public double at(double rate, double busy, double square, double knee, double[] slopes) {
            double mean = 0;
            double[] own = new double[slopes.length];
            Arrays.fill(slopes, 0);
            for (Uncertainty.Case each : cases) {
                double[] times = {each.work(), each.work() / each.speed(), each.work() / each.speed() / each.speed()};
                mean += typed.at(times[0] * rate, times[1] * busy, times[2] * square, knee, own) / cases.size();
                Arrays.setAll(slopes, sum -> slopes[sum] + times[sum] * own[sum] / cases.size());
            }
            return mean;
        }

        @Override
        public int effort() {
            return cases.size() * typed.effort();
        }
    }

    /**
     * The jobs in queue, and perhaps those in service.
     *
     * @param service what a busy server costs: 1 where service counts, or else 0
     */
    record Time(MixedQueue queue, double weight, double service) implements StationCost {
        @Override
        public double at(double rate, double busy, double square, double knee, double[] slopes) {
            double length = queue.length(rate, busy, square, knee, slopes);
            slopes[0] *= weight;
            slopes[1] = weight * (slopes[1] + service);
            slopes[2] *= weight;
            return weight * (length + service * busy);
        }

        @Override
        public int effort() {
            return SearchEffort.STATION;
        }
    }

    /**
     * The jobs that are late or lost, at a station where all types take one time.
     *
     * @param scale what one such job per time unit costs
     */
    record OfOneTime(StationModel station, MarginalCost counted, double scale) implements StationCost {
        @Override
        public double at(double rate, double busy, double square, double knee, double[] slopes) {
            double below = Math.max(0, Math.min(rate, knee * station.stableLimit()));
            if (!station.isStableAt(below)) {
                return Double.POSITIVE_INFINITY;
            }
            Arrays.fill(slopes, 0);
            slopes[0] = scale * counted.at(station, below);
            return scale * counted.term(station, below, station.atRandom(below)) + slopes[0] * (rate - below);
        }

        @Override
        public int effort() {
            return 3 * SearchEffort.STATION;
        }
    }

    /** The jobs that are late or lost, at a station whose types take different times. */
    record OfMix(MixFigure figure) implements StationCost {
        @Override
        public double at(double rate, double busy, double square, double knee, double[] slopes) {
            figure.slopes(rate, busy, square, knee, slopes);
            return figure.value(rate, busy, square, knee);
        }

        @Override
        public int effort() {
            return (figure.losesJobs() ? 80 : 20) * SearchEffort.STATION;
        }
    }
}
