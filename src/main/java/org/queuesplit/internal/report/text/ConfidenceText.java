package org.queuesplit.internal.report.text;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.Confidence;
import org.queuesplit.internal.engine.analysis.GainVerdict;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.SpeedMargins;
import org.queuesplit.internal.engine.analysis.StressTest;
import org.queuesplit.model.Plan;

/** Sentences on how sure the advice is: how far a speed may be off, and what more or less work does to it. */
public final class ConfidenceText {
    private final PlanView view;
    private final Plan plan;
    private final ObjectiveText objective;
    private final Confidence confidence;
    private final String baseline;

    public ConfidenceText(PlanView view) {
        this.view = view;
        plan = view.plan();
        objective = view.objective();
        confidence = view.analysis().confidence();
        baseline = new RuleText(view).baseline();
    }

    public List<String> sentences() {
        return Stream.of(speed(), confidence.stressTest().map(this::work).orElse(""))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private String speed() {
        if (!view.advisesASplit()) {
            return confidence
                    .stressTest()
                    .flatMap(StressTest::slower)
                    .map(this::slower)
                    .orElse("");
        }
        PlanSplits splits = view.splits();
        if (splits.verdict().isTooSmall()
                || splits.value(Split.RECOMMENDED)
                        > splits.value(splits.before())
                                * (1 - (splits.isAllowed(splits.before()) ? 0 : GainVerdict.SMALL_GAIN))) {
            return headroom();
        }
        if (confidence.margins().isEmpty()) {
            return "How far a speed may be off is worked out for up to " + SpeedMargins.MAX_STATIONS_UNLESS_A_SUM
                    + " stations under this objective.";
        }
        return confidence
                        .tightest()
                        .map(this::margin)
                        .orElse("The split does better than " + baseline + " even if one station is slower than typed. "
                                + headroom())
                        .strip()
                + ranges();
    }

    /** Where the split has no gain to lose, what matters is when it overloads a station. */
    private String headroom() {
        PlanSplits splits = view.splits();
        Split split = splits.verdict().keepsCurrent() ? Split.CURRENT : Split.RECOMMENDED;
        return splits
                .where(i -> !plan.stations().get(i).losesJobs()
                        && splits.at(split, i).arrivals() > 0)
                .stream()
                .max(Comparator.comparingDouble(i -> splits.at(split, i).utilization()))
                .map(i -> "The busiest station, " + PlanText.name(plan, i) + ", may be up to "
                        + percent(1 - splits.at(split, i).utilization())
                        + " slower than typed before this split overloads it."
                        + (confidence.speedRanges().containsKey(i)
                                ? " By the timed jobs, it may be "
                                        + percent(requireNonNull(
                                                confidence.speedRanges().get(i))) + " slower."
                                : ""))
                .orElse("");
    }

    private String margin(int station) {
        String end = view.splits().get(view.splits().before()).isOverloaded()
                ? "this split overloads it."
                : "this split does no better than " + baseline + ".";
        long others = view.splits()
                .where(i -> i != station && !Double.isNaN(confidence.margin(i)))
                .size();
        return PlanText.name(plan, station) + " may be up to " + percent(confidence.margin(station))
                + " slower than typed. Beyond that, " + end + (others > 0 ? " Every other station has more room." : "");
    }

    /** Says whether the speeds that come from timed jobs are known well enough for the margins, after a space; or nothing. */
    private String ranges() {
        if (confidence.speedRanges().isEmpty()) {
            return "";
        }
        List<Integer> unsure = confidence.unsure();
        if (unsure.isEmpty()) {
            return " The speeds that come from timed jobs are known closely enough: no margin is inside the 95% range of its estimate.";
        }
        int least = unsure.get(0);
        return " The margin is inside the range of the estimated speed at " + PlanText.names(plan, unsure)
                + ": by the timed jobs, " + PlanText.name(plan, least) + " may be "
                + percent(requireNonNull(confidence.speedRanges().get(least)))
                + " slower. Time more jobs, or set a Speed uncertainty, before you rely on the gain.";
    }

    private String slower(StressTest.Slower test) {
        StressTest.Trial trial = test.trial();
        String start =
                "If " + PlanText.name(plan, test.station()) + " is " + percent(StressTest.OFF) + " slower than typed, ";
        double range = confidence.speedRanges().getOrDefault(test.station(), Double.NaN);
        return start + outcome(trial, objective.noun(), true) + "."
                + verdict(trial)
                + (Double.isNaN(range) ? "" : " By the timed jobs, it may be " + percent(range) + " slower.");
    }

    private String verdict(StressTest.Trial trial) {
        if (!Double.isFinite(trial.advised()) || Double.isNaN(trial.today())) {
            return "";
        }
        double close = confidence.stressTest().orElseThrow().isSimulated() ? StressTest.ERROR : GainVerdict.SMALL_GAIN;
        return trial.advised() < trial.today() * (1 - close)
                ? " So the change still pays."
                : trial.advised() > trial.today() * (1 + close)
                        ? " So the change then loses."
                        : " That is too close to tell whether the change still pays.";
    }

    private String work(StressTest test) {
        String off = percent(StressTest.OFF);
        String same = view.advisesShares() ? "the same shares" : "the same rule";
        return "With " + off + " more work and " + same + ", " + outcome(test.moreWork(), objective.noun(), true)
                + ". With " + off + " less, "
                + outcome(
                        test.lessWork(),
                        Double.isFinite(test.moreWork().advised()) ? "it" : objective.noun(),
                        !Double.isFinite(test.moreWork().advised()))
                + "."
                + (test.isSimulated()
                        ? " These trials are short simulations, and may be off by " + percent(StressTest.ERROR)
                                + " or more."
                        : "");
    }

    private String outcome(StressTest.Trial trial, String subject, boolean namesBaseline) {
        if (Double.isNaN(trial.advised())) {
            return "the stations are too near full load to simulate";
        }
        if (Double.isInfinite(trial.advised())) {
            return "a queue grows without end"
                    + (Double.isFinite(trial.today()) ? ", which it does not with " + baseline : "");
        }
        boolean isExact =
                confidence.stressTest().filter(StressTest::isSimulated).isEmpty()
                        && view.advisesShares()
                        && !view.splits().hasApproximateValue()
                        && view.splits().formulasHold();
        return subject + " is " + (isExact ? "" : "about ") + objective.describe(trial.advised())
                + (Double.isNaN(trial.today())
                        ? ""
                        : Double.isInfinite(trial.today())
                                ? ", while " + baseline + " overloads a station"
                                : ", against " + objective.describe(trial.today())
                                        + (namesBaseline ? " with " + baseline : ""));
    }
}
