package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.RoundedSplit;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** The one instruction of a result, in the planner's unit and word for a job. */
public final class InstructionText {
    private static final int MAX_NAMED = 8;
    private static final int LARGEST_NAMED = 3;

    private final PlanView view;
    private final Plan plan;

    /** The length of the period that the answer is for, where the planner gave counts; or else 1. */
    private final double length;

    private final List<BigDecimal> amounts;

    public InstructionText(PlanView view) {
        this.view = view;
        plan = view.plan();
        length = length(view);
        Split split = keepsSplit() ? Split.CURRENT : Split.RECOMMENDED;
        amounts = view.hasJobTypes()
                ? List.of()
                : RoundedSplit.of(view.splits(), split, length).amounts().get(0);
    }

    /** Returns the time to which an instruction's amounts refer, in the plan's unit. */
    public static double length(PlanView view) {
        return view.analysis()
                .shownPeriod()
                .map(period -> period.period().length().orElse(1))
                .orElse(1.0);
    }

    /** Returns "The best split of 240 calls per hour". */
    public static String title(PlanView view) {
        double total = view.plan().totalArrivalRate();
        double length = length(view);
        String per = " per " + view.plan().timeUnit();
        String period = view.analysis()
                .shownPeriod()
                .map(shown -> " at " + EnglishText.brief(shown.name()))
                .orElse("");
        return "The best split of "
                + (length == 1
                        ? view.count(figure(total)) + per + period
                        : view.count(figure(total * length)) + period + " (" + figure(total) + per + ")");
    }

    public String instruction() {
        String sentence = sentence();
        return view.analysis()
                .shownPeriod()
                .map(period -> PeriodText.unmetCount(view.analysis().periods()) + "For "
                        + EnglishText.brief(period.name()) + ", " + sentence)
                .orElse(EnglishText.capitalize(sentence));
    }

    private boolean keepsSplit() {
        return view.advisesASplit() && view.splits().verdict().keepsCurrent();
    }

    private String sentence() {
        RuleAdvice advice = view.analysis().rules().advice();
        if (advice.action() == RuleAdvice.Action.KEEP_TODAYS_RULE) {
            return new RuleText(view).keep();
        }
        if (advice.rule() == DispatchRule.AT_RANDOM) {
            return split();
        }
        if (advice.rule() != DispatchRule.IN_TURN) {
            return new RuleText(view).howTo(advice.rule());
        }
        if (view.analysis().dispatch().rotation().isEmpty()) {
            return "deal the " + view.jobs() + " out as evenly as you can, in the recommended shares.";
        }
        String cycle = new RotationText(view).instruction("on the Dispatch sheet");
        return Character.toLowerCase(cycle.charAt(0)) + cycle.substring(1);
    }

    private String split() {
        boolean keeps = keepsSplit();
        if (view.hasJobTypes()) {
            return keeps ? "keep today's split." : new JobTypeText(view).instruction(length);
        }
        String keep = BaselineFlows.currentIsScaled(plan) ? "keep today's shares: " : "keep today's split: ";
        return (keeps ? keep : "send ") + stations() + ".";
    }

    /** Returns what it sends to each station; nothing if it goes by job type. */
    public List<BigDecimal> amounts() {
        return amounts;
    }

    public boolean namesAll() {
        return !view.advisesShares()
                || amounts.stream().filter(amount -> amount.signum() > 0).count() <= MAX_NAMED;
    }

    private String stations() {

        List<Integer> used = view.splits().where(i -> amounts.get(i).signum() > 0);
        List<Integer> named = used.size() <= MAX_NAMED
                ? used
                : used.stream()
                        .sorted(Comparator.comparing(amounts::get, Comparator.reverseOrder()))
                        .limit(LARGEST_NAMED)
                        .toList();
        List<String> parts = new ArrayList<>();
        for (int i : named) {
            String amount = NumberText.exact(amounts.get(i));
            parts.add((parts.isEmpty() ? view.count(amount) + (length == 1 ? " per " + plan.timeUnit() : "") : amount)
                    + " to " + PlanText.name(plan, i));
        }
        if (named.size() < used.size()) {
            BigDecimal rest = used.stream()
                    .filter(i -> !named.contains(i))
                    .map(amounts::get)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            parts.add("the other " + NumberText.exact(rest) + " to "
                    + EnglishText.count(used.size() - named.size(), "more station")
                    + (view.shortlist().isAll() ? ", as listed" : ", as listed beside your table"));
        }
        return (used.size() == 1 && amounts.get(used.get(0)).doubleValue() > 1 ? "all " : "")
                + EnglishText.list(parts, MAX_NAMED);
    }
}
