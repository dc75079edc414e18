package org.queuesplit.internal.report.brief;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.GainVerdict;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.text.GainText;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.RuleNames;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.DispatchRule;

/** A file's results in a few words, for a subject or a log. */
public final class Headline {
    private Headline() {}

    public static String of(List<PlanResult> results) {
        List<String> parts = results.stream()
                .map(result -> (results.size() > 1 ? result.sheet() + " " : "") + of(result))
                .toList();
        return parts.size() <= 3
                ? String.join("; ", parts)
                : results.stream().filter(PlanResult.Solved.class::isInstance).count() + " of " + parts.size()
                        + " plans solved";
    }

    private static String of(PlanResult result) {
        if (result instanceof PlanResult.Solved solved) {
            return "solved"
                    + (solved.view().advisesASplit()
                                    ? advice(solved.splits())
                                    : Optional.of(advice(
                                            solved.view().analysis().rules().advice())))
                            .map(advice -> ", " + advice)
                            .orElse("")
                    + (solved.warnings().isEmpty()
                            ? ""
                            : ", " + EnglishText.count(solved.warnings().size(), "warning"));
        }
        return result instanceof PlanResult.Refused refused
                ? "refused, " + EnglishText.count(refused.problems().size(), "problem")
                : "failed";
    }

    private static String advice(RuleAdvice advice) {
        return advice.change().isEmpty()
                ? "keep today's rule"
                : advice.rule() == DispatchRule.IN_TURN
                        ? "follow the rotation"
                        : "change to " + RuleNames.noun(advice.rule());
    }

    /** Goes by the same verdict as the Summary, and names a gain only where that advises a change. */
    private static Optional<String> advice(PlanSplits splits) {
        GainVerdict verdict = splits.verdict();
        if (verdict.keepsCurrent()) {
            return Optional.of("keep today's split");
        }
        if (splits.has(Split.CURRENT) && splits.get(Split.CURRENT).isOverloaded()) {
            return Optional.of("today's split must change");
        }
        double gain = Improvement.of(splits.judgedValue(verdict.baseline()), splits.judgedValue(Split.RECOMMENDED));
        if (verdict.isTooSmall() || !(Math.abs(gain) >= GainText.NEGLIGIBLE)) {
            return Optional.empty();
        }
        String change = gain < -1 ? GainText.change(gain) : (gain < 0 ? "up " : "down ") + percent(Math.abs(gain));
        return Optional.of(ObjectiveText.minimized(splits, Split.RECOMMENDED) + " " + change);
    }
}
