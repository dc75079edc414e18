package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.advice.StationSpeed;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.PooledStation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.model.Station;

/**
 * What the advice gives if the figures are off and nobody adapts it, beside what today's way gives then. A value is infinite where
 * a queue grows without end, and NaN where it is not known.
 *
 * @param slower with one station slower; only where the advice is a change of rule, since a split has {@link SpeedMargins}
 * @param isSimulated whether some of the values come from a short simulation
 */
public record StressTest(Trial moreWork, Trial lessWork, Optional<Slower> slower, boolean isSimulated) {
    /** The share by which the figures are taken to be off. */
    public static final double OFF = 0.1;

    /** The share within which a simulated value is wanted. */
    public static final double ERROR = 0.07;

    private static final RuleSimulator SIMULATOR = new RuleSimulator(ERROR, 6e6, 16, 3);

    /**
     * The objective's values in one case.
     *
     * @param today NaN where the advice is to keep today's way
     */
    public record Trial(double advised, double today) {}

    /** The trial in which a station is slower: the one whose share of the work the advice raises most. */
    public record Slower(int station, Trial trial) {}

    /** Returns nothing where today's rule is to be kept, and has no figures. */
    static Optional<StressTest> of(RuleComparison rules) {
        PlanSplits splits = rules.splits();
        Operation operation = splits.operation();
        if (rules.advice().action() == RuleAdvice.Action.SPLIT) {
            boolean keeps = splits.verdict().keepsCurrent();
            return Optional.of(of(
                    operation,
                    new Rule.AtRandom(splits.flows(keeps ? Split.CURRENT : Split.RECOMMENDED)),
                    keeps || Arrays.deepEquals(splits.flows(Split.RECOMMENDED), splits.flows(splits.before()))
                            ? Optional.empty()
                            : Optional.of(new Rule.AtRandom(splits.flows(splits.before()))),
                    OptionalInt.empty()));
        }
        return rules.today()
                .map(today -> rules.advice()
                        .change()
                        .map(change -> of(
                                operation,
                                change.rule(),
                                Optional.of(today.rule()),
                                OptionalInt.of(reliedOn(change, today))))
                        .orElseGet(() -> of(operation, today.rule(), Optional.empty(), OptionalInt.empty())));
    }

    private static int reliedOn(RuleFigures change, RuleFigures today) {
        return Collections.max(
                change.operation().where(i -> true),
                Comparator.comparingDouble(i ->
                        change.performance().rates()[i] - today.performance().rates()[i]));
    }

    private static StressTest of(Operation operation, Rule advised, Optional<Rule> today, OptionalInt slowed) {
        Function<ToDoubleFunction<Rule>, Trial> trial = value -> new Trial(
                value.applyAsDouble(advised), today.map(value::applyAsDouble).orElse(Double.NaN));
        return new StressTest(
                trial.apply(rule -> withWork(operation, rule, 1 + OFF)),
                trial.apply(rule -> withWork(operation, rule, 1 - OFF)),
                slowed.stream()
                        .mapToObj(i -> new Slower(
                                i,
                                trial.apply(rule ->
                                        value(new Operation(StationSpeed.times(operation.plan(), i, 1 - OFF)), rule))))
                        .findAny(),
                advised instanceof Rule.Looking
                        || today.filter(Rule.Looking.class::isInstance).isPresent());
    }

    /** The formulas take the work from the rule's own flows, and only the simulator from the operation. */
    private static double withWork(Operation operation, Rule rule, double factor) {
        double total = InputRanges.clamp(factor * operation.plan().totalArrivalRate());
        return value(rule instanceof Rule.Looking ? operation.withTotal(total) : operation, rule.times(factor));
    }

    private static double value(Operation operation, Rule rule) {
        if (rule instanceof Rule.Looking looking) {
            Station pooled = PooledStation.of(operation, looking);
            if (!pooled.losesJobs()
                    && !operation.hasJobTypes()
                    && pooled.capacity() <= operation.plan().totalArrivalRate()) {
                return Double.POSITIVE_INFINITY;
            }
            return RuleFigures.simulate(operation, rule, SIMULATOR)
                    .map(RuleFigures::value)
                    .orElse(Double.NaN);
        }
        Performance figures = new Evaluator(operation, false).byFormulas(rule);
        return figures.allocation().isOverloaded()
                ? Double.POSITIVE_INFINITY
                : ObjectiveFunction.of(operation.plan()).value(figures);
    }
}
