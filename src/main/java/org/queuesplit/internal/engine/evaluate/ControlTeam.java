package org.queuesplit.internal.engine.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.PooledStation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.simulate.RuleTally;
import org.queuesplit.internal.engine.simulate.SectionedSimulation;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * One pooled team that is simulated on the same jobs as some rules, as a control variate. Its true figures are known, so it shows
 * how much luckier or unluckier the jobs have been than usual. The rules' figures are corrected by as much. Where few jobs wait, that
 * saves nine tenths of the simulation.
 */
final class ControlTeam {
    /** Simulated waits, each figure times a factor. The percentiles stay as they were seen. */
    private record Corrected(StationWaits seen, double ofWait, double ofLate, double ofLost) implements StationWaits {
        @Override
        public EvaluationMethod method() {
            return seen.method();
        }

        @Override
        public double meanWait() {
            return ofWait * seen.meanWait();
        }

        @Override
        public double lateShare(double target) {
            return Math.min(1, Math.max(lostShare(), ofLate * seen.lateShare(target)));
        }

        @Override
        public double lostShare() {
            return Math.min(1, ofLost * seen.lostShare());
        }

        @Override
        public DoubleUnaryOperator waitingOver() {
            return seen.waitingOver();
        }

        @Override
        public double percentileWait(double share) {
            return seen.percentileWait(share);
        }
    }

    private final SectionedSimulation simulation;
    private final StationWaits exact;
    private final double target;

    private ControlTeam(Plan team, Function<Operation, SectionedSimulation> simulate) {
        simulation = simulate.apply(new Operation(team));
        exact = StationModel.of(team.stations().get(0)).atRandom(team.totalArrivalRate());
        target = team.targetWait().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Starts the team's simulation. Returns nothing unless every k is 1, because only then are the team's formulas exact.
     * The same seed then also gives the team the same jobs as the operation.
     */
    static Optional<ControlTeam> of(Operation operation, Rule rule, Function<Operation, SectionedSimulation> simulate) {
        Plan plan = operation.plan();
        if (!(rule instanceof Rule.Looking looking)
                || !operation
                        .where(i -> EffectiveStation.of(operation.station(i)).k() != 1 || !operation.hasOneTime(i))
                        .isEmpty()) {
            return Optional.empty();
        }
        Station pooled = PooledStation.of(operation, looking);
        double servers = Math.rint(pooled.headcount());
        Station team = pooled.toBuilder()
                .k(1)
                .headcount(servers)
                .serviceRate(InputRanges.clamp(pooled.capacity() / servers))
                .build();
        return team.losesJobs() || team.capacity() > plan.totalArrivalRate()
                ? Optional.of(new ControlTeam(
                        plan.toBuilder()
                                .stations(List.of(team))
                                .jobTypes(List.of())
                                .build(),
                        simulate))
                : Optional.empty();
    }

    void extend(double length) {
        simulation.extend(List.of(0), length);
    }

    /** Returns a rule's corrected figures. Its simulation must have run just as long as the team's. */
    SimulatedRule correct(SimulatedRule seen) {
        List<RuleTally> sections = simulation.sections(0);
        return new SimulatedRule(
                correct(seen.performance(), simulation.total(0)),
                IntStream.range(0, sections.size())
                        .mapToObj(i -> correct(seen.sections().get(i), sections.get(i)))
                        .toList(),
                seen.jobs(),
                seen.isGrowing());
    }

    private Performance correct(Performance seen, RuleTally ofTeam) {
        StationWaits team = SimulatedWaits.ofAll(ofTeam);
        double ofWait = ratio(exact.meanWait(), team.meanWait());
        double ofLate = Double.isFinite(target) ? ratio(exact.lateShare(target), team.lateShare(target)) : 1;
        double ofLost = ratio(exact.lostShare(), team.lostShare());
        return seen.with(i -> new Corrected(seen.at(i), ofWait, ofLate, ofLost));
    }

    private static double ratio(double exact, double seen) {
        return seen > 0 ? exact / seen : 1;
    }
}
