package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Breach;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.evaluate.SimulatedRule;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/**
 * What one way to hand out the work gives.
 *
 * @param rule what exactly is followed
 * @param method how the objective's value was worked out
 * @param simulated present if the whole rule was simulated, and not only single stations
 */
public record RuleFigures(
        Operation operation,
        Rule rule,
        Performance performance,
        EvaluationMethod method,
        Optional<SimulatedRule> simulated) {
    /** Simulates some rules side by side. Each must be one that the simulator can settle. */
    public static List<RuleFigures> simulate(Operation operation, List<Rule> rules, RuleSimulator simulator) {
        return simulate(operation, rules, simulator, value -> value);
    }

    /** Simulates one rule for just long enough to tell whether it is below a value. Returns nothing if its queues settle too slowly. */
    static Optional<RuleFigures> simulateAgainst(double toBeat, Operation operation, Rule rule) {
        RuleSimulator simulator = RuleSimulator.ROUGH;
        return simulator.canSettle(operation, rule, 1)
                ? Optional.of(simulate(operation, List.of(rule), simulator, value -> Math.abs(toBeat - value))
                        .get(0))
                : Optional.empty();
    }

    /** The simulator's precision is a share of what the last argument gives for the objective's value. */
    private static List<RuleFigures> simulate(
            Operation operation, List<Rule> rules, RuleSimulator simulator, DoubleUnaryOperator scale) {
        ObjectiveFunction objective = objectiveOf(operation);
        List<SimulatedRule> seen = simulator.run(operation, rules, each -> {
            double width = halfWidth(each, objective);
            return width == 0 ? 0 : width / scale.applyAsDouble(objective.value(each.performance()));
        });
        return IntStream.range(0, rules.size())
                .mapToObj(i -> new RuleFigures(
                        operation,
                        rules.get(i),
                        seen.get(i).performance(),
                        EvaluationMethod.SIMULATED,
                        Optional.of(seen.get(i))))
                .toList();
    }

    /** Simulates one rule. Returns nothing if its queues settle too slowly for the simulator. */
    public static Optional<RuleFigures> simulate(Operation operation, Rule rule, RuleSimulator simulator) {
        return simulator.canSettle(operation, rule, 1)
                ? Optional.of(simulate(operation, List.of(rule), simulator).get(0))
                : Optional.empty();
    }

    static ObjectiveFunction objectiveOf(Operation operation) {
        return ObjectiveFunction.of(operation.plan());
    }

    private static double halfWidth(SimulatedRule seen, ObjectiveFunction objective) {
        return objective.isShare() ? seen.halfWidthOfShare(objective::value) : seen.halfWidth(objective::value);
    }

    /** Returns the same figures as those of another rule that does the same. */
    public RuleFigures as(Rule other) {
        return new RuleFigures(operation, other, performance, method, simulated);
    }

    public DispatchRule kind() {
        return rule.kind();
    }

    public boolean isOverloaded() {
        return performance.allocation().isOverloaded();
    }

    /** Returns the objective's value; infinite if a queue grows without end. */
    public double value() {
        return isOverloaded()
                ? Double.POSITIVE_INFINITY
                : objectiveOf(operation).value(performance);
    }

    public Measures total() {
        return performance.allocation().total();
    }

    /** Returns NaN if the plan has no Target wait. */
    public double lateShare() {
        return operation.plan().targetWait().stream()
                .map(performance::lateShare)
                .findAny()
                .orElse(Double.NaN);
    }

    /** Returns how far the 95% interval of the objective's value reaches either way; 0 if that is not simulated. */
    public double halfWidth() {
        ObjectiveFunction objective = objectiveOf(operation);
        if (isOverloaded() || method != EvaluationMethod.SIMULATED) {
            return 0;
        }
        if (simulated.isPresent()) {
            return halfWidth(simulated.get(), objective);
        }
        // Single stations have intervals only for the plain figures. The value is as sure as the nearest of those.
        Measure time = objective.countsService() ? Measure.TIME_IN_SYSTEM : Measure.TIME_IN_QUEUE;
        double share = objective.countsLostJobs()
                ? halfWidthOfLostShare() / performance.lostShare()
                : objective.isShare() ? halfWidthOfLateShare() / lateShare() : halfWidth(time) / time.of(total());
        return share > 0 && Double.isFinite(share) ? share * value() : 0;
    }

    public double halfWidth(Measure time) {
        return simulated
                .map(seen -> seen.halfWidth(run -> time.of(run.allocation().total())))
                .orElseGet(() -> performance.halfWidth(time));
    }

    public double halfWidthOfLateShare() {
        double target = operation.plan().targetWait().orElse(0);
        return simulated
                .map(seen -> seen.halfWidthOfShare(run -> run.lateShare(target)))
                .orElseGet(performance::halfWidthOfLateShare);
    }

    public double halfWidthOfLostShare() {
        return simulated
                .map(seen -> seen.halfWidthOfShare(Performance::lostShare))
                .orElseGet(performance::halfWidthOfLostShare);
    }

    /** Returns how far this rule's value may lie from another's by chance alone. */
    public double chanceAgainst(RuleFigures other) {
        return simulated.isPresent() && other.simulated.isPresent()
                ? simulated.get().halfWidthOfDifference(other.simulated.get(), objectiveOf(operation)::value)
                : Math.hypot(halfWidth(), other.halfWidth());
    }

    /** Returns the planner's limits that it breaks. An overloaded rule has no figures to compare with them. */
    public List<Breach> breaches() {
        Map<Limit, List<Integer>> stations = new EnumMap<>(Limit.class);
        for (int i : operation.where(
                station -> !isOverloaded() && !operation.limits(station).equals(StationLimits.NONE))) {
            performance
                    .missed(
                            i,
                            operation.limits(i),
                            operation.plan().targetWait().orElse(0))
                    .forEach(limit -> stations.computeIfAbsent(limit, key -> new ArrayList<>())
                            .add(i));
        }
        return stations.entrySet().stream()
                .map(each -> new Breach(each.getKey(), each.getValue()))
                .toList();
    }

    /** Returns whether it may be advised: it overloads nothing, and keeps all limits. */
    public boolean isAllowed() {
        return !isOverloaded() && breaches().isEmpty();
    }
}
