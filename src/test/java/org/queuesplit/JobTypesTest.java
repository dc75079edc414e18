package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.TypedPlans;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class JobTypesTest {
    private static final List<Station> TWO = List.of(Station.of("Fast", 240), Station.of("Slow", 60));

    private static JobType.Builder type(String name, double arrivals, int... stations) {
        JobType.Builder type = JobType.builder(name, arrivals);
        Arrays.stream(stations).forEach(type::station);
        return type;
    }

    private static Plan.Builder plan(List<Station> stations, JobType.Builder... types) {
        List<JobType> all = Arrays.stream(types).map(JobType.Builder::build).toList();
        return Plan.builder(all.stream().mapToDouble(JobType::arrivals).sum(), stations)
                .jobTypes(all);
    }

    @Test
    void givesTheOnlyMachineForAFamilyAllOfIt() throws Exception {
        Analysis analysis = QueueSplit.analyze(
                plan(TWO, type("A", 183, 0, 1), type("B", 57, 1)).build());
        assertThat(TypedPlans.flows(analysis)).isDeepEqualTo(new double[][] {{183, 0}, {0, 57}});
        // M/M/1: Ws = 1 ÷ (μ − λ).
        assertThat(analysis.jobTypes().get(0).timeInSystem()).isCloseTo(1 / 57.0, within(1e-12));
        assertThat(analysis.jobTypes().get(1).timeInQueue()).isCloseTo(1 / 3.0 - 1 / 60.0, within(1e-12));
        assertThat(analysis.optimalityGap()).hasValue(0);
        assertThat(analysis.proportional().arrivals()).containsExactly(new double[] {146.4, 93.6}, within(1e-9));
        assertThat(analysis.proportional().isOverloaded()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(TypedPlans.Kind.class)
    void agreesWithBruteForce(TypedPlans.Kind kind) {
        boolean allWhole = kind.name().startsWith("WHOLE");
        int plans = Rounds.of(12, 30);
        int solved = 0;
        for (int seed = 0; seed < plans; seed++) {
            Plan plan = TypedPlans.random(
                    seed, kind, allWhole ? 7 : kind.name().startsWith("SOME") ? 4 : 3, 3, seed % 2 == 0);
            double least = TypedPlans.bruteForce(plan, 8);
            try {
                Analysis analysis = QueueSplit.analyze(plan);
                double cost = TypedPlans.cost(plan, TypedPlans.flows(analysis));
                assertThat(cost).as("seed %d", seed).isFinite().isLessThanOrEqualTo(least * (1 + 1e-7));
                assertThat(analysis.optimalityGap())
                        .isEqualTo(
                                allWhole || !kind.name().endsWith("TIMES")
                                        ? OptionalDouble.of(0)
                                        : OptionalDouble.empty());
                assertThat(PlanSplits.of(plan).value(Split.RECOMMENDED) * plan.totalArrivalRate())
                        .isCloseTo(cost, within(1e-9 * cost));
                solved++;
            } catch (InfeasiblePlanException | UnsolvablePlanException e) {
                assertThat(least).as("seed %d", seed).isInfinite();
            }
        }
        assertThat(solved).isGreaterThan(plans * 2 / 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"TIME_IN_SYSTEM", "TIME_IN_QUEUE"})
    void oneTypeThatAllCanDoChangesNothing(Objective objective) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            Plan plain = Plans.random(seed, objective, seed % 2 == 0);
            Analysis without = QueueSplit.analyze(plain);
            Analysis with = QueueSplit.analyze(plain.toBuilder()
                    .jobTypes(List.of(type(
                                    "All",
                                    1,
                                    IntStream.range(0, plain.stations().size()).toArray())
                            .build()))
                    .build());
            assertThat(with.recommended().arrivals())
                    .as("seed %d", seed)
                    .containsExactly(without.recommended().arrivals(), within(1e-7 * plain.totalArrivalRate()));
            assertThat(with.proportional().arrivals())
                    .containsExactly(without.proportional().arrivals(), within(1e-9 * plain.totalArrivalRate()));
            assertThat(with.jobTypes().get(0).timeInSystem())
                    .isCloseTo(without.recommended().total().timeInSystem(), withinPercentage(1e-4));
            assertThat(with.optimalityGap()).as("seed %d", seed).hasValue(0);
        }
    }

    @Test
    void keepsShortJobsApartFromLongOnes() throws Exception {
        List<Station> equal = List.of(Station.of("A", 1), Station.of("B", 1));
        Analysis analysis = QueueSplit.analyze(plan(
                        equal,
                        type("Short", 70).station(0, 0.01).station(1, 0.01),
                        type("Long", 0.7).station(0, 1).station(1, 1))
                .objective(Objective.TIME_IN_QUEUE)
                .build());
        // Two M/M/1 queues at 70% hold 0.7² ÷ 0.3 each.
        assertThat(analysis.recommended().total().jobsInQueue()).isCloseTo(2 * 0.49 / 0.3, within(1e-9));
        assertThat(analysis.proportional().total().jobsInQueue()).isGreaterThan(80);
    }

    @Test
    void boundsALargeAssignmentAndAlwaysGivesTheSame() throws Exception {
        Plan plan = TypedPlans.random(3, TypedPlans.Kind.WHOLE, 30, 8, false);
        Analysis analysis = QueueSplit.analyze(plan);
        Plan divisible = plan.toBuilder()
                .jobTypes(plan.jobTypes().stream()
                        .map(type -> type.toBuilder().keepTogether(false).build())
                        .toList())
                .build();
        double bound = TypedPlans.cost(divisible, TypedPlans.flows(QueueSplit.analyze(divisible)));
        assertThat(analysis.optimalityGap().orElseThrow())
                .isPositive()
                .isCloseTo(1 - bound / TypedPlans.cost(plan, TypedPlans.flows(analysis)), within(1e-8));
        assertThat(TypedPlans.flows(QueueSplit.analyze(plan))).isDeepEqualTo(TypedPlans.flows(analysis));
    }

    @Test
    void solvesTheLargestUsualSizeAndDividesFewTypes() throws Exception {
        Analysis analysis = QueueSplit.analyze(TypedPlans.random(0, TypedPlans.Kind.SKILLS, 200, 50, false));
        assertThat(analysis.optimalityGap()).hasValue(0);
        assertThat(analysis.jobTypes().stream()
                        .flatMap(type -> type.flows().stream())
                        .filter(flow -> flow > 0))
                .hasSizeLessThan(200 + 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.99, 0.9999, 0.9999999})
    void solvesUpToTheMostThatFits(double share) throws Exception {
        int plans = Rounds.of(2, 10);
        int refused = 0;
        for (int seed = 0; seed < plans; seed++) {
            Plan plan = TypedPlans.random(
                    seed, seed % 2 == 0 ? TypedPlans.Kind.SKILLS : TypedPlans.Kind.OWN_TIMES, 5, 4, false);
            double most = catchThrowableOfType(
                            InfeasiblePlanException.class,
                            () -> QueueSplit.analyze(
                                    plan.toBuilder().totalArrivalRate(1e4).build()))
                    .mostArrivals();
            assertThat(QueueSplit.analyze(plan.toBuilder()
                                    .totalArrivalRate(share * most)
                                    .build())
                            .recommended()
                            .isOverloaded())
                    .isFalse();
            refused += catchThrowable(() -> QueueSplit.analyze(plan.toBuilder()
                                    .totalArrivalRate(most / share)
                                    .build()))
                            instanceof InfeasiblePlanException
                    ? 1
                    : 0;
        }
        assertThat(refused).isEqualTo(plans);
    }

    @Test
    void namesTheTypesThatDoNotFitAndTheirStations() {
        List<Station> three = List.of(TWO.get(0), TWO.get(1), Station.of("Bench", 10));
        assertThatThrownBy(() ->
                        QueueSplit.analyze(plan(three, type("A", 100, 0, 1, 2), type("B", 50, 1), type("C", 30, 1, 2))
                                .build()))
                .hasMessageStartingWith(
                        "\"B\" and \"C\" need 80 jobs per hour, but only Slow and Bench can do them, and they can take just under 70 of this mix.");
        assertThatThrownBy(() -> QueueSplit.analyze(
                        plan(TWO, type("A", 100, 0), type("B", 5)).build()))
                .hasMessageStartingWith("No station can do \"B\".");
        assertThatThrownBy(() -> QueueSplit.analyze(
                        plan(TWO, type("A", 250, 0, 1).keepTogether(true)).build()))
                .hasMessageContaining("\"A\" is kept together", "just under 240");
        assertThatThrownBy(() -> QueueSplit.analyze(plan(
                                TWO,
                                type("A", 130, 0, 1).keepTogether(true),
                                type("B", 130, 0, 1).keepTogether(true))
                        .build()))
                .hasMessageStartingWith("There is no way to fit \"A\" and \"B\" whole on Fast and Slow.");
        assertThatThrownBy(() -> QueueSplit.analyze(plan(
                                List.of(
                                        TWO.get(0),
                                        TWO.get(1).toBuilder().minArrivals(20).build()),
                                type("A", 100, 0),
                                type("B", 5, 1))
                        .build()))
                .hasMessageStartingWith("The Min arrivals of Slow is 20, but only 5 jobs per hour of \"B\" arrive");
    }

    @Test
    void packsWholeTypesThatOnlyJustFit() throws Exception {
        SplittableRandom random = new SplittableRandom(5);
        List<JobType.Builder> types = new ArrayList<>();
        for (int station = 0; station < 6; station++) {
            int first = random.nextInt(26, 37);
            int second = random.nextInt(26, 37);
            IntStream.of(first, second, 100 - first - second)
                    .forEach(size -> types.add(type("", size, 0, 1, 2, 3, 4, 5).keepTogether(true)));
        }
        List<Station> stations =
                Collections.nCopies(6, Station.builder("", 200).maxArrivals(100).build());
        assertThat(QueueSplit.analyze(plan(stations, types.toArray(JobType.Builder[]::new))
                                .build())
                        .recommended()
                        .arrivals())
                .containsOnly(100);
    }

    @Test
    void theServersThatItAsksForMeetThePlan() throws Exception {
        int advised = 0;
        for (int seed = 0; seed < 30; seed++) {
            Plan light =
                    TypedPlans.random(seed, List.of(TypedPlans.Kind.values()).get(seed % 6), 5, 3, seed % 4 == 0);
            Plan plan = light.toBuilder()
                    .totalArrivalRate(6 * light.totalArrivalRate())
                    .build();
            Optional<ExtraServers> extra = ExtraServers.of(
                    plan,
                    catchThrowableOfType(UnsolvablePlanException.class, () -> PlanSplits.of(plan))
                            .reasons(),
                    true);
            if (extra.isPresent()) {
                advised++;
                assertThat(QueueSplit.analyze(extra.get().fewest().applyTo(plan))
                                .recommended()
                                .total()
                                .timeInQueue())
                        .isEqualTo(extra.get().meanWait());
            }
        }
        assertThat(advised).isGreaterThan(24);
    }

    @ParameterizedTest
    @EnumSource(names = {"SKILLS", "WHOLE", "OWN_TIMES"})
    void theNewSkillGainsWhatItSaysAndNoneGainsMore(TypedPlans.Kind kind) throws Exception {
        int advised = 0;
        for (int seed = 0; seed < 8; seed++) {
            Plan heavy = TypedPlans.random(seed, kind, 4, 3, false);
            Plan plan = heavy.toBuilder()
                    .totalArrivalRate(heavy.totalArrivalRate() / 3)
                    .build();
            PlanSplits splits = PlanSplits.of(plan);
            Optional<Investment> best = PlanAnalysis.of(splits).investments().stream()
                    .filter(each -> each.skill().isPresent())
                    .findAny();
            if (best.isPresent()) {
                advised++;
                Investment.Skill skill = best.get().skill().orElseThrow();
                assertThat(valueWith(plan, skill.type(), best.get().station(), skill.serviceTime()))
                        .isCloseTo(best.get().value(), withinPercentage(1e-7));
            }
            for (int pair = 0; pair < 12 && kind != TypedPlans.Kind.OWN_TIMES; pair++) {
                assertThat(valueWith(plan, pair / 3, pair % 3, OptionalDouble.empty()))
                        .isGreaterThan(
                                best.map(Investment::value).orElse(splits.value(Split.RECOMMENDED)) * (1 - 2e-6));
            }
        }
        assertThat(advised).isGreaterThan(1);
    }

    private static double valueWith(Plan plan, int type, int station, OptionalDouble time)
            throws UnsolvablePlanException {
        List<JobType> types = new ArrayList<>(plan.jobTypes());
        JobType.Builder taught = types.get(type).toBuilder().station(station);
        time.ifPresent(value -> taught.station(station, value));
        types.set(type, taught.build());
        return PlanSplits.of(plan.toBuilder().jobTypes(types).build()).value(Split.RECOMMENDED);
    }

    @Test
    void comparesWithTodayOnlyIfTheTypesCanMakeItUp() throws Exception {
        Function<Double, Plan> slowGets = rate -> plan(
                        List.of(
                                TWO.get(0).toBuilder()
                                        .currentArrivals(200 - rate)
                                        .build(),
                                TWO.get(1).toBuilder().currentArrivals(rate).build()),
                        type("A", 160, 0, 1),
                        type("B", 40, 1))
                .build();
        assertThat(QueueSplit.analyze(slowGets.apply(50.0))
                        .current()
                        .orElseThrow()
                        .total()
                        .jobsInSystem())
                .isCloseTo(150 / 90.0 + 5, within(1e-9));
        Analysis impossible = QueueSplit.analyze(slowGets.apply(20.0));
        assertThat(impossible.current()).isEmpty();
        assertThat(impossible.warnings()).anyMatch(text -> text.startsWith("Current arrivals are not used"));
    }

    @Test
    void rejectsTypesThatMakeNoSense() {
        assertThatThrownBy(() -> plan(TWO, type("A", 1, 2)).build()).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> type("A", 1).station(0, 0).build()).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> plan(TWO, type("A", 0, 0)).totalArrivalRate(1).build())
                .isInstanceOf(IllegalArgumentException.class);
    }
}
