package org.queuesplit.internal.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.testing.MixedPlans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** Plans that mix all inputs at random are solved, and a simulation with other random numbers bears the answer out. */
class EveryCombinationTest {
    /** The formulas for teams whose k is not 1, and for fractions of a server, are approximate. docs/model.md has their errors. */
    private static final double ERROR_OF_APPROXIMATIONS = 0.3;

    static LongStream seeds() {
        return LongStream.range(0, Rounds.of(8, 36));
    }

    @Test
    void noPlanIsRefusedOrHasItsObjectiveReplacedForACombination() throws UnsolvablePlanException {
        Set<List<Object>> combinations = new HashSet<>();
        for (int seed = 100; seed < 100 + Rounds.of(40, 200); seed++) {
            Plan plan = MixedPlans.random(seed);
            Objective named = plan.objective() == Objective.LOST_SHARE ? Objective.TIME_IN_SYSTEM : plan.objective();
            Objective used = plan.losesJobs() ? Objective.LOST_SHARE : named;
            BestSplit best = SplitSearch.best(
                    new Evaluator(new Operation(plan.toBuilder().objective(used).build()), false));

            assertThat(best.keepsLimits()).as("seed %d", seed).isTrue();
            combinations.add(List.of(used, plan.jobTypes().isEmpty(), plan.serviceLevel() > 0));
        }
        assertThat(combinations).hasSizeGreaterThan(Rounds.of(12, 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSimulationAgreesWithTheFiguresAndKeepsTheLimits(long seed) throws UnsolvablePlanException {
        Plan plan = MixedPlans.random(seed);
        PlanSplits splits = PlanSplits.of(plan);
        RotationAnalysis dispatch = RotationAnalysis.of(splits);

        assertThat(splits.isAllowed(Split.RECOMMENDED)).isTrue();
        if (!plan.losesJobs() && plan.objective() != Objective.LOST_SHARE) {
            assertThat(splits.plan().objective()).isEqualTo(plan.objective());
        }
        splits.baselines().stream()
                .filter(splits::isAllowed)
                .forEach(baseline -> assertThat(splits.value(Split.RECOMMENDED))
                        .isLessThanOrEqualTo(splits.value(baseline) * (1 + 1e-6)));
        follow(splits, new Rule.AtRandom(splits.flows(Split.RECOMMENDED)), splits.performance(Split.RECOMMENDED));
        dispatch.rotation()
                .ifPresent(rule -> follow(
                        splits, rule, dispatch.get(DispatchScenario.ROTATION).performance()));
    }

    private static void follow(PlanSplits splits, Rule rule, Performance given) {
        Plan plan = splits.plan();
        SimulationOptions options = new SimulationOptions(
                1, OptionalDouble.of(1e5 / plan.totalArrivalRate()), OptionalDouble.empty(), OptionalInt.of(12), 77);
        Simulation simulation = Simulation.run(splits.operation(), List.of(rule), options, SimulationProgress.NONE);
        StationTally all = simulation.total(0);
        if (!splits.where(i -> given.rates()[i] > 0
                        && !simulation.hasSettled(0, i)
                        && !plan.stations().get(i).losesJobs()
                        && given.allocation().stations().get(i).utilization() > 0.9)
                .isEmpty()) {
            // The waits at a station that the objective fills need a far longer run. It loses no jobs.
            assertAgree(all.lostShare(), given.lostShare(), given.halfWidthOfLostShare() + 1e-4, false);
            return;
        }
        IntPredicate isUsed = i -> given.rates()[i] > 0;
        boolean meansAreSure = splits.where(isUsed.and(i -> given.at(i).method() == EvaluationMethod.FORMULA))
                .isEmpty();
        IntPredicate hasSureLongWaits = i -> given.isSimulated(i)
                || (given.at(i).method() == EvaluationMethod.EXACT
                        && given.stations().get(i).effective().k() == 1);
        Measures total = given.allocation().total();

        assertAgree(
                all.of(Measure.TIME_IN_QUEUE),
                total.timeInQueue(),
                given.halfWidth(Measure.TIME_IN_QUEUE) + 1e-3 * total.timeInSystem(),
                meansAreSure);
        assertAgree(
                all.of(Measure.TIME_IN_SYSTEM),
                total.timeInSystem(),
                given.halfWidth(Measure.TIME_IN_SYSTEM),
                meansAreSure);
        assertAgree(all.lostShare(), given.lostShare(), given.halfWidthOfLostShare() + 1e-4, meansAreSure);
        plan.targetWait()
                .ifPresent(target -> assertAgree(
                        all.lateShare(),
                        given.lateShare(target),
                        given.halfWidthOfLateShare() + 5e-4,
                        splits.where(isUsed.and(hasSureLongWaits.negate())).isEmpty()));
        for (int i : splits.where(isUsed.and(hasSureLongWaits)
                .and(station -> simulation.tally(0, station).jobs() > 1000))) {
            ConfidenceInterval wait = simulation.tally(0, i).of(Measure.TIME_IN_QUEUE);
            ConfidenceInterval late = simulation.tally(0, i).lateShare();
            assertThat(wait.mean() - 2 * wait.halfWidth())
                    .isLessThanOrEqualTo(plan.stations().get(i).maxWait());
            assertThat(late.mean() - 2 * late.halfWidth()).isLessThanOrEqualTo(1 - plan.serviceLevel());
        }
    }

    /** Allows about four standard errors of the two together. */
    private static void assertAgree(ConfidenceInterval simulated, double given, double halfWidth, boolean isSure) {
        assertThat(given)
                .isCloseTo(
                        simulated.mean(),
                        within(2 * Math.hypot(simulated.halfWidth(), halfWidth)
                                + (isSure ? 0.01 : ERROR_OF_APPROXIMATIONS) * simulated.mean()));
    }
}
