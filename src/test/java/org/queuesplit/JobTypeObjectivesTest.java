package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.TypedPlans;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Job types with every objective, with limits on waiting and with lost jobs, through the public classes. */
class JobTypeObjectivesTest {
    private static Plan withOneType(Plan plain) {
        JobType.Builder all = JobType.builder("All", 1);
        IntStream.range(0, plain.stations().size()).forEach(all::station);
        return plain.toBuilder().jobTypes(List.of(all.build())).build();
    }

    private static BestSplit byFormulas(Plan plan) throws UnsolvablePlanException {
        return SplitSearch.best(new Evaluator(new Operation(plan), false));
    }

    /** The search for one stream shares no code with that for flows, and is checked against outside optima. */
    @ParameterizedTest
    @EnumSource(names = {"LATE_SHARE", "PERCENTILE_WAIT", "WORST_WAIT", "LOST_SHARE"})
    void typesThatAllCanDoGiveTheOptimumOfOneStream(Objective objective) throws UnsolvablePlanException {
        int compared = 0;
        for (int seed = 0; seed < Rounds.of(15, 60); seed++) {
            Plan plain = objective == Objective.LOST_SHARE
                    ? Plans.withRealCapacity(seed, true)
                    : Plans.random(seed, objective, true);
            if (new Optimizer(plain).bounds().admits(plain.totalArrivalRate())) {
                BestSplit without = byFormulas(plain);
                BestSplit with = byFormulas(withOneType(plain));
                if (with.defaultCap() == without.defaultCap()) {
                    assertThat(with.value())
                            .as("seed %d", seed)
                            .isCloseTo(without.value(), within(1e-5 * without.value() + 1e-12));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(Rounds.of(9, 40));
    }

    @ParameterizedTest
    @EnumSource(names = {"LATE_SHARE", "PERCENTILE_WAIT", "WORST_WAIT", "LOST_SHARE"})
    void noSplitOnAGridIsBetter(Objective objective) throws UnsolvablePlanException {
        for (int seed = 0; seed < Rounds.of(4, 18); seed++) {
            Plan typed =
                    TypedPlans.random(seed, List.of(TypedPlans.Kind.values()).get(seed % 6), 3, 3, false);
            Plan plan = typed.toBuilder()
                    .totalArrivalRate(0.45 * typed.totalArrivalRate())
                    .stations(typed.stations().stream()
                            .map(station -> objective == Objective.LOST_SHARE
                                    ? station.toBuilder().patience(0.05).build()
                                    : station)
                            .toList())
                    .objective(objective)
                    .targetWait(0.02)
                    .build();
            Evaluator formulas = new Evaluator(new Operation(plan), false);
            try {
                BestSplit best = SplitSearch.best(formulas);
                double least = TypedPlans.bruteForce(plan, 5, flows -> {
                    Performance figures = formulas.atRandom(flows);
                    return best.outsideLimits(figures).isEmpty()
                            ? best.objective().value(figures)
                            : Double.POSITIVE_INFINITY;
                });
                assertThat(best.value()).as("seed %d", seed).isLessThanOrEqualTo(least * (1 + 2e-4));
            } catch (UnsolvablePlanException e) {
                assertThat(TypedPlans.bruteForce(plan, 5)).as("seed %d", seed).isInfinite();
            }
        }
    }

    /** Erlang's B for one server is a ÷ (1 + a), whatever the times. The French calls bring a = 1, and B gets no others. */
    @Test
    void eachTypeIsLostAsAtItsStations() throws InfeasiblePlanException {
        List<Station> stations = List.of(
                Station.builder("A", 10).waitingRoom(0).build(),
                Station.builder("B", 10).waitingRoom(0).k(3).build());
        Analysis analysis = QueueSplit.analyze(Plan.builder(4, stations)
                .jobTypes(List.of(
                        JobType.builder("English", 2).station(0).station(1).build(),
                        JobType.builder("French", 2).station(1, 0.5).build()))
                .build());

        assertThat(analysis.plan().objective()).isEqualTo(Objective.LOST_SHARE);
        assertThat(analysis.lostShares(analysis.recommended()))
                .containsExactly(new double[] {1 / 6.0, 0.5}, within(1e-9));
        assertThat(analysis.jobTypes().get(1).timeInSystem()).isCloseTo(0.25, within(1e-9));
        assertThat(analysis.isApproximate()).isFalse();
    }

    @Test
    void stationsThatLoseNothingShareTheirWorkForTheLeastTime() throws InfeasiblePlanException {
        List<Station> stations = List.of(
                Station.of("Fast", 240),
                Station.of("Slow", 60),
                Station.builder("Phone", 50).patience(0.01).build());
        Analysis analysis = QueueSplit.analyze(Plan.builder(260, stations)
                .jobTypes(List.of(
                        JobType.builder("Parts", 240).station(0).station(1).build(),
                        JobType.builder("Calls", 20).station(2).build()))
                .build());

        assertThat(analysis.recommended().arrivals()).containsExactly(new double[] {200, 40, 20}, within(1e-4));
    }

    private static Plan.Builder shortAndLong(double total, Station.Builder second) {
        return Plan.builder(total, List.of(Station.of("A", 10), second.build()))
                .jobTypes(List.of(
                        JobType.builder("Short", 9).station(0).station(1).build(),
                        JobType.builder("Long", 1).station(1, 0.4).build()));
    }

    /** By Pollaczek and Khinchine, B waits (0.01x + 0.16) ÷ (0.6 − 0.1x) with x short jobs. That is 0.3 at x = 0.5. */
    @Test
    void aMaxWaitHoldsAStationWhoseTypesTakeDifferentTimes() throws InfeasiblePlanException {
        Analysis analysis = QueueSplit.analyze(
                shortAndLong(10, Station.builder("B", 10).maxWait(0.3)).build());

        assertThat(analysis.jobTypes().get(0).flows().get(1)).isCloseTo(0.5, within(1e-4));
        assertThat(analysis.recommended().stations().get(1).timeInQueue()).isBetween(0.29999, 0.3);
    }

    /** The long jobs alone wait 0.16y ÷ (1 − 0.4y) at B, which is 0.2 at y = 5/6. */
    @Test
    void aMaxWaitThatNoMixKeepsIsRefusedWithWhatWouldFit() throws InfeasiblePlanException {
        Plan plan = shortAndLong(10, Station.builder("B", 10).maxWait(0.2)).build();
        InfeasiblePlanException refusal =
                catchThrowableOfType(InfeasiblePlanException.class, () -> QueueSplit.analyze(plan));

        assertThat(refusal).hasMessageContainingAll("keeps the Max wait at B", "1 more server at");
        assertThat(refusal.mostArrivals()).isBetween(0.99 * 25 / 3, 25 / 3.0);
        assertThat(QueueSplit.analyze(plan.toBuilder()
                                .totalArrivalRate(refusal.mostArrivals())
                                .build())
                        .warnings())
                .noneMatch(text -> text.contains("misses"));
    }

    /** The first plan is too much for the Service level, and the second for the stations too. */
    @ParameterizedTest
    @CsvSource({"8,1", "40,1", "8,4"})
    void theMostThatARefusalNamesCanBeSolved(double total, double k) throws InfeasiblePlanException {
        Plan typed = shortAndLong(total, Station.builder("B", 10).k(k))
                .targetWait(0.1)
                .serviceLevel(0.85)
                .build();
        Plan losing = typed.toBuilder()
                .jobTypes(List.of())
                .stations(
                        List.of(Station.builder("A", 10).k(4 * k).waitingRoom(6).build()))
                .build();
        for (Plan plan : List.of(typed, losing)) {
            double most = catchThrowableOfType(InfeasiblePlanException.class, () -> QueueSplit.analyze(plan))
                    .mostArrivals();

            assertThat(QueueSplit.analyze(plan.toBuilder()
                                    .totalArrivalRate(0.995 * most)
                                    .build())
                            .warnings())
                    .noneMatch(text -> text.contains("misses"));
            assertThatThrownBy(() -> QueueSplit.analyze(
                            plan.toBuilder().totalArrivalRate(1.1 * most).build()))
                    .isInstanceOf(InfeasiblePlanException.class);
        }
    }

    @Test
    void aStationThatMayTakeNoWorkGetsNoServers() {
        Plan plan = Plan.builder(
                        20,
                        List.of(
                                Station.of("A", 10),
                                Station.builder("B", 100).maxWait(0).build()))
                .jobTypes(
                        List.of(JobType.builder("Any", 1).station(0).station(1).build()))
                .build();

        assertThatThrownBy(() -> QueueSplit.analyze(plan)).hasMessageContaining("2 more servers at A would meet it");
    }

    @Test
    void theServersAdvisedForAServiceLevelMeetIt() throws UnsolvablePlanException {
        Plan plan = shortAndLong(40, Station.builder("B", 10))
                .targetWait(0.02)
                .serviceLevel(0.8)
                .build();
        ExtraServers extra = ExtraServers.of(
                        plan,
                        catchThrowableOfType(UnsolvablePlanException.class, () -> PlanSplits.of(plan))
                                .reasons(),
                        true)
                .orElseThrow();

        PlanSplits staffed = PlanSplits.of(extra.fewest().applyTo(plan));
        Simulation simulation = Simulation.ofJobs(
                staffed.operation(), List.of(new Rule.AtRandom(staffed.flows(Split.RECOMMENDED))), 1e6, 99);
        assertThat(staffed.where(i -> simulation.tally(0, i).lateShare().mean() > 0.205))
                .isEmpty();
        // The work alone keeps 5.2 servers busy, and the plan has 2.
        assertThat(extra.fewest().total()).isBetween(5, 8);
    }
}
