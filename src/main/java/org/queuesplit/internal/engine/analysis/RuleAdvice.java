package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/**
 * Which rule to follow, and which would gain most. It never advises a rule that breaks a limit, or that does worse than today's.
 *
 * @param rule the one to follow from now on
 * @param change its figures, if the action is a change; that may be to the same rule with better shares
 * @param worthMost the simplest rule that keeps the limits and does about as well as any, if it is clearly better than today's
 */
public record RuleAdvice(
        Action action,
        DispatchRule rule,
        Optional<RuleFigures> change,
        Optional<RuleFigures> worthMost,
        List<Finding> warnings) {
    public enum Action {
        /** Jobs are sent at random, today and from now on. {@link GainVerdict} says by which split. */
        SPLIT,
        KEEP_TODAYS_RULE,
        CHANGE
    }

    /** Losing or delaying one job less in 10,000 is not worth a change, whatever share of those jobs that is. */
    private static final double FEW_JOBS = 1e-4;

    /** Returns whether a plan names a rule other than sending at random. */
    public static boolean isAskedFor(Plan plan) {
        return plan.todaysRule() != DispatchRule.AT_RANDOM
                || plan.newRule().filter(rule -> rule != DispatchRule.AT_RANDOM).isPresent();
    }

    static RuleAdvice of(RuleComparison rules) {
        List<Finding> warnings = new ArrayList<>(namedButLeftOut(rules));
        if (rules.today().isEmpty()) {
            return new RuleAdvice(
                    Action.KEEP_TODAYS_RULE,
                    rules.splits().plan().todaysRule(),
                    Optional.empty(),
                    Optional.empty(),
                    warnings);
        }
        RuleFigures today = rules.today().get();
        Optional<RuleFigures> worthMost = simplestOfTheBest(rules.all(), today);
        Optional<RuleFigures> wanted = newRule(rules).flatMap(rules::get);
        wanted.filter(rule -> !rule.isAllowed() || (rule.value() > today.value() && rule.kind() != today.kind()))
                .ifPresent(rule ->
                        warnings.add(new Finding.NewRuleRejected(rule.kind(), rule.isOverloaded(), rule.breaches())));
        Optional<RuleFigures> followed = wanted.filter(rule -> rule.isAllowed()
                && (rule.kind() == today.kind() ? isClearlyBetter(rule, today) : rule.value() <= today.value()));
        if (followed.isEmpty() && today.kind() == DispatchRule.AT_RANDOM) {
            return new RuleAdvice(Action.SPLIT, DispatchRule.AT_RANDOM, Optional.empty(), worthMost, warnings);
        }
        Optional<RuleFigures> change = followed.or(() -> unasked(rules, today));
        if (change.isEmpty() && !today.breaches().isEmpty()) {
            DispatchRule within = rules.all().stream()
                    .filter(RuleFigures::isAllowed)
                    .min(Comparator.comparingDouble(RuleFigures::value))
                    .map(RuleFigures::kind)
                    .orElse(DispatchRule.AT_RANDOM);
            warnings.add(new Finding.TodaysRuleBreaksLimits(today.breaches(), within));
        }
        return new RuleAdvice(
                change.isPresent() ? Action.CHANGE : Action.KEEP_TODAYS_RULE,
                change.orElse(today).kind(),
                change,
                worthMost,
                warnings);
    }

    /** Returns the New rule, if following it would change something. Taking turns may, since it gets better shares. */
    private static Optional<DispatchRule> newRule(RuleComparison rules) {
        Plan plan = rules.splits().plan();
        return plan.newRule().filter(rule -> rule != plan.todaysRule() || rule == DispatchRule.IN_TURN);
    }

    private static List<Finding> namedButLeftOut(RuleComparison rules) {
        DispatchRule today = rules.splits().plan().todaysRule();
        return Stream.concat(Stream.of(today), newRule(rules).stream())
                .distinct()
                .filter(rules.leftOut()::containsKey)
                .<Finding>map(rule -> new Finding.NamedRuleLeftOut(
                        rule, rule == today, requireNonNull(rules.leftOut().get(rule))))
                .toList();
    }

    /**
     * Returns the change to advise where no New rule can be followed. That is one that needs nothing new, unless the planner has chosen
     * to stay with today's rule. If today's rule breaks a limit, it is the simplest that keeps it and does no worse.
     */
    private static Optional<RuleFigures> unasked(RuleComparison rules, RuleFigures today) {
        boolean stays = rules.splits().plan().newRule().equals(Optional.of(today.kind()));
        List<RuleFigures> needingNothingNew = rules.all().stream()
                .filter(rule -> !stays && (rule.kind() == DispatchRule.AT_RANDOM || rule.kind() == today.kind()))
                .toList();
        return simplestOfTheBest(needingNothingNew, today)
                .or(() -> rules.all().stream()
                        .filter(rule -> !today.isAllowed() && rule.isAllowed() && rule.value() <= today.value())
                        .findFirst());
    }

    private static Optional<RuleFigures> simplestOfTheBest(List<RuleFigures> rules, RuleFigures today) {
        List<RuleFigures> better = rules.stream()
                .filter(rule -> rule.isAllowed() && isClearlyBetter(rule, today))
                .toList();
        return better.stream()
                .filter(rule -> better.stream().noneMatch(other -> isClearlyBetter(other, rule)))
                .findFirst();
    }

    /** Returns whether a rule beats another by enough to be worth a change, and by more than a simulation's error. */
    public static boolean isClearlyBetter(RuleFigures rule, RuleFigures other) {
        if (rule.isOverloaded() || other.isOverloaded()) {
            return !rule.isOverloaded();
        }
        Plan plan = rule.operation().plan();
        double felt = Math.max(
                GainVerdict.SMALL_GAIN * other.value(),
                ObjectiveFunction.of(plan).isShare() ? FEW_JOBS : 0);
        return other.value() - rule.value() > Math.max(felt, rule.chanceAgainst(other));
    }
}
