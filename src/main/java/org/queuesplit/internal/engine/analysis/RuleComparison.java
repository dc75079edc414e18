package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.card.CardSearch;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** The five ways to hand out one plan's work, beside the way in which that is done today. */
public final class RuleComparison {
    private final PlanSplits splits;
    private final Operation operation;
    private final RuleSimulator simulator;
    private final Map<DispatchRule, RuleFigures> figures = new EnumMap<>(DispatchRule.class);
    private final Map<DispatchRule, WhyLeftOut> leftOut = new EnumMap<>(DispatchRule.class);
    private final Optional<RuleFigures> today;
    private final Lazy<RuleAdvice> advice = new Lazy<>(() -> RuleAdvice.of(this));

    /** Compares the rules of a plan that asks for no simulation of its own. */
    public static RuleComparison of(PlanSplits splits) {
        return new RuleComparison(splits, RotationAnalysis.of(splits), RuleSimulator.USUAL);
    }

    RuleComparison(PlanSplits splits, RotationAnalysis dispatch, RuleSimulator simulator) {
        this.splits = splits;
        this.simulator = simulator;
        operation = splits.withAllLimits;
        figures.put(DispatchRule.AT_RANDOM, atRandom(Split.RECOMMENDED));
        Rule.Looking any = new Rule.ShortestQueue(splits.flows(Split.RECOMMENDED));
        if (IntStream.range(0, operation.types()).allMatch(j -> any.choices(operation, j).length <= 1)) {
            EnumSet.complementOf(EnumSet.of(DispatchRule.AT_RANDOM))
                    .forEach(rule -> leftOut.put(rule, WhyLeftOut.NO_CHOICE));
        } else {
            figures.put(DispatchRule.IN_TURN, inTurn(dispatch, DispatchScenario.ROTATION));
            addThoseThatLook(any);
        }
        DispatchRule named = operation.plan().todaysRule();
        if (named == DispatchRule.AT_RANDOM || !hasAChoice()) {
            today = Optional.of(atRandom(splits.before()));
        } else if (named == DispatchRule.IN_TURN) {
            today = Optional.of(inTurn(
                    dispatch,
                    splits.has(Split.CURRENT)
                            ? DispatchScenario.CURRENT_ROTATION
                            : DispatchScenario.PROPORTIONAL_ROTATION));
        } else {
            today = get(named);
            today.ifPresent(this::checkEstimatesThatBeat);
        }
    }

    private RuleFigures atRandom(Split split) {
        RotationAnalysis.Figures known = RotationAnalysis.atRandom(splits, split);
        return new RuleFigures(
                operation, known.rule().orElseThrow(), known.performance(), known.method(), Optional.empty());
    }

    /** Where there is no rotation, the shares are dealt out as evenly as can be. */
    private RuleFigures inTurn(RotationAnalysis dispatch, DispatchScenario scenario) {
        Rule evenly = new Rule.Evenly(splits.flows(scenario.split()));
        if (dispatch.rotation().isPresent()) {
            RotationAnalysis.Figures known = dispatch.get(scenario);
            return new RuleFigures(
                    operation,
                    scenario == DispatchScenario.ROTATION
                            ? dispatch.rotation().get()
                            : known.rule().orElse(evenly),
                    known.performance(),
                    known.method(),
                    Optional.empty());
        }
        Evaluator evaluator = splits.best.evaluator();
        boolean isChecked =
                RotationAnalysis.hasRoughEstimates(splits) && operation.stations() <= Evaluator.MAX_SIMULATED_STATIONS;
        Performance estimate = isChecked ? evaluator.sideBySide(List.of(evenly)).get(0) : evaluator.byFormulas(evenly);
        return new RuleFigures(
                operation,
                evenly,
                estimate,
                estimate.method() == EvaluationMethod.SIMULATED ? EvaluationMethod.SIMULATED : EvaluationMethod.FORMULA,
                Optional.empty());
    }

    private void addThoseThatLook(Rule.Looking shortest) {
        List<DispatchRule> kinds =
                List.of(DispatchRule.SHORTEST_QUEUE, DispatchRule.BY_CARD, DispatchRule.SHARED_QUEUE);
        if (!splits.maySimulate() || !simulator.canSettle(operation, shortest, kinds.size())) {
            kinds.forEach(
                    rule -> leftOut.put(rule, splits.maySimulate() ? WhyLeftOut.TOO_LARGE : WhyLeftOut.FORMULAS_ONLY));
            return;
        }
        CardSearch cards = new CardSearch(operation, typedOptimum().orElse(shortest.flows()));
        List<Rule> rules = new ArrayList<>(List.of(shortest, cards.keepingLimits()));
        if (shortest.stations(operation).stream()
                        .map(i -> operation.station(i).patience())
                        .distinct()
                        .count()
                > 1) {
            leftOut.put(DispatchRule.SHARED_QUEUE, WhyLeftOut.PATIENCE_DIFFERS);
        } else {
            rules.add(new Rule.SharedQueue(shortest.flows()));
        }
        RuleFigures.simulate(operation, rules, simulator).forEach(each -> figures.put(each.kind(), each));
        simplifyCard(cards);
    }

