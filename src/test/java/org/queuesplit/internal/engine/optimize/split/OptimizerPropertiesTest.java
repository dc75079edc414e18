package org.queuesplit.internal.engine.optimize.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class OptimizerPropertiesTest {
    private static final int PLANS = 150;

    private static double[] solve(Plan plan) {
        return new Optimizer(plan)
                .solve(plan.objective(), plan.totalArrivalRate())
                .rates();
    }

    private static List<Plan> plans(Objective objective) {
        return LongStream.range(0, PLANS)
                .mapToObj(seed -> Plans.random(seed, objective, seed % 3 > 0 || objective == Objective.LATE_SHARE))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void noFeasibleShiftImprovesTheAnswer(Objective objective) {
        int tried = 0;
        for (Plan plan : plans(objective)) {
            Optimizer optimizer = new Optimizer(plan);
            Optimum optimum = optimizer.solve(objective, plan.totalArrivalRate());
            double best = optimizer.value(objective, optimum.rates());
            int size = plan.stations().size();
            for (int pair = 0; pair < size * size; pair++) {
                int from = pair / size;
                int to = pair % size;
                double room = Math.min(
                        optimum.rates()[from] - optimum.bounds().low(from),
                        optimum.bounds().high(to) - optimum.rates()[to]);
                for (double share : from != to && room > 0 ? List.of(1e-4, 0.02, 0.5, 0.999) : List.<Double>of()) {
                    double[] shifted = optimum.rates().clone();
                    shifted[from] -= share * room;
                    shifted[to] += share * room;
                    assertThat(optimizer.value(objective, shifted))
                            .as("%s", plan)
                            .isGreaterThanOrEqualTo(best * (1 - 1e-8) - 1e-200);
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(10 * PLANS);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void startingFromSimilarPlansGivesTheSameAnswer(Objective objective) {
        for (Plan plan : plans(objective).subList(0, 50)) {
            double total = plan.totalArrivalRate();
            Optimizer optimizer = new Optimizer(plan);
            List<Optimum> similar = new ArrayList<>(List.of(optimizer.solve(objective, total)));
            for (int i = 0; i < plan.stations().size(); i++) {
                Station station = plan.stations().get(i);
                Optimizer changed = optimizer.changedTo(new Operation(Plans.with(
                        plan,
                        i,
                        station.toBuilder()
                                .serviceRate(station.serviceRate() * (i % 2 == 0 ? 1.1 : 0.99))
                                .build())));
                if (changed.bounds().admits(total)) {
                    Optimum warm = changed.solve(objective, total, similar);
                    similar.add(warm);

                    assertThat(warm.rates())
                            .as("%s", plan)
                            .containsExactly(changed.solve(objective, total).rates(), within(1e-7 * total));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void keepsEveryLimitAsThePlannerStatedIt(Objective objective) {
        for (Plan plan : plans(objective)) {
            double[] rates = solve(plan);
            assertThat(Arrays.stream(rates).sum()).isCloseTo(plan.totalArrivalRate(), withinPercentage(1e-9));
            for (int i = 0; i < rates.length; i++) {
                Station station = plan.stations().get(i);
                StationModel queue = StationModel.of(station);
                double most = Math.min(
                        station.maxArrivals(),
                        station.capacity() * Math.min(station.maxUtilization(), plan.maxUtilization()));
                assertThat(rates[i]).isBetween(station.minArrivals(), most * (1 + 1e-9));
                assertThat(queue.meanWait(rates[i])).isFinite().isBetween(0.0, station.maxWait() * (1 + 1e-9));
                assertThat(1 - queue.lateShare(rates[i], plan.targetWait().orElse(0)))
                        .isGreaterThanOrEqualTo(plan.serviceLevel() - 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void stationOrderDoesNotMatter(Objective objective) {
        for (Plan plan : plans(objective)) {
            List<Station> shuffled = new ArrayList<>(plan.stations());
            Collections.shuffle(shuffled, new Random(7));
            double[] rates = solve(plan);
            assertThat(solve(plan.toBuilder().stations(shuffled).build()))
                    .containsExactly(
                            shuffled.stream()
                                    .mapToDouble(
                                            station -> rates[plan.stations().indexOf(station)])
                                    .toArray(),
                            within(1e-7 * plan.totalArrivalRate()));
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theTimeUnitDoesNotMatter(Objective objective) {
        for (Plan plan : plans(objective)) {
            Plan.Builder inSeconds = plan.toBuilder()
                    .totalArrivalRate(plan.totalArrivalRate() / 3600)
                    .stations(plan.stations().stream()
                            .map(station -> station.toBuilder()
                                    .serviceRate(station.serviceRate() / 3600)
                                    .minArrivals(station.minArrivals() / 3600)
                                    .maxArrivals(station.maxArrivals() / 3600)
                                    .maxWait(station.maxWait() * 3600)
                                    .build())
                            .toList());
            plan.targetWait().ifPresent(wait -> inSeconds.targetWait(wait * 3600));
            assertThat(Arrays.stream(solve(inSeconds.build()))
                            .map(rate -> rate * 3600)
                            .toArray())
                    .containsExactly(solve(plan), within(1e-7 * plan.totalArrivalRate()));
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void solvesFromNearlyIdleToNearlyFullWithTeamsOfAnySize(Objective objective) {
        for (int servers : List.of(1, 2, 150, 20_000)) {
            for (double load : List.of(1e-9, 1e-3, 0.3, 0.9999, 1 - 1e-9)) {
                List<Station> stations = List.of(
                        Station.builder("A", 3).servers(servers).build(),
                        Station.builder("B", 3)
                                .servers((servers + 1) / 2)
                                .k(0.4)
                                .build(),
                        Station.of("C", 1));
                double total =
                        load * stations.stream().mapToDouble(Station::capacity).sum();
                double[] rates = solve(Plan.builder(total, stations)
                        .objective(objective)
                        .targetWait(0.1)
                        .build());
                assertThat(Arrays.stream(rates).sum()).isCloseTo(total, withinPercentage(1e-9));
                assertThat(Performance.atRandom(new ParallelStations(stations), rates)
                                .allocation()
                                .isOverloaded())
                        .isFalse();
            }
        }
    }

    @Test
    void theCheckCatchesAWrongSplit() {
        Optimizer optimizer = new Optimizer(Plan.of(
                240,
                List.of(
                        Station.of("A", 240),
                        Station.builder("B", 60).maxArrivals(50).build())));
        MarginalCost cost = optimizer.solve(Objective.TIME_IN_SYSTEM, 240).cost();
        Function<double[], OptimalityCheck> check =
                rates -> Optimum.check(optimizer.stationModels(), cost, optimizer.bounds(), 240, rates);
        assertThat(check.apply(new double[] {200, 40}).passed()).isTrue();
        assertThat(check.apply(new double[] {199.99, 40.01}).balanced()).isFalse();
        assertThat(check.apply(new double[] {200, 39}).sumsToTotal()).isFalse();
        assertThat(check.apply(new double[] {185, 55}).brokenLimits()).isEqualTo(1);
    }
}
