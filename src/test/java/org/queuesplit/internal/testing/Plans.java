package org.queuesplit.internal.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Seeded random plans that can be solved. */
public final class Plans {
    private Plans() {}

    /** Returns a plan. A full one may have teams, wait limits and a service level too. */
    public static Plan random(long seed, Objective objective, boolean full) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            List<Station> stations = IntStream.range(0, random.nextInt(1, 8))
                    .mapToObj(i -> station("S" + i, random, full))
                    .toList();
            Plan.Builder builder = Plan.builder(1, stations).objective(objective);
            if (full) {
                builder.targetWait(random.nextDouble(0, 0.3))
                        .percentile(random.nextDouble(0.5, 0.99))
                        .serviceLevel(random.nextInt(4) == 0 ? random.nextDouble(0.2, 0.9) : 0);
            }
            builder.maxUtilization(random.nextInt(4) == 0 ? random.nextDouble(0.6, 1) : 1);
            ArrivalBounds bounds = new Optimizer(builder.build()).bounds();
            double total = bounds.least() + random.nextDouble(0.02, 0.995) * (bounds.most() - bounds.least());
            if (total > 0 && bounds.admits(total)) {
                return builder.totalArrivalRate(total).build();
            }
        }
    }

    private static Station station(String name, SplittableRandom random, boolean full) {
        double rate = Math.exp(random.nextDouble(0, 5));
        int servers = !full || random.nextBoolean() ? 1 : random.nextInt(0, random.nextBoolean() ? 5 : 60);
        Station.Builder station = Station.builder(name, rate)
                .servers(servers)
                .k(random.nextBoolean() ? random.nextInt(3) : random.nextDouble(0, 6));
        station.weight(random.nextInt(4) == 0 ? random.nextDouble(0.2, 5) : 1);
        return switch (random.nextInt(full ? 9 : 8)) {
            case 0 ->
                station.minArrivals(random.nextDouble(0, 0.6) * rate * servers).build();
            case 1 ->
                station.maxArrivals(random.nextDouble(0, 1.1) * rate * servers).build();
            case 2 -> station.maxUtilization(random.nextDouble(0.3, 1)).build();
            case 8 -> station.maxWait(random.nextDouble(0.05, 3) / rate).build();
            default -> station.build();
        };
    }

    /** Returns a plan of single servers as a sketch for {@link Books#sketch}. */
    public static String sketch(Plan plan) {
        return "Total arrival rate|" + plan.totalArrivalRate() + "//Objective|"
                + plan.objective().label() + "//Max utilization|" + plan.maxUtilization()
                + (plan.targetWait().isPresent()
                        ? "//Target wait|" + plan.targetWait().orElseThrow() + "//Percentile|" + plan.percentile()
                                + "//Service level|" + plan.serviceLevel()
                        : "")
                + "// //Station|Service rate|k|Servers|Weight|Min arrivals|Max arrivals|Max utilization|Max wait"
                + plan.stations().stream()
                        .map(station -> "//" + station.name()
                                + DoubleStream.of(
                                                station.serviceRate(),
                                                station.k(),
                                                station.servers(),
                                                station.weight(),
                                                station.minArrivals(),
                                                station.maxArrivals(),
                                                station.maxUtilization(),
                                                station.maxWait())
                                        .mapToObj(value -> "|" + (Double.isFinite(value) ? value : ""))
                                        .collect(joining()))
                        .collect(joining());
    }

    /** Returns a plan with shrinkage, breakdowns and part-timers, and if asked with jobs that are lost. Its limits may rule its total out. */
    public static Plan withRealCapacity(long seed, boolean losesJobs) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Station> stations = new ArrayList<>();
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            Station.Builder station = station("S" + i, random, false).toBuilder()
                    .minArrivals(0)
                    .maxArrivals(Double.POSITIVE_INFINITY)
                    .headcount(random.nextInt(1, random.nextBoolean() ? 8 : 80) / 2.0)
                    .shrinkage(random.nextInt(3) * 0.15)
                    .concurrency(random.nextInt(4) == 0 ? 2 : 1);
            double mean = 1 / station.build().serviceRate();
            if (random.nextInt(3) == 0) {
                station.availability(random.nextDouble(0.6, 1)).repairTime(random.nextInt(4) * mean);
            }
            int losses = losesJobs ? random.nextInt(stations.isEmpty() ? 1 : 0, 4) : 0;
            station.patience(losses % 2 == 1 ? random.nextDouble(0.1, 5) * mean : Double.POSITIVE_INFINITY);
            stations.add((losses >= 2 ? station.waitingRoom(random.nextInt(12)) : station).build());
        }
        return Plan.builder(
                        random.nextDouble(0.2, losesJobs ? 1.6 : 1.1)
                                * stations.stream()
                                        .mapToDouble(Station::effectiveCapacity)
                                        .sum(),
                        stations)
                .objective(losesJobs ? Objective.LOST_SHARE : Objective.TIME_IN_QUEUE)
                .targetWait(random.nextDouble(0.05, 1) / stations.get(0).serviceRate())
                .serviceLevel(random.nextInt(3) == 0 ? random.nextDouble(0.3, 0.9) : 0)
                .build();
    }

    /** Returns a plan with one station replaced. */
    public static Plan with(Plan plan, int index, Station station) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(index, station);
        return plan.toBuilder().stations(stations).build();
    }
}