    /** An estimate may be too low, so one that would replace a simulated rule must hold in a simulation too. */
    private void checkEstimatesThatBeat(RuleFigures simulated) {
        figures.replaceAll((kind, rule) -> rule.method() == EvaluationMethod.FORMULA
                        && rule.value() <= simulated.value()
                ? RuleFigures.simulate(operation, rule.rule(), simulator).orElse(rule)
                : rule);
    }

    /** A card adapts to speeds and work that are off by itself, and does best if it starts from the split for the typed figures. */
    private Optional<double[][]> typedOptimum() {
        Plan plan = operation.plan();
        return splits.best
                .optimum()
                .filter(optimum -> splits.best.allowsForUncertainty())
                .map(optimum -> new double[][] {
                    optimum.optimizer()
                            .typed()
                            .solve(plan.objective(), plan.totalArrivalRate())
                            .rates()
                });
    }

    /** Where the shortest queue does better than the card, the card says the same, or as nearly as a card can. */
    private void simplifyCard(CardSearch cards) {
        RuleFigures shortest = requireNonNull(figures.get(DispatchRule.SHORTEST_QUEUE));
        RuleFigures card = requireNonNull(figures.get(DispatchRule.BY_CARD));
        if (beats(shortest, card)) {
            Rule simple = cards.likeTheShortestQueue();
            boolean isTheSame = operation
                    .where(i -> splits.effective(i).isPartTime() || !operation.hasOneTime(i))
                    .isEmpty();
            (isTheSame ? Optional.of(shortest.as(simple)) : RuleFigures.simulate(operation, simple, simulator))
                    .filter(other -> beats(other, card))
                    .ifPresent(other -> figures.put(DispatchRule.BY_CARD, other));
        }
    }

    private static boolean beats(RuleFigures rule, RuleFigures other) {
        return rule.isAllowed() == other.isAllowed() ? RuleAdvice.isClearlyBetter(rule, other) : rule.isAllowed();
    }

    PlanSplits splits() {
        return splits;
    }

    /** Returns the rules that have figures, from the one that needs the least. */
    public List<RuleFigures> all() {
        return List.copyOf(figures.values());
    }

    public Optional<RuleFigures> get(DispatchRule rule) {
        return Optional.ofNullable(figures.get(rule));
    }

    public Map<DispatchRule, WhyLeftOut> leftOut() {
        return Collections.unmodifiableMap(leftOut);
    }

    /** Returns whether some job has more than one station to go to. Otherwise all rules are the same. */
    public boolean hasAChoice() {
        return !leftOut.containsValue(WhyLeftOut.NO_CHOICE);
    }

    /** Returns the figures of today's rule: at random or in turn, with today's shares or else the proportional ones. Returns nothing if it is left out. */
    public Optional<RuleFigures> today() {
        return today;
    }

    public Optional<Card> card() {
        return get(DispatchRule.BY_CARD).map(each -> ((Rule.ByCard) each.rule()).card());
    }

    /** Returns whether today's rule lets a queue grow without end, so that it has no figure to gain on. */
    public boolean isTodayOverloaded() {
        return today.filter(RuleFigures::isOverloaded).isPresent();
    }

    /** Returns what gains are measured against: today's rule, or if that is overloaded, the best split at random. */
    public Optional<RuleFigures> yardstick() {
        return isTodayOverloaded() ? get(DispatchRule.AT_RANDOM) : today;
    }

    /** Returns by what share a rule improves on the {@link #yardstick}; NaN if that cannot be told. */
    public double gain(RuleFigures rule) {
        return yardstick()
                .map(before -> Improvement.of(before.value(), rule.value()))
                .orElse(Double.NaN);
    }

    /** Returns the figures of the rule that is to be followed; nothing if that is today's, and has none. */
    Optional<RuleFigures> advised() {
        return advice().action() == RuleAdvice.Action.KEEP_TODAYS_RULE ? today : get(advice().rule());
    }

    public RuleAdvice advice() {
        return advice.get();
    }
}
