package org.queuesplit.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.queuesplit.Analysis;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Seeded plans with job types, and their objective worked out apart from the engine. */
public final class TypedPlans {
    /** What a random plan has beside skills. */
    public enum Kind {
        SKILLS,
        OWN_TIMES,
        WHOLE,
        WHOLE_OWN_TIMES,
        SOME_WHOLE,
        SOME_WHOLE_OWN_TIMES
    }

    private TypedPlans() {}

    /** Returns a plan that may or may not be feasible. With limits, it also has weights and real capacity. */
    public static Plan random(long seed, Kind kind, int types, int stations, boolean withLimits) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Station> all = new ArrayList<>();
        for (int i = 0; i < stations; i++) {
            Station.Builder station = Station.builder("S" + i, random.nextInt(5, 31))
                    .k(random.nextInt(5) / 2.0)
                    .servers(random.nextInt(3) == 0 ? random.nextInt(2, 7) : 1);
            double capacity = station.build().capacity();
            switch (withLimits ? random.nextInt(8) : -1) {
                case 0 -> station.minArrivals(capacity * random.nextDouble(0.3, 0.7));
                case 1 -> station.maxArrivals(capacity * random.nextDouble(0.4, 0.8));
                case 2 -> station.maxUtilization(random.nextDouble(0.5, 0.8));
                case 3 -> station.weight(random.nextDouble(0.3, 4));
                case 4 ->
                    station.availability(0.9).repairTime(0.2).concurrency(2).shrinkage(0.5);
                default -> {}
            }
            all.add(station.build());
        }
        List<JobType> kinds = new ArrayList<>();
        for (int j = 0; j < types; j++) {
            JobType.Builder type = JobType.builder("T" + j, random.nextDouble(1, 4))
                    .keepTogether(
                            kind.name().startsWith("WHOLE") || (kind.name().startsWith("SOME") && j % 2 == 1));
            double length = Math.exp(random.nextDouble(-1.2, 0.7));
            int sure = j < stations ? j : random.nextInt(stations);
            for (int i = 0; i < stations; i++) {
                if (i == sure || random.nextInt(4) > 0) {
                    if (kind.name().endsWith("OWN_TIMES")) {
                        type.station(
                                i,
                                length
                                        * random.nextDouble(0.8, 1.2)
                                        / all.get(i).serviceRate());
                    } else {
                        type.station(i);
                    }
                }
            }
            kinds.add(type.build());
        }
        return Plan.builder(random.nextDouble(0.4, 0.85) * Plan.of(1, all).effectiveCapacity(), all)
                .jobTypes(kinds)
                .objective(random.nextBoolean() ? Objective.TIME_IN_SYSTEM : Objective.TIME_IN_QUEUE)
                .build();
    }

    public static double arrivals(Plan plan, int type) {
        return plan.totalArrivalRate()
                * plan.jobTypes().get(type).arrivals()
                / plan.jobTypes().stream().mapToDouble(JobType::arrivals).sum();
    }

    /** Returns the weighted jobs in system or in queue; infinite if a limit is broken. The servers must come to whole numbers. */
    public static double cost(Plan plan, double[][] flows) {
        double cost = 0;
        for (int i = 0; i < plan.stations().size(); i++) {
            Station station = plan.stations().get(i);
            double up = station.availability();
            double rate = 0;
            double busy = 0;
            double square = 0;
            for (int j = 0; j < flows.length; j++) {
                double time = plan.jobTypes().get(j).serviceTime(i).orElse(1 / station.serviceRate());
                rate += flows[j][i];
                busy += flows[j][i] * time / up;
                square += flows[j][i]
                        * Math.pow(time / up, 2)
                        * (1 + station.k() + 2 * up * (1 - up) * station.repairTime() / time);
            }
            int servers = (int) Math.round(station.headcount() * station.concurrency() * (1 - station.shrinkage()));
            if (busy >= servers
                    || busy > servers * station.maxUtilization() * (1 + 1e-9)
                    || rate > station.maxArrivals() * (1 + 1e-9)
                    || rate < station.minArrivals() * (1 - 1e-9)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += station.weight()
                    * ((rate == 0 ? 0 : queue(servers, busy, rate * square / (busy * busy) - 1))
                            + (plan.objective() == Objective.TIME_IN_SYSTEM ? busy : 0));
        }
        return cost;
    }

    private static double queue(int servers, double busy, double k) {
        double blocked = 1;
        for (int n = 1; n <= servers; n++) {
            blocked = busy * blocked / (n + busy * blocked);
        }
        double load = busy / servers;
        double f = (1 - load) * (servers - 1) * (Math.sqrt(4 + 5 * servers) - 2) / (16 * load * servers);
        return blocked / (1 - load + load * blocked) * load / (1 - load) * (1 + k) / 2 * (1 + f) / (1 + k * f);
    }

    /** Returns the least cost when each type is dealt out in so many equal parts, or in one if it is kept together. */
    public static double bruteForce(Plan plan, int parts) {
        return bruteForce(plan, parts, flows -> cost(plan, flows));
    }

    /** Returns the least of any cost in the same way. */
    public static double bruteForce(Plan plan, int parts, ToDoubleFunction<double[][]> cost) {
        return deal(
                plan, cost, new double[plan.jobTypes().size()][plan.stations().size()], 0, 0, 0, parts);
    }

    private static double deal(
            Plan plan,
            ToDoubleFunction<double[][]> cost,
            double[][] flows,
            int type,
            int dealt,
            int firstStation,
            int parts) {
        if (type == flows.length) {
            return cost.applyAsDouble(flows);
        }
        int own = plan.jobTypes().get(type).keepTogether() ? 1 : parts;
        if (dealt == own) {
            return deal(plan, cost, flows, type + 1, 0, 0, parts);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i : plan.jobTypes().get(type).stations()) {
            if (i >= firstStation) {
                double before = flows[type][i];
                flows[type][i] += arrivals(plan, type) / own;
                least = Math.min(least, deal(plan, cost, flows, type, dealt + 1, i, parts));
                flows[type][i] = before;
            }
        }
        return least;
    }

    public static double[][] flows(Analysis analysis) {
        return analysis.jobTypes().stream()
                .map(type -> type.flows().stream().mapToDouble(flow -> flow).toArray())
                .toArray(double[][]::new);
    }
}
