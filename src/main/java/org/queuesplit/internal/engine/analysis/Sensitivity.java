package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Station;

/**
 * How the gain depends on the load and on the number of stations.
 *
 * @param byLoad the plan with its limits, at other totals
 * @param byStations the fastest stations alone, without limits, at the plan's load
 */
public record Sensitivity(List<Point> byLoad, List<Point> byStations) {
    private static final int MAX_COUNTS = 20;
    private static final int MANY_STATIONS = 2000;

    /**
     * One total, sent to so many stations.
     *
     * @param optima for each of {@link PlanSplits#optima()}; none where the limits rule the total out
     */
    public record Point(int stations, double load, double total, Map<Split, Best> optima) {
        public Optional<Best> best(Split split) {
            return Optional.ofNullable(optima.get(split));
        }
    }

    /** A best split, by what share it beats the proportional one in its own objective, and the share of jobs that it loses. */
    public record Best(double[] rates, double gain, double lostShare) {}

    static Optional<Sensitivity> of(PlanSplits splits) {
        return splits.best
                .optimum()
                .map(optimum ->
                        new Sensitivity(byLoad(splits, optimum.optimizer().typed()), byStations(splits)));
    }

    private static List<Point> byLoad(PlanSplits splits, Optimizer optimizer) {
        List<Point> points = new ArrayList<>();
        points.add(solve(splits, optimizer, splits.load(), splits.plan().totalArrivalRate()));
        int steps = splits.plan().stations().size() > MANY_STATIONS ? 10 : 20;
        // A plan that loses jobs has an answer in overload too.
        // Every tenth of the range, and the last twentieth too.
        for (int step = steps / 10; step < steps; step += step < steps - 2 ? steps / 10 : 1) {
            double load = (splits.losesJobs() ? 2.0 : 1.0) * step / steps;
            double total = load * splits.capacity();
            if (Math.abs(load - splits.load()) > 1e-9) {
                points.add(solve(splits, optimizer.forTotal(total), load, total));
            }
        }
        points.sort(Comparator.comparingDouble(Point::load));
        return points;
    }

    private static List<Point> byStations(PlanSplits splits) {
        Comparator<EffectiveStation> bySpeed = Comparator.comparingDouble(EffectiveStation::serviceRate)
                .thenComparingDouble(EffectiveStation::servers);
        List<Station> fastestFirst = splits.where(i -> !splits.effective(i).isClosed()).stream()
                .sorted(Comparator.comparing(splits::effective, bySpeed.reversed()))
                .map(splits.plan().stations()::get)
                .toList();
        int counts = Math.min(MAX_COUNTS, fastestFirst.size());
        List<Point> points = new ArrayList<>();
        for (int step = 0; step < counts; step++) {
            List<Station> some =
                    fastestFirst.subList(0, 1 + step * (fastestFirst.size() - 1) / Math.max(1, counts - 1));
            Optimizer optimizer =
                    new Optimizer(splits.plan().toBuilder().stations(some).build(), i -> StationLimits.NONE);
            points.add(solve(
                    splits,
                    optimizer,
                    splits.load(),
                    splits.load() * optimizer.stationModels().capacity()));
        }
        points.removeIf(point -> point.optima().isEmpty());
        return points;
    }

    private static Point solve(PlanSplits splits, Optimizer optimizer, double load, double total) {
        Map<Split, Best> optima = new EnumMap<>(Split.class);
        if (optimizer.bounds().admits(total)) {
            double[] proportional = optimizer.stationModels().proportional(total);
            for (Split split : splits.optima()) {
                Objective objective = split.objective(splits.plan());
                double[] rates = optimizer.solve(objective, total).rates();
                double gain =
                        Improvement.of(optimizer.value(objective, proportional), optimizer.value(objective, rates));
                optima.put(
                        split,
                        new Best(
                                rates,
                                gain,
                                splits.losesJobs()
                                        ? Performance.atRandom(optimizer.stationModels(), rates)
                                                .lostShare()
                                        : 0));
            }
        }
        return new Point(optimizer.stationModels().size(), load, total, optima);
    }
}
