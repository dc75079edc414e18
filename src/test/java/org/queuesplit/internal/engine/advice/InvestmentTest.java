package org.queuesplit.internal.engine.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class InvestmentTest {
    private static List<Investment> ranked(Plan plan) throws UnsolvablePlanException {
        return new InvestmentSearch(SplitSearch.best(new Evaluator(new Operation(plan), false))).ranked();
    }

    /** Makes the change in a new plan, and solves that from the start. */
    private static double valueAfter(Plan plan, int station, Investment.Change change) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(station, change.applyTo(stations.get(station)));
        Optimizer optimizer = new Optimizer(plan.toBuilder().stations(stations).build());
        return optimizer.bounds().admits(plan.totalArrivalRate())
                ? optimizer.value(
                        plan.objective(),
                        optimizer
                                .solve(plan.objective(), plan.totalArrivalRate())
                                .rates())
                : Double.POSITIVE_INFINITY;
    }

    private static Plan tooLargeToTryAll(int seed, Objective objective) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Station> stations = IntStream.range(0, Investment.MAX_UNSCREENED + 3)
                .mapToObj(i -> {
                    double rate = random.nextDouble(10, 60);
                    Station.Builder station = Station.builder("", rate)
                            .k(random.nextInt(4))
                            .patience(objective == Objective.LOST_SHARE ? 0.05 : Double.POSITIVE_INFINITY);
                    return switch (random.nextInt(4)) {
                        case 0 ->
                            station.minArrivals(rate * random.nextDouble(0.4, 0.65))
                                    .build();
                        case 1 ->
                            station.maxArrivals(rate * random.nextDouble(0.5, 0.8))
                                    .build();
                        default -> station.build();
                    };
                })
                .toList();
        return Plan.builder(
                        random.nextDouble(0.45, 0.8)
                                * stations.stream()
                                        .mapToDouble(Station::capacity)
                                        .sum(),
                        stations)
                .objective(objective)
                .targetWait(0.05)
                .build();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void eachChangeGivesWhatItPromises(Objective objective) throws UnsolvablePlanException {
        for (int seed = 0; seed < 12; seed++) {
            Plan plan = Plans.random(seed, objective, true);
            for (Investment investment : ranked(plan)) {
                assertThat(valueAfter(plan, investment.station(), investment.change()))
                        .as("seed %d", seed)
                        .isCloseTo(investment.value(), within(1e-9 * investment.value()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void screeningFindsTheBestChangeOfEachKind(Objective objective) throws UnsolvablePlanException {
        for (int seed = 0; seed < (objective == Objective.WORST_WAIT ? 25 : 3); seed++) {
            Plan plan = tooLargeToTryAll(seed, objective);
            List<Investment> ranked = ranked(plan);
            for (Investment.Change change : Investment.Change.values()) {
                double best = IntStream.range(0, plan.stations().size())
                        .filter(i -> change.suits(plan.stations().get(i)))
                        .mapToDouble(i -> valueAfter(plan, i, change))
                        .min()
                        .orElse(0);
                assertThat(ranked.stream()
                                .filter(each -> each.change() == change)
                                .mapToDouble(Investment::value)
                                .findFirst()
                                .orElse(0))
                        .as("seed %d, %s", seed, change)
                        .isCloseTo(best, within(1e-7 * best));
            }
        }
    }
}
