package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RoundedSplit;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.JobType;

/** Who does what, and how sure that is, in sentences. */
public record JobTypeText(PlanView view, PlanSplits splits) {
    /** The Summary and the console list so many types. */
    public static final int MAX_LISTED = 30;

    /** An instruction with more pairs of a type and a station points to the table instead. */
    private static final int MAX_SPELT_OUT = 8;

    public JobTypeText(PlanView view) {
        this(view, view.splits());
    }

    /** Takes the time to which the amounts refer, in the plan's unit. */
    String instruction(double length) {
        List<List<BigDecimal>> amounts =
                RoundedSplit.of(splits, Split.RECOMMENDED, length).amounts();
        long pairs = amounts.stream()
                .flatMap(List::stream)
                .filter(amount -> amount.signum() > 0)
                .count();
        if (pairs > MAX_SPELT_OUT) {
            return divided();
        }
        List<String> parts = new ArrayList<>();
        boolean hasUnit = false;
        for (int j = 0; j < amounts.size(); j++) {
            List<BigDecimal> type = amounts.get(j);
            List<Integer> used = splits.where(i -> type.get(i).signum() > 0);
            List<String> each = new ArrayList<>();
            for (int i : used) {
                String amount = NumberText.exact(type.get(i));
                each.add((used.size() == 1
                                ? "all"
                                : hasUnit
                                        ? amount
                                        : view.count(amount)
                                                + (length == 1
                                                        ? " per " + view.plan().timeUnit()
                                                        : ""))
                        + " to " + PlanText.name(view.plan(), i));
                hasUnit |= used.size() > 1;
            }
            if (!used.isEmpty()) {
                parts.add("Of " + PlanText.typeName(view.plan(), j) + ", send " + EnglishText.list(each, MAX_SPELT_OUT)
                        + ".");
            }
        }
        return "o" + String.join(" ", parts).substring(1);
    }

    private String divided() {
        List<Integer> divided = types(j -> stationsOf(j).size() > 1);
        int whole = types(j -> stationsOf(j).size() == 1).size();
        return "send the " + EnglishText.count(whole + divided.size(), "job type")
                + (whole + divided.size() > MAX_LISTED
                        ? " as on sheet By job type. "
                        : " as in the table of job types below. ")
                + (divided.isEmpty()
                        ? "Each goes whole to one station."
                        : whole == 0
                                ? "Each is divided among several stations."
                                : (divided.size() <= 3
                                                ? PlanText.typeNames(view.plan(), divided)
                                                : figure(divided.size()) + " of them")
                                        + (divided.size() == 1 ? " is" : " are") + " divided, and "
                                        + (whole == 1 ? "the other goes" : "each of the others goes")
                                        + " whole to one station.");
    }

    /** Returns the stations that get some of a type. */
    public List<Integer> stationsOf(int type) {
        return splits.where(i -> splits.flows(Split.RECOMMENDED)[type][i] > 0);
    }

    private List<Integer> types(IntPredicate test) {
        return IntStream.range(0, splits.operation().types())
                .filter(test)
                .boxed()
                .toList();
    }

    /** Says why a baseline cannot be followed, after a space; or nothing. */
    String dividedBy(Split baseline) {
        return splits.divided(baseline).isEmpty()
                ? ""
                : baseline == Split.CURRENT
                        ? " Today's figures are taken as given, without a check that they keep the types together."
                        : " The proportional split divides types that are to be kept together, so it cannot be followed.";
    }

    /** Says how the types share a station, what the baselines are, and what is not worked out for them. */
    List<String> assumptions() {
        List<String> sentences = new ArrayList<>(
                List.of(
                        "A station serves all its job types from one queue, first come, first served, with its own k for each. Its capacity is that for the mix which it gets.",
                        "The proportional split divides each type among the stations that can do it, by how many of it they can finish."));
        if (splits.has(Split.CURRENT)) {
            sentences.add(
                    "Current arrivals do not say which types a station gets today. That mix is estimated, as near to the proportional one as those figures allow.");
        }
        if (!view.analysis().periods().isEmpty()) {
            sentences.add(
                    "Every period has the same mix of types, and is solved on its own. So a type that is kept together may change its station between periods.");
        }
        sentences.add(
                "A plan with job types has no What-if or Sensitivity sheet. To see another total or speed, change your plan and solve it again.");
        return sentences;
    }

    List<String> check() {
        return List.of(
                "Passed: Each type's flows add up to its arrivals, and go only to stations that can do it"
                        + (view.plan().jobTypes().stream().anyMatch(JobType::keepTogether)
                                ? ". Each that is kept together goes to one."
                                : "."),
                CheckText.withinLimits(
                        view, splits.outsideLimits(Split.RECOMMENDED).size()),
                new QualityText(view).quality());
    }
}
