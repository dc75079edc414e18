package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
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
 * draws the same random number, is as patient, and has the same relative service time wherever k is the same.
 */
final class Replication {
    private static final int JOBS_BETWEEN_CHECKS = 1 << 16;

    private Replication() {}

    static List<RoutingRun> run(
            Plan plan,
            List<EffectiveStation> stations,
            List<Routing> routings,
            RunSchedule schedule,
            double arrivalK,
            UniformRandomProvider random,
            boolean keepsSamples,
            Runnable stopCheck) {
        RoutingRun[] runs = routings.stream()
                .map(routing -> new RoutingRun(plan, stations, routing, keepsSamples))
                .toArray(RoutingRun[]::new);
        Map<Double, Integer> kinds = new LinkedHashMap<>();
        int[] kindOf = plan.stations().stream()
                .mapToInt(station -> kinds.computeIfAbsent(station.k(), k -> kinds.size()))
                .toArray();
        ContinuousSampler[] samplers =
                kinds.keySet().stream().map(k -> withMeanOne(k, random)).toArray(ContinuousSampler[]::new);
        ContinuousSampler exponential = withMeanOne(1, random);
        boolean losesJobs = plan.losesJobs();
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
            if (job++ % JOBS_BETWEEN_CHECKS == 0) {
                stopCheck.run();
            }
            double draw = random.nextDouble();
            double relativePatience = losesJobs ? Math.max(Double.MIN_NORMAL, exponential.sample()) : 1;
            for (RoutingRun run : runs) {
                int route = run.route(draw);
                int station = run.stationOf[route];
                int kind = kindOf[station];
                if (drawnFor[kind] != job) {
                    drawnFor[kind] = job;
                    drawn[kind] = samplers[kind].sample();
                }
                SimulatedStation simulated = run.stations[station];
                StationBehaviour behaviour = run.behaviours[route];
                double wait = simulated.waitAt(now);
                boolean isLost = false;
                if (losesJobs && wait > 0) {
                    double patience = relativePatience * behaviour.patience();
                    boolean hasRoom = behaviour.room() == Integer.MAX_VALUE
                            || simulated.admit(now, Math.min(wait, patience), behaviour.room());
                    isLost = !hasRoom || patience < wait;
                    wait = hasRoom ? Math.min(wait, patience) : 0;
                }
                double duration = isLost ? 0 : behaviour.duration(drawn[kind], random, exponential);
                if (!isLost) {
                    simulated.take(now, duration);
                }
                if (now < warmUp) {
                    simulated.arrivedEarly(now);
                } else {
                    simulated.count(now, wait, duration, isLost, isLost || wait > target);
                    (simulated.waits != null ? simulated.waits : run.waits).add(wait);
                    if (run.types.length > 0) {
                        run.types[run.typeOf[route]].count(now, wait, duration, isLost, wait > target);
                    }
                }
            }
        }
        Arrays.stream(runs).flatMap(run -> Arrays.stream(run.stations)).forEach(SimulatedStation::finish);
        return List.of(runs);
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
