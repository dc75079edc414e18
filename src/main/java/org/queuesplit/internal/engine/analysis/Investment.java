package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.advice.InvestmentScreen;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * What one change at one station would gain, once the work is split anew.
 *
 * @param value the objective's value after it
 * @param gain by what share that is below the recommended split's
 * @param arrivals what the station would then get
 */
public record Investment(int station, Change change, double value, double gain, double arrivals) {
    /** Up to so many stations, every change is solved. Above, only the most promising of each kind. */
    public static final int ALL_UP_TO = 30;

    public static final int MAX_SCREENED = 8;

    public enum Change {
        SERVER("One more server", "server"),
        SPEED("10% more speed", "speed"),
        STEADINESS("Half the k", "k");

        private final String label;
        private final String key;

        Change(String label, String key) {
            this.label = label;
            this.key = key;
        }

        public String label() {
            return label;
        }

        /** Returns its name in JSON. */
        public String key() {
            return key;
        }

        private boolean suits(Station station) {
            return switch (this) {
                case SERVER -> station.servers() < InputRanges.MAX_SERVERS;
                case SPEED -> station.servers() > 0 && 1.1 * station.serviceRate() <= InputRanges.LARGEST;
                case STEADINESS -> station.servers() > 0 && station.k() > 0;
            };
        }

        Station applyTo(Station station) {
            return switch (this) {
                case SERVER ->
                    station.toBuilder().servers(station.servers() + 1).build();
                case SPEED ->
                    station.toBuilder().serviceRate(1.1 * station.serviceRate()).build();
                case STEADINESS -> station.toBuilder().k(station.k() / 2).build();
            };
        }
    }

    /** Returns the changes that were solved, the best first. */
    public static List<Investment> ranked(PlanSplits splits) {
        return Arrays.stream(Change.values())
                .flatMap(change -> candidates(splits, change).stream().flatMap(i -> solve(splits, i, change).stream()))
                .sorted(Comparator.comparingDouble(Investment::value))
                .toList();
    }

    private static List<Integer> candidates(PlanSplits splits, Change change) {
        List<Station> stations = splits.plan().stations();
        List<Integer> suited = PlanText.where(splits.plan(), i -> change.suits(stations.get(i)));
        if (stations.size() <= ALL_UP_TO) {
            return suited;
        }
        InvestmentScreen screen = new InvestmentScreen(splits.optimizer(), splits.optimum());
        double[] scores = new double[stations.size()];
        suited.forEach(i -> scores[i] = screen.of(i, change.applyTo(stations.get(i))));
        return suited.stream()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(MAX_SCREENED)
                .toList();
    }

    static Optional<Investment> solve(PlanSplits splits, int station, Change change) {
        Plan plan = splits.plan();
        Optimizer changed =
                splits.optimizer().with(station, change.applyTo(plan.stations().get(station)));
        if (!changed.bounds().admits(plan.totalArrivalRate())) {
            return Optional.empty();
        }
        double[] rates =
                changed.solve(plan.objective(), plan.totalArrivalRate()).rates();
        double value = changed.value(plan.objective(), rates);
        return Optional.of(new Investment(
                station,
                change,
                value,
                PlanSplits.improvement(splits.value(Split.RECOMMENDED), value),
                rates[station]));
    }
}
