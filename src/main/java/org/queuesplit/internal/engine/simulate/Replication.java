package org.queuesplit.internal.engine.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.model.Plan;

/**
 * One run of all routings side by side, with common random numbers: each job arrives at the same time under all,
 * draws the same random number, and has the same relative service time wherever k is the same.
 */
final class Replication {
    private Replication() {}

    static List<RoutingRun> run(
            Plan plan,
            List<EffectiveStation> stations,
            List<Routing> routings,
            RunSchedule schedule,
            double arrivalK,
            UniformRandomProvider random,
            boolean keepsSamples) {
        RoutingRun[] runs = routings.stream()
                .map(routing -> new RoutingRun(stations, routing, keepsSamples))
                .toArray(RoutingRun[]::new);
        Map<Double, Integer> kinds = new LinkedHashMap<>();
        int[] kindOf = stations.stream()
                .mapToInt(station -> kinds.computeIfAbsent(station.k(), k -> kinds.size()))
                .toArray();
        ContinuousSampler[] samplers =
                kinds.keySet().stream().map(k -> withMeanOne(k, random)).toArray(ContinuousSampler[]::new);
        double[] means =
                stations.stream().mapToDouble(EffectiveStation::meanService).toArray();
        double[] drawn = new double[samplers.length];
        long[] drawnFor = new long[samplers.length];
        ContinuousSampler gaps = withMeanOne(arrivalK, random);
        double meanGap = 1 / plan.totalArrivalRate();
        double target = plan.targetWait().orElse(Double.POSITIVE_INFINITY);
        double warmUp = schedule.warmUp();
        double end = schedule.runLength();
        long job = 0;
        for (double now = meanGap * (arrivalK == 0 ? random.nextDouble() : gaps.sample());
                now < end;
                now += meanGap * gaps.sample()) {
            job++;
            double draw = random.nextDouble();
            for (RoutingRun run : runs) {
                int station = run.route(draw);
                int kind = kindOf[station];
                if (drawnFor[kind] != job) {
                    drawnFor[kind] = job;
                    drawn[kind] = samplers[kind].sample();
                }
                SimulatedStation simulated = run.stations[station];
                double duration = drawn[kind] * means[station];
                double wait = simulated.take(now, duration);
                if (now < warmUp) {
                    simulated.arrivedEarly(now);
                } else {
                    simulated.count(now, wait, duration);
                    (simulated.waits != null ? simulated.waits : run.waits).add(wait, target);
                }
            }
        }
        return List.of(runs);
    }

    private static ContinuousSampler withMeanOne(double k, UniformRandomProvider random) {
        if (k < 1e-12) {
            return () -> 1;
        }
        return k == 1
                ? ZigguratSampler.Exponential.of(random)
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / k, k);
    }
}
