package org.queuesplit.internal.engine.simulate;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.Station;

/**
 * How a simulated station works on one job type. Breakdowns and patience are played out as typed.
 *
 * @param meanWork the mean time for a job between breakdowns
 * @param meanUptime the mean working time between breakdowns; infinite if there are none
 * @param patience its mean; infinite if no job leaves
 */
record StationBehaviour(double meanWork, double meanUptime, double meanRepair, double patience) {
    /** Beyond so many breakdowns in one job, their number is drawn at once. */
    private static final double MAX_ONE_BY_ONE = 40;

    /** Returns every station's, by type and station. */
    static StationBehaviour[][] of(Operation operation) {
        return IntStream.range(0, operation.types())
                .mapToObj(j -> IntStream.range(0, operation.stations())
                        .mapToObj(i -> of(operation.working(j, i)))
                        .toArray(StationBehaviour[]::new))
                .toArray(StationBehaviour[][]::new);
    }

    private static StationBehaviour of(Station typed) {
        EffectiveStation effective = EffectiveStation.of(typed);
        boolean breaks = EffectiveStation.breaksDown(typed);
        // Less than one server works, and is mended, more slowly.
        double slower = effective.meanService() * typed.serviceRate() * typed.availability();
        double repair = breaks ? slower * typed.repairTime() : 0;
        return new StationBehaviour(
                effective.meanService() * (breaks ? typed.availability() : 1),
                breaks ? repair * typed.availability() / (1 - typed.availability()) : Double.POSITIVE_INFINITY,
                repair,
                typed.patience());
    }

    /** Returns how long a job holds its server, with the repairs of the breakdowns that strike during its work. */
    double duration(double relativeWork, UniformRandomProvider random, ContinuousSampler exponential) {
        double work = relativeWork * meanWork;
        if (meanRepair == 0) {
            return work;
        }
        if (work > MAX_ONE_BY_ONE * meanUptime) {
            int breakdowns =
                    PoissonSampler.of(random, Math.min(1e9, work / meanUptime)).sample();
            return work
                    + AhrensDieterMarsagliaTsangGammaSampler.of(
                                    random, Math.max(1, breakdowns), meanRepair * Math.max(1, work / meanUptime / 1e9))
                            .sample();
        }
        double duration = work;
        for (double failure = meanUptime * exponential.sample();
                failure < work;
                failure += meanUptime * exponential.sample()) {
            duration += meanRepair * exponential.sample();
        }
        return duration;
    }
}
