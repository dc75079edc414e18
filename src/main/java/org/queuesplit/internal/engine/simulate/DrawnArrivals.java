package org.queuesplit.internal.engine.simulate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.Plan;

/**
 * Jobs drawn at random. Under every rule, a job arrives at the same time, is as patient, and has the same relative
 * service time wherever k is the same.
 */
final class DrawnArrivals implements Arrivals {
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final ContinuousSampler gaps;
    private final double meanGap;
    private final double end;
    private final boolean losesJobs;
    private final boolean hasFixedGaps;
    private final Shares types;

    /** By type and station. */
    private final StationBehaviour[][] behaviours;

    /** Stations of one k share a sampler. These give each station's, its last value, and the job that this was for. */
    private final int[] samplerOf;

    private final ContinuousSampler[] samplers;
    private final double[] drawn;
    private final long[] drawnFor;

    private long job;
    private double time;
    private int type;
    private double draw;
    private double relativePatience = 1;

    /**
     * Starts a stream at time 0.
     *
     * @param behaviours by type and station
     * @param arrivalK the variability of the gaps between jobs
     * @param end the time from which no more jobs come
     */
    DrawnArrivals(
            Operation operation,
            StationBehaviour[][] behaviours,
            double arrivalK,
            double end,
            UniformRandomProvider random) {
        this.behaviours = behaviours;
        this.end = end;
        this.random = random;
        Plan plan = operation.plan();
        Map<Double, Integer> ks = new LinkedHashMap<>();
        samplerOf = plan.stations().stream()
                .mapToInt(station -> ks.computeIfAbsent(station.k(), k -> ks.size()))
                .toArray();
        samplers = ks.keySet().stream().map(k -> withMeanOne(k, random)).toArray(ContinuousSampler[]::new);
        drawn = new double[samplers.length];
        drawnFor = new long[samplers.length];
        exponential = withMeanOne(1, random);
        gaps = withMeanOne(arrivalK, random);
        hasFixedGaps = arrivalK == 0;
        meanGap = 1 / plan.totalArrivalRate();
        losesJobs = plan.losesJobs();
        types = new Shares(IntStream.range(0, operation.types())
                .mapToDouble(operation::arrivals)
                .toArray());
    }

    @Override
    public boolean next() {
        time += meanGap * (job == 0 && hasFixedGaps ? random.nextDouble() : gaps.sample());
        job++;
        draw = random.nextDouble();
        if (behaviours.length > 1) {
            type = types.pick(draw);
            draw = types.positionWithin(type, draw);
        }
        if (losesJobs) {
            relativePatience = Math.max(Double.MIN_NORMAL, exponential.sample());
        }
        return time < end;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int type() {
        return type;
    }

    @Override
    public double draw() {
        return draw;
    }

    @Override
    public double patienceAt(int station) {
        return relativePatience * behaviours[type][station].patience();
    }

    @Override
    public double durationAt(int station) {
        return behaviours[type][station].duration(relativeWork(samplerOf[station]), random, exponential);
    }

    /** Keeping a value for every k would cost more than it gains, so a station with another k than the first draws anew. */
    @Override
    public IntToDoubleFunction durationLater() {
        StationBehaviour[] own = behaviours[type];
        double first = relativeWork(0);
        return station -> own[station].duration(
                samplerOf[station] == 0 ? first : samplers[samplerOf[station]].sample(), random, exponential);
    }

    private double relativeWork(int sampler) {
        if (drawnFor[sampler] != job) {
            drawnFor[sampler] = job;
            drawn[sampler] = samplers[sampler].sample();
        }
        return drawn[sampler];
    }

    private static ContinuousSampler withMeanOne(double k, UniformRandomProvider random) {
        if (k < 1e-12) {
            return () -> 1;
        }
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        if (k <= 1) {
            return k == 1 ? exponential : AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / k, k);
        }
        // A gamma of shape a is one of shape a + 1 times U^(1/a) (Marsaglia and Tsang, 2000). The library's way below
        // shape 1 takes twice as long.
        ContinuousSampler larger = AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / k + 1, k);
        return () -> larger.sample() * Math.exp(-k * exponential.sample());
    }
}
