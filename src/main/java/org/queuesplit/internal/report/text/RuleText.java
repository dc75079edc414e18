package org.queuesplit.internal.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** The ways to hand out the work in sentences: which one to follow, what it gains, and which would gain most. */
public final class RuleText {
    private final PlanView view;
    private final Plan plan;
    private final ObjectiveText objective;
    private final RuleComparison rules;
    private final RuleAdvice advice;

    public RuleText(PlanView view) {
        this.view = view;
        plan = view.plan();
        objective = view.objective();
        rules = view.analysis().rules();
        advice = rules.advice();
    }

    /** Says how to follow a rule that looks at the queues, as a sentence without its capital. */
    public String howTo(DispatchRule rule) {
        String job = view.job();
        String able = view.hasJobTypes() ? " that can do it" : "";
        return switch (rule) {
            case SHORTEST_QUEUE ->
                "send each " + job + " to the fastest free server" + able
                        + ". If none is free, send it to where the fewest wait.";
            case SHARED_QUEUE ->
                "let all " + view.jobs() + " wait in one shared queue. A new " + job
                        + " goes to the fastest free server" + able + ", and a server who comes free takes the oldest"
                        + (view.hasJobTypes() ? " that it can do." : ".");
            default ->
                new CardText(view, rules.card().orElseThrow())
                                .opening()
                                .map(start -> start + ", and go on by")
                                .orElse("send each " + job + " by")
                        + " the card on the Dispatch sheet.";
        };
    }

    /** Returns "keep today's rule: one shared queue." */
    String keep() {
        return "keep today's rule: " + RuleNames.noun(plan.todaysRule())
                + (plan.todaysRule() == DispatchRule.IN_TURN ? ", in " + shares() : "") + ".";
    }

    private String shares() {
        return view.splits().has(Split.CURRENT) ? "today's shares" : "the proportional shares";
    }

    /** Returns what the gains are measured against. */
    public String baseline() {
        boolean isAtRandom = rules.today()
                .filter(today -> today.kind() == DispatchRule.AT_RANDOM)
                .isPresent();
        return !isAtRandom
                ? "today's rule"
                : view.splits().has(Split.CURRENT) ? "today's split" : "the proportional split";
    }

    /** Returns the line under an instruction that is about a rule, and not about a split at random. */
    String gain() {
        if (rules.today().isEmpty()) {
            return "Today's rule has no figures here, so no change can be shown to beat it. With the best split at random, "
                    + objective.noun() + " would be "
                    + objective.describe(rules.get(DispatchRule.AT_RANDOM).orElseThrow()) + ".";
        }
        RuleFigures today = rules.today().get();
        String noun = EnglishText.capitalize(objective.noun());
        if (advice.change().isPresent()) {
            RuleFigures change = advice.change().get();
            return (today.isOverloaded() && change.kind() != DispatchRule.AT_RANDOM
                            ? "Today, a queue grows without end. "
                            : "")
                    + noun + " is then " + againstToday(change) + "."
                    + (!today.breaches().isEmpty()
                            ? " It also keeps " + RuleNames.limits(today.breaches(), plan) + ", which is broken today."
                            : RuleAdvice.isClearlyBetter(change, today)
                                    ? ""
                                    : " That is too little to be sure of a gain.");
        }
        RuleFigures other = rules.get(
                        plan.newRule().filter(rule -> rule != today.kind()).orElse(DispatchRule.AT_RANDOM))
                .or(() -> rules.get(DispatchRule.AT_RANDOM))
                .orElseThrow();
        return (today.isOverloaded()
                        ? "Under it, a queue grows without end"
                        : noun + " is " + objective.describe(today)
                                + (today.breaches().isEmpty()
                                        ? ""
                                        : ", but it breaks " + RuleNames.limits(today.breaches(), plan)))
                + ". With " + RuleNames.noun(other.kind())
                + (other.isOverloaded()
                        ? ", a queue would grow without end."
                        : " it would be " + objective.describe(other) + ".");
    }

    /** Returns "about 1.16 minutes, 42% lower than with today's split (2 minutes)". */
    private String againstToday(RuleFigures rule) {
        RuleFigures today = rules.yardstick().orElseThrow();
        if (rules.isTodayOverloaded() && rule.kind() == DispatchRule.AT_RANDOM) {
            return objective.describe(rule) + ", while a queue grows without end with " + baseline();
        }
        double gain = rules.gain(rule);
        boolean isRough = rule.method() != EvaluationMethod.EXACT || today.method() != EvaluationMethod.EXACT;
        double shown = isRough && gain > 0.01 && gain < 0.99 ? Math.rint(100 * gain) / 100 : gain;
        return objective.describe(rule) + ", "
                + (shown >= GainText.NEGLIGIBLE ? GainText.comparison(shown) : "the same as") + " with " + yardstick()
                + " (" + objective.describe(today.value()) + ")";
    }

