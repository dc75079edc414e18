package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.history.LoggedTypes;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;

/** What the replay of a log shows, in sentences. */
public record ReplayText(PlanView view, Replay replay) {
    /** A station's logged mean may differ from the plan's by this factor without a warning. */
    private static final double NEAR = 1.25;

    public static String label(Replay.Scenario scenario) {
        return switch (scenario) {
            case RECORDED -> "Recorded in the log";
            case AS_LOGGED -> "Today's routing, replayed";
            case RECOMMENDED -> "Recommended split, at random";
            case ROTATION -> "Recommended split, in rotation";
        };
    }

    private double meanWait(Replay.Scenario scenario) {
        return replay.of(scenario).timeInQueue();
    }

    /** Returns the unit in which to show one of the two times. */
    public TimeScale scale(ToDoubleFunction<Replay.Waits> time) {
        return TimeScale.readable(
                view.plan(),
                Stream.of(Replay.Scenario.AS_LOGGED, Replay.Scenario.RECOMMENDED)
                        .map(replay::of)
                        .mapToDouble(time)
                        .max()
                        .orElseThrow());
    }

    /** Returns what the logged jobs would have waited. */
    public String answer() {
        TimeScale scale = scale(Replay.Waits::timeInQueue);
        return "Replayed at their logged times, your " + view.count(figure(replay.jobs())) + " wait "
                + scale.describe(meanWait(Replay.Scenario.AS_LOGGED))
                + " on average with today's routing, " + scale.describe(meanWait(Replay.Scenario.RECOMMENDED))
                + " with the recommended split at random, and "
                + scale.describe(meanWait(Replay.Scenario.ROTATION)) + " with it in rotation." + verdict();
    }

    private String verdict() {
        if (!replay.hasRecordedWaits()) {
            return "";
        }
        if (replay.leavers() > 0 && !replay.leaversArePlayed()) {
            return " The jobs that left cannot be replayed, which makes today's routing look better than it is. So this proves nothing.";
        }
        boolean countsService = view.splits().objective().countsService();
        ToDoubleFunction<Replay.Waits> figure = replay.leaversArePlayed()
                ? Replay.Waits::lostShare
                : countsService ? Replay.Waits::timeInSystem : Replay.Waits::timeInQueue;
        String noun = replay.leaversArePlayed()
                ? "the share that leaves"
                : countsService ? "the time in the system" : "the wait";
        double[] values = Stream.of(Replay.Scenario.AS_LOGGED, Replay.Scenario.RECOMMENDED, Replay.Scenario.ROTATION)
                .map(replay::of)
                .mapToDouble(figure)
                .toArray();
        double atRandom = Improvement.of(values[0], values[1]);
        double inTurn = Improvement.of(values[0], values[2]);
        String lost = replay.leaversArePlayed()
                ? " The share that leaves is " + percent(values[0]) + ", " + percent(values[1]) + " and "
                        + percent(values[2]) + ", in that order."
                : "";
        if (atRandom > 0 && inTurn > 0) {
            return lost + " The two cut " + noun + " by " + GainText.size(atRandom) + " and " + GainText.size(inTurn)
                    + ".";
        }
        return lost
                + (inTurn > 0 || atRandom > 0
                        ? " Only " + (inTurn > 0 ? "the rotation" : "the random split")
                                + " beats today's routing: it cuts " + noun + " by "
                                + GainText.size(Math.max(inTurn, atRandom)) + "."
                        : " " + EnglishText.capitalize(noun)
                                + " is least with today's routing, so this history speaks against a change. Today's may look at the queues, which a fixed split cannot.");
    }

