package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * How the gain depends on the load and on the number of stations.
 *
 * @param objectives the objectives that each point has a gain for, in order
 * @param byLoad the plan with its limits, at other totals
 * @param byStations the fastest stations alone, without limits, at the plan's utilization
 */
public record Sensitivity(List<Objective> objectives, List<Load> byLoad, List<Count> byStations) {
    private static final int MAX_COUNTS = 20;
    private static final int MANY_STATIONS = 2000;

    /** One total. It has no gains and no rates where the limits rule it out. */
    public record Load(double utilization, double total, boolean isPlan, double[] gains, double[] rates) {}

    public record Count(int stations, double total, double[] gains) {}

    public static Sensitivity of(PlanSplits splits) {
        List<Objective> objectives = Stream.of(
                        splits.plan().objective(), Objective.TIME_IN_SYSTEM, Objective.TIME_IN_QUEUE)
                .distinct()
                .toList();
        return new Sensitivity(
                objectives, byLoad(splits.optimizer(), objectives), byStations(splits.plan(), objectives));
    }

    private static List<Load> byLoad(Optimizer optimizer, List<Objective> objectives) {
        Plan plan = optimizer.plan();
        double capacity = plan.capacity();
        double own = plan.totalArrivalRate() / capacity;
        List<Load> loads = new ArrayList<>(List.of(load(optimizer, objectives, own, plan.totalArrivalRate(), true)));
        int steps = plan.stations().size() > MANY_STATIONS ? 10 : 20;
        for (int step = 1; step < steps; step++) {
            double utilization = (double) step / steps;
            if (Math.abs(utilization - own) > 1e-9) {
                loads.add(load(
                        optimizer.forTotal(utilization * capacity),
                        objectives,
                        utilization,
                        utilization * capacity,
                        false));
            }
        }
        loads.sort(Comparator.comparingDouble(Load::utilization));
        return loads;
    }

    private static Load load(
            Optimizer optimizer, List<Objective> objectives, double utilization, double total, boolean isPlan) {
        if (!optimizer.bounds().admits(total)) {
            return new Load(utilization, total, isPlan, new double[0], new double[0]);
        }
        List<double[]> optima = optima(optimizer, objectives, total);
        return new Load(utilization, total, isPlan, gains(optimizer, objectives, total, optima), optima.get(0));
    }

    private static List<Count> byStations(Plan plan, List<Objective> objectives) {
        List<Station> fastestFirst = plan.stations().stream()
                .filter(station -> station.servers() > 0)
                .sorted(Comparator.comparingDouble(Station::serviceRate)
                        .thenComparingInt(Station::servers)
                        .reversed())
                .toList();
        double utilization = plan.totalArrivalRate() / plan.capacity();
        int points = Math.min(MAX_COUNTS, fastestFirst.size());
        List<Count> counts = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            int count = 1 + point * (fastestFirst.size() - 1) / Math.max(1, points - 1);
            Plan part =
                    plan.toBuilder().stations(fastestFirst.subList(0, count)).build();
            Optimizer optimizer = new Optimizer(part).withoutLimits();
            double total = utilization * part.capacity();
            if (optimizer.bounds().admits(total)) {
                counts.add(new Count(
                        count, total, gains(optimizer, objectives, total, optima(optimizer, objectives, total))));
            }
        }
        return counts;
    }

    private static List<double[]> optima(Optimizer optimizer, List<Objective> objectives, double total) {
        return objectives.stream()
                .map(objective -> optimizer.solve(objective, total).rates())
                .toList();
    }

    private static double[] gains(
            Optimizer optimizer, List<Objective> objectives, double total, List<double[]> optima) {
        double[] proportional = optimizer.stationModels().proportional(total);
        return IntStream.range(0, objectives.size())
                .mapToDouble(i -> PlanSplits.improvement(
                        optimizer.value(objectives.get(i), proportional),
                        optimizer.value(objectives.get(i), optima.get(i))))
                .toArray();
    }
}
