package org.queuesplit.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Seeded plans that mix all inputs at random. Each has limits that some split is known to keep with room to spare. */
public final class MixedPlans {
    private MixedPlans() {}

    public static Plan random(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        boolean losesJobs = random.nextInt(5) < 2;
        List<Station> stations = IntStream.range(0, random.nextInt(2, 6))
                .mapToObj(i -> station("S" + i, losesJobs && (i == 0 || random.nextInt(4) > 0), random))
                .toList();
        Objective objective = List.of(Objective.values()).get(random.nextInt(Objective.values().length));
        Plan.Builder plan = Plan.builder(1, stations).objective(objective).percentile(random.nextDouble(0.8, 0.97));
        boolean hasTarget = objective == Objective.LATE_SHARE || random.nextInt(3) > 0;
        double target = random.nextDouble(0.1, 1) / stations.get(0).serviceRate();
        if (hasTarget) {
            plan.targetWait(target);
        }
        if (random.nextInt(4) > 0) {
            plan.jobTypes(jobTypes(stations, random));
        }

        double[][] known = knownFlows(new Operation(plan.build()), random);
        Plan loaded = plan.totalArrivalRate(highestTotal(plan.build(), known, random.nextDouble(0.55, 0.92)))
                .build();
        Arrays.stream(known).forEach(type -> Arrays.setAll(type, i -> type[i] * loaded.totalArrivalRate()));
        return withLimits(loaded, figures(loaded, known), random);
    }

    private static double highestTotal(Plan ofOne, double[][] flows, double load) {
        Operation operation = new Operation(ofOne);
        double[] rates = Operation.rates(flows);
        return operation.where(i -> rates[i] > 0).stream()
                .mapToDouble(i -> load * operation.mixed(flows, i).capacity() / rates[i])
                .min()
                .orElseThrow();
    }

    private static Performance figures(Plan plan, double[][] flows) {
        return new Evaluator(new Operation(plan), false).atRandom(flows);
    }

    private static Station station(String name, boolean losesJobs, SplittableRandom random) {
        double rate = random.nextInt(5, 31);
        Station.Builder station = Station.builder(name, rate)
                .k(random.nextBoolean() ? 1 : List.of(0.0, 0.25, 0.5, 2.0, 4.0).get(random.nextInt(5)))
                .servers(random.nextInt(3) == 0 ? 1 : random.nextInt(2, 13))
                .weight(random.nextInt(6) == 0 ? random.nextDouble(0.5, 3) : 1);
        switch (random.nextInt(12)) {
            case 0 -> station.availability(0.9).repairTime(1 / rate);
            case 1 -> station.concurrency(2).shrinkage(0.5);
            case 2 -> station.shrinkage(0.3);
            case 3 -> station.availability(0.85);
            default -> {}
        }
        int losses = losesJobs ? random.nextInt(1, 4) : 0;
        station.patience(losses % 2 == 1 ? random.nextDouble(0.3, 4) / rate : Double.POSITIVE_INFINITY);
        return (losses >= 2 ? station.waitingRoom(random.nextInt(9)) : station).build();
    }

    private static List<JobType> jobTypes(List<Station> stations, SplittableRandom random) {
        boolean haveOwnTimes = random.nextInt(3) > 0;
        List<JobType> types = new ArrayList<>();
        for (int j = random.nextInt(2, 6); j > 0; j--) {
            JobType.Builder type =
                    JobType.builder("T" + j, random.nextDouble(1, 4)).keepTogether(random.nextInt(5) == 0);
            double length = Math.exp(random.nextDouble(-1.2, 0.9));
            for (int i = 0; i < stations.size(); i++) {
                if (i == j % stations.size() || random.nextInt(4) > 0) {
                    if (haveOwnTimes) {
                        type.station(
                                i,
                                length
                                        * random.nextDouble(0.8, 1.2)
                                        / stations.get(i).serviceRate());
                    } else {
                        type.station(i);
                    }
                }
            }
            types.add(type.build());
        }
        return types;
    }

    /** Returns the proportional flows, with each type that is kept together at one of its stations. */
    private static double[][] knownFlows(Operation operation, SplittableRandom random) {
        double[][] flows = BaselineFlows.proportional(operation);
        for (int j : operation.wronglyDivided(flows)) {
            List<Integer> able = operation.stationsOf(j);
            Arrays.fill(flows[j], 0);
            flows[j][able.get(random.nextInt(able.size()))] = operation.arrivals(j);
        }
        return flows;
    }

    private static Plan withLimits(Plan plan, Performance known, SplittableRandom random) {
        boolean hasCurrent = random.nextInt(4) == 0;
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < plan.stations().size(); i++) {
            Measures its = known.allocation().stations().get(i);
            Station.Builder station = plan.stations().get(i).toBuilder();
            switch (its.arrivals() > 0 ? random.nextInt(12) : -1) {
                case 0 -> station.minArrivals(0.9 * its.arrivals());
                case 1 -> station.maxArrivals(1.1 * its.arrivals());
                case 2 -> station.maxShare(Math.min(1, 1.1 * its.arrivals() / plan.totalArrivalRate()));
                case 3 -> station.maxUtilization(Math.min(0.99, 1.1 * its.utilization()));
                case 4, 5 ->
                    station.maxWait(1.6 * its.timeInQueue()
                            + 0.01 / plan.stations().get(i).serviceRate());
                default -> {}
            }
            stations.add((hasCurrent ? station.currentArrivals(its.arrivals()) : station).build());
        }
        double late = known.worst(i -> known.lateShare(i, plan.targetWait().orElse(0)));
        boolean hasLevel = plan.targetWait().isPresent() && random.nextBoolean();
        return plan.toBuilder()
                .stations(stations)
                .serviceLevel(hasLevel ? Math.max(0, 0.95 - 1.1 * late) : 0)
                .build();
    }
}
