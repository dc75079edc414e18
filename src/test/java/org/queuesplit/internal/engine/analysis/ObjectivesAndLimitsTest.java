package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.advice.InvestmentSearch;
import org.queuesplit.internal.engine.operation.Period;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class ObjectivesAndLimitsTest {
    @Test
    void percentileWaitAgreesWithABruteForceSearch() throws UnsolvablePlanException {
        Random random = new Random(5);
        for (int round = 0; round < 12; round++) {
            double[] rates = random.doubles(round % 2 + 2, 1, 10).toArray();
            double total = random.nextDouble(0.4, 0.9) * Arrays.stream(rates).sum();
            Plan plan = Plan.builder(
                            total,
                            Arrays.stream(rates)
                                    .mapToObj(rate -> Station.of("", rate))
                                    .toList())
                    .objective(Objective.PERCENTILE_WAIT)
                    .percentile(0.9)
                    .build();
            int steps = rates.length == 2 ? 2000 : 150;
            double best = Double.POSITIVE_INFINITY;
            for (int a = 0; a <= steps; a++) {
                for (int b = rates.length == 2 ? steps - a : 0; a + b <= steps; b++) {
                    best = Math.min(
                            best,
                            ninetieth(
                                    rates,
                                    new double[] {total * a / steps, total * b / steps, total * (steps - a - b) / steps
                                    },
                                    total));
                }
            }
            assertThat(PlanSplits.of(plan).value(Split.RECOMMENDED)).isBetween(0.98 * best, best * (1 + 1e-6));
        }
    }

    /** From the M/M/1 tail alone, by bisection. */
    private static double ninetieth(double[] rates, double[] split, double total) {
        if (IntStream.range(0, rates.length).anyMatch(i -> split[i] > 0.98 * rates[i])) {
            return Double.POSITIVE_INFINITY;
        }
        double low = 0;
        double high = 200;
        while (high - low > 1e-9) {
            double wait = (low + high) / 2;
            double late = 0;
            for (int i = 0; i < rates.length; i++) {
                late += split[i] * split[i] / rates[i] * Math.exp((split[i] - rates[i]) * wait);
            }
            low = late > 0.1 * total ? wait : low;
            high = late > 0.1 * total ? high : wait;
        }
        return high;
    }

    @Test
    void theFairSplitEqualizesWaitsAndSaysWhatItCosts() throws UnsolvablePlanException {
        PlanSplits splits = PlanSplits.of(Plan.builder(240, List.of(Station.of("A", 240), Station.of("B", 60)))
                .objective(Objective.WORST_WAIT)
                .build());
        assertThat(splits.at(Split.RECOMMENDED, 0).timeInQueue())
                .isCloseTo(splits.at(Split.RECOMMENDED, 1).timeInQueue(), withinPercentage(1e-8));
        assertThat(Tradeoffs.of(splits).leastTimeInSystem()).isCloseTo(7 / 240.0, within(1e-12));
        assertThat(Tradeoffs.of(splits).waitLonger()).containsExactly(0);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theValueWithoutLimitsIsThatOfThePlanWithItsLimitsRemoved(Objective objective) throws UnsolvablePlanException {
        int costly = 0;
        for (int seed = 1000; seed < 1200; seed++) {
            Plan plan = Plans.random(seed, objective, true);
            PlanSplits splits = PlanSplits.of(plan);
            List<Station> bare = plan.stations().stream()
                    .map(station -> Station.builder(station.name(), station.serviceRate())
                            .k(station.k())
                            .servers(station.servers())
                            .weight(station.weight())
                            .build())
                    .toList();
            PlanSplits free = PlanSplits.of(plan.toBuilder()
                    .stations(bare)
                    .maxUtilization(1)
                    .serviceLevel(0)
                    .build());
            double expected = free.value(Split.RECOMMENDED);
            if (expected > splits.value(Split.RECOMMENDED) * (1 + 1e-8) + 1e-200) {
                // Only a limit that is looser than the default cap can gain anything.
                assertThat(splits.get(Split.RECOMMENDED).stations())
                        .anyMatch(station -> station.utilization() > free.defaultCap());
                assertThat(splits.best.objective().needsDefaultCap()).isTrue();
                expected = splits.value(Split.RECOMMENDED);
            }
            costly += expected < 0.99 * splits.value(Split.RECOMMENDED) ? 1 : 0;
            assertThat(Tradeoffs.of(splits).valueWithoutLimits()).isCloseTo(expected, within(1e-8 * expected + 1e-200));
        }
        assertThat(costly).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void everyPlanCanBeAnalysedAndItsSensitivityIsWorkedOutOnce(Objective objective) throws UnsolvablePlanException {
        for (int seed = 1000; seed < 1200; seed++) {
            PlanSplits splits = PlanSplits.of(Plans.random(seed, objective, true));
            Sensitivity sensitivity = splits.sensitivity().orElseThrow();
            assertThat(sensitivity).isSameAs(sensitivity);
            assertThat(sensitivity.byLoad())
                    .filteredOn(point -> point.load() == splits.load())
                    .singleElement()
                    .extracting(point -> requireNonNull(point.optima().get(Split.RECOMMENDED))
                            .rates())
                    .isEqualTo(splits.get(Split.RECOMMENDED).arrivals());
        }
    }

    @Test
    void eachPeriodKeepsItsOwnFindings() {
        Plan plan = Plan.builder(5, List.of(Station.of("A", 10), Station.of("B", 1)))
                .objective(Objective.LATE_SHARE)
                .targetWait(0.5)
                .build();
        DoubleFunction<PeriodAnalysis> at =
                total -> PeriodAnalysis.of(plan, List.of(new Period("", total, OptionalDouble.empty(), Map.of())), true)
                        .get(0);
        assertThat(at.apply(0).isMet()).isTrue();
        assertThat(at.apply(5).warnings()).isEmpty();
        assertThat(at.apply(10.5).warnings())
                .hasSize(2)
                .startsWith(new Finding.FilledToDefaultCap(List.of(1), 0.98))
                .last()
                .isInstanceOf(Finding.WaitsGrow.class);
        assertThat(at.apply(12).problems()).singleElement().isInstanceOf(Finding.TooMuch.class);
    }

    @Test
    void lateShareIsCappedAndSaysSo() throws UnsolvablePlanException {
        PlanSplits splits = PlanSplits.of(Plan.builder(10.5, List.of(Station.of("A", 10), Station.of("B", 1)))
                .objective(Objective.LATE_SHARE)
                .targetWait(0.5)
                .build());
        assertThat(splits.at(Split.RECOMMENDED, 1).utilization()).isCloseTo(0.98, within(1e-12));
        assertThat(splits.warnings())
                .hasSize(2)
                .endsWith(splits.verdict().price().orElseThrow())
                .first()
                .extracting(new FindingText(splits.plan(), "jobs")::of)
                .asString()
                .contains("98%");
    }

    /** Erlang C: 10 erlangs, with 80% answered within a ninth of a service time, need 14 servers. */
    @Test
    void aRefusalNamesTheServersThatWouldMeetThePlan() {
        Plan plan = Plan.builder(
                        200, List.of(Station.builder("Desk", 20).servers(11).build()))
                .targetWait(20 / 3600.0)
                .serviceLevel(0.8)
                .build();
        assertThatThrownBy(() -> QueueSplit.analyze(plan))
                .hasMessageContainingAll("Service level", "3 more servers at Desk would meet it");
    }

    @Test
    void anInvestmentIsWhatSolvingTheChangedPlanGives() throws UnsolvablePlanException {
        List<Investment> ranked = PlanAnalysis.of(PlanSplits.of(Plan.of(1, List.of(Station.of("A", 2)))))
                .investments();
        assertThat(ranked)
                .extracting(Investment::change)
                .containsExactly(Investment.Change.SERVER, Investment.Change.SPEED, Investment.Change.STEADINESS);
        assertThat(ranked.stream().mapToDouble(Investment::value).toArray())
                .containsExactly(new double[] {8 / 15.0, 1 / 1.2, 0.875}, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theShortcutForLargePlansFindsTheBestOfEachKind(Objective objective) throws UnsolvablePlanException {
        Random random = new Random(3);
        List<Station> stations = IntStream.range(0, 45)
                .mapToObj(i -> Station.builder("", random.nextDouble(1, 9))
                        .servers(1 + i % 3)
                        .k(random.nextDouble(0, 3))
                        .maxArrivals(i % 7 == 0 ? 4 : 99)
                        .build())
                .toList();
        PlanSplits splits = PlanSplits.of(Plan.builder(
                        0.7 * stations.stream().mapToDouble(Station::capacity).sum(), stations)
                .objective(objective)
                .targetWait(0.5)
                .build());
        List<Investment> ranked = new InvestmentSearch(splits.best).ranked();
        assertThat(ranked).hasSize(3 * Investment.MAX_SCREENED);
        for (Investment.Change change : EnumSet.complementOf(EnumSet.of(Investment.Change.SKILL))) {
            double[] values = new double[stations.size()];
            for (int i = 0; i < values.length; i++) {
                Station own = stations.get(i);
                Station.Builder changed = switch (change) {
                    case SERVER -> own.toBuilder().servers(own.servers() + 1);
                    case SPEED -> own.toBuilder().serviceRate(1.1 * own.serviceRate());
                    default -> own.toBuilder().k(own.k() / 2);
                };
                values[i] = PlanSplits.of(Plans.with(splits.plan(), i, changed.build()))
                        .value(Split.RECOMMENDED);
            }
            double least = Arrays.stream(values).min().orElseThrow();
            assertThat(ranked)
                    .filteredOn(each -> each.change() == change && values[each.station()] == least)
                    .singleElement()
                    .satisfies(each -> assertThat(each.value()).isCloseTo(least, withinPercentage(1e-7)));
        }
    }
}