    private String yardstick() {
        return rules.isTodayOverloaded() ? RuleNames.noun(DispatchRule.AT_RANDOM) : baseline();
    }

    /** Says which change is worth most, in the objective and in servers; nothing if all rules are the same, or today's has no figures. */
    String worthMost() {
        if (!rules.hasAChoice() || rules.today().isEmpty()) {
            return "";
        }
        Optional<RuleFigures> best = advice.worthMost();
        String barred = barred(best.orElse(rules.today().get()));
        boolean allCompared = rules.leftOut().isEmpty();
        if (best.isEmpty() || best.get().kind() == advice.rule()) {
            return ((barred.isEmpty()
                                    ? "No other way to hand out the work" + (allCompared ? "" : " that was compared")
                                            + " does clearly better."
                                    : "No other way that keeps the limits does clearly better.")
                            + best.filter(rule -> view.analysis()
                                            .spareServers()
                                            .filter(spare -> spare.total() < 0)
                                            .isPresent())
                                    .map(rule -> spare(
                                            "Instead of its gain, " + RuleNames.noun(rule.kind()) + " could spare "))
                                    .orElse("")
                            + barred)
                    .strip();
        }
        boolean splitIsUseless = advice.action() == RuleAdvice.Action.SPLIT
                && view.splits().verdict().isTooSmall();
        return (splitIsUseless ? "The split hardly matters here, but the rule does. " : "")
                + "The change that is worth most" + (allCompared ? "" : ", of those compared,") + " is "
                + RuleNames.noun(best.get().kind())
                + (best.get().kind() == DispatchRule.BY_CARD || best.get().kind() == DispatchRule.IN_TURN
                        ? ", as on the Dispatch sheet"
                        : "")
                + ": " + objective.noun() + " is then " + againstToday(best.get()) + "." + spare("Or it could spare ")
                + barred;
    }

    /** Names the best rule that beats another one only by breaking a limit, after a space; or nothing. */
    private String barred(RuleFigures other) {
        return rules.all().stream()
                .filter(rule -> !rule.isAllowed() && RuleAdvice.isClearlyBetter(rule, other))
                .min(Comparator.comparingDouble(RuleFigures::value))
                .map(rule -> " " + EnglishText.capitalize(RuleNames.noun(rule.kind())) + " would give "
                        + objective.describe(rule) + ", but breaks " + RuleNames.limits(rule.breaches(), plan) + ".")
                .orElse("");
    }

    private String spare(String start) {
        return view.analysis()
                .spareServers()
                .map(spare -> spare.total() == 0
                        ? " No server was found that "
                                + RuleNames.noun(
                                        advice.worthMost().orElseThrow().kind()) + " would spare."
                        : " " + start + EnglishText.count(-spare.total(), "server") + " and still stay within "
                                + objective.describe(
                                        rules.yardstick().orElseThrow().value()) + ".")
                .orElse("");
    }

    /** Says which servers could go, and on what terms; nothing if none could. */
    public Optional<String> spareServers() {
        return view.analysis()
                .spareServers()
                .filter(spare -> spare.total() < 0)
                .map(spare -> "With "
                        + RuleNames.noun(advice.worthMost().orElseThrow().kind()) + ", these servers could go: "
                        + EnglishText.list(view.splits().where(i -> spare.changes()[i] < 0).stream()
                                .map(i -> -spare.changes()[i] + " at " + PlanText.name(plan, i))
                                .toList())
                        + ". In a simulation without them, " + objective.noun() + " was still no higher than with "
                        + yardstick() + ", and all limits were kept."
                        + (Uncertainty.isIn(plan) ? " That is at the typed figures." : "")
                        + " Solve the smaller plan for its own instruction.");
    }

    /** Says which rules are left out and why; nothing if none is. */
    public List<String> leftOut() {
        Map<WhyLeftOut, List<String>> byReason = new EnumMap<>(WhyLeftOut.class);
        rules.leftOut()
                .forEach((rule, why) ->
                        byReason.computeIfAbsent(why, key -> new ArrayList<>()).add(RuleNames.noun(rule)));
        return byReason.entrySet().stream()
                .map(each -> (each.getKey() == WhyLeftOut.NO_CHOICE
                                ? "No other ways to hand out the work are compared"
                                : EnglishText.capitalize(EnglishText.list(each.getValue()))
                                        + (each.getValue().size() == 1 ? " is" : " are") + " left out")
                        + ": " + RuleNames.why(each.getKey(), plan) + ".")
                .toList();
    }
}