    /** Returns whether today's routing gives the recorded wait back. */
    public String check() {
        TimeScale scale = scale(Replay.Waits::timeInQueue);
        if (!replay.hasRecordedWaits()) {
            return "The log does not say how long jobs waited, so each is taken to arrive when it began. That favours today's routing, and the replay proves nothing. Export each job's arrival or its wait too.";
        }
        String recorded = scale.describe(meanWait(Replay.Scenario.RECORDED));
        String replayed = scale.describe(meanWait(Replay.Scenario.AS_LOGGED));
        return replay.reproduces()
                ? "Replaying today's routing gives back the recorded wait: " + replayed + ", against " + recorded
                        + " in the log."
                : "The model misses something: the log records a mean wait of " + recorded
                        + ", but replaying today's routing gives " + replayed + ". "
                        + (meanWait(Replay.Scenario.RECORDED) > meanWait(Replay.Scenario.AS_LOGGED)
                                ? "Jobs also wait while their station is free, as for breaks, closed hours or other work, or the plan has too many Servers."
                                : "Stations may work on more jobs at once than the plan's Servers allow, or take short jobs first.")
                        + " Treat the other figures of the replay with care.";
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!replay.hasRecordedWaits() || !replay.reproduces()) {
            warnings.add(check());
        }
        if (replay.skipped() > 0) {
            warnings.add("The replay leaves out " + view.count(figure((double) replay.skipped()))
                    + (replay.unknownStations().isEmpty()
                            ? " without a time."
                            : ": the plan has no open station called "
                                    + EnglishText.list(replay.unknownStations().stream()
                                            .map(EnglishText::quote)
                                            .toList())
                                    + "."));
        }
        warnings.addAll(onJobTypes());
        List<Integer> off = view.splits()
                .where(i -> (replay.types().guessed() == 0
                                || view.splits().operation().hasOneTime(i))
                        && Math.abs(Math.log(replay.meanAt(i) / replay.plannedAt(i))) > Math.log(NEAR));
        if (!off.isEmpty()) {
            warnings.add("The log's mean service time differs from the plan's at " + PlanText.names(view.plan(), off)
                    + ": " + TimeScale.describe(view.plan(), replay.meanAt(off.get(0))) + " against "
                    + TimeScale.describe(view.plan(), replay.plannedAt(off.get(0)))
                    + (off.size() > 1 ? " at the first" : "") + ". The replay goes by the log.");
        }
        return warnings;
    }

    private List<String> onJobTypes() {
        LoggedTypes types = replay.types();
        List<String> warnings = new ArrayList<>();
        if (types.guessed() > 0) {
            warnings.add(
                    types.column()
                            .map(
                                    label -> "For " + view.count(figure(types.guessed())) + ", the log's column "
                                            + quote(label)
                                            + " names none of the plan's job types. The replay guesses their types from their stations and their lengths.")
                            .orElse(
                                    "No column of the log has the names of the plan's job types, so the replay guesses each job's type from its station and its length. A wrong guess can make the new routings look better than they are, so export the type too."));
        }
        if (types.misplaced() > 0) {
            warnings.add(
                    "In the log, " + view.count(figure(types.misplaced()))
                            + " went to a station that, by the plan, cannot do their job type. Today's routing is replayed as logged, and the other two keep to the plan. Check which stations can do each type.");
        }
        return warnings;
    }

    /** Says how it was played, and which of the plan's inputs were not. */
    public List<String> method() {
        List<String> sentences = new ArrayList<>(List.of(
                "Each job of "
                        + EnglishText.list(
                                replay.files().stream().map(EnglishText::quote).toList())
                        + " arrives at its logged time, so nothing is assumed about how jobs arrive. Each station serves first come, first served, with the plan's effective servers at all hours.",
                "A job that stays at its station takes its logged time. One that is moved takes time in proportion to the two stations' means. A station's mean comes from the log if it has "
                        + Replay.ENOUGH_FOR_A_MEAN + " jobs there, and otherwise from the plan.",
                "The random split is "
                        + (replay.repeats() > 1
                                ? "played " + replay.repeats() + " times, and its figures are the mean."
                                : "played once.")));
        replay.types()
                .column()
                .ifPresent(
                        label -> sentences.add(
                                "Each job's type comes from the log's column " + quote(label)
                                        + ". A job goes only to stations that can do its type, and one that is moved goes by that type's times in the plan."));
        if (view.analysis().dispatch().rotation().isEmpty()) {
            sentences.add(
                    "The plan has no short rotation, so the recommended shares are dealt out as evenly as can be.");
        }
        if (!view.analysis().periods().isEmpty()) {
            sentences.add("The Summary's split and servers hold all day. The periods' own are not played.");
        }
        if (replay.leaversArePlayed()) {
            sentences.add(
                    "Jobs leave by the log's patience, and not by the plan's Patience or Waiting room. One that left stays as long as it did, and one that was served somewhat longer than it waited. The times are those of the served jobs.");
        } else if (view.splits().losesJobs() || replay.leavers() > 0) {
            sentences.add("Only jobs that were served are replayed"
                    + (replay.leavers() > 0 ? ", without the " + figure((double) replay.leavers()) + " that left" : "")
                    + ". None leaves or is turned away, so a Patience or a Waiting room is not played.");
        }
        return sentences;
    }
}
