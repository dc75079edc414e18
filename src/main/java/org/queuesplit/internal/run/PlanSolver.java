package org.queuesplit.internal.run;

import static java.util.stream.Collectors.toMap;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.engine.operation.Period;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.explain.AbsurdLoad;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.read.ObservationsReader;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.text.FindingKind;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.ReplayText;
import org.queuesplit.internal.report.text.StaffingText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;

/** Solves one plan that was read, and ties what the analysis has to say to cells. */
public final class PlanSolver {
    private static final int MAX_UNMET_NAMED = 3;

    private PlanSolver() {}

    /** Takes the units in which to show Ws and Wq, by those symbols, where they are not free to choose. */
    public static PlanResult solve(
            PlanReading reading,
            Map<String, String> timeUnits,
            Optional<LogReading> replay,
            SimulationProgress progress) {
        PlanInput input = reading.input();
        if (input == null) {
            return new PlanResult.Refused(
                    reading.sheet(), reading.problems(), reading.remarks(), reading.read(), Map.of());
        }
        if (input.absurdLoad().filter(AbsurdLoad::isHopeless).isPresent()) {
            return refused(reading, input, List.of(), Map.of());
        }
        Optional<Message> noReplay = replay.flatMap(log -> whyNoReplay(log, input));
        if (noReplay.isPresent()) {
            return refused(reading, input, List.of(noReplay.get()), Map.of());
        }
        List<PeriodAnalysis> periods = PeriodAnalysis.of(
                input.plan(),
                input.periods().stream()
                        .map(period -> new Period(period.name(), period.total(), period.length(), period.servers()))
                        .toList(),
                input.maySimulate());
        Optional<PeriodAnalysis> shown =
                input.hasOwnTotal() ? Optional.empty() : Optional.of(new AllPeriods(periods).headline());
        if (shown.isPresent() && shown.get().best().isEmpty()) {
            List<Message> problems = new ArrayList<>();
            Map<Message, Staffing> extraServers = new HashMap<>();
            for (int i : unmet(periods)) {
                Message problem = whyUnmet(i, periods, input);
                problems.add(problem);
                periods.get(i).staffing().get().ifPresent(staffing -> extraServers.put(problem, staffing));
            }
            return refused(reading, input, problems, extraServers);
        }
        try {
            PlanSplits splits = PlanSplits.of(
                    shown.flatMap(PeriodAnalysis::best)
                            .map(best -> best.plan().toBuilder()
                                    .objective(input.plan().objective())
                                    .build())
                            .orElse(input.plan()),
                    input.maySimulate());
            PlanAnalysis analysis = PlanAnalysis.of(
                    splits,
                    periods,
                    shown,
                    input.logged().stream()
                            .collect(toMap(ObservationsReader.Logged::station, ObservationsReader.Logged::times)),
                    input.speedRanges(),
                    input.simulation(),
                    progress);
            PlanView view = PlanView.of(
                    replay.map(log -> analysis.replaying(
                                    log.files(), log.jobs(), TimeScale.secondsPerUnit(splits.plan())))
                            .orElse(analysis),
                    timeUnits,
                    input.jobWord());
            return new PlanResult.Solved(input, view, warnings(reading, input, view), reading.read());
        } catch (UnsolvablePlanException e) {
            return unsolvable(reading, input, e.reasons(), input.hasOwnTotal() && new AllPeriods(periods).hasSplits());
        }
    }

    private static Optional<Message> whyNoReplay(LogReading log, PlanInput input) {
        Plan plan = input.plan();

        if (!log.jobs().hasTimes()) {
            return Optional.of(Message.of(Problem.LOG_WITHOUT_TIMES, null));
        }
        if (Double.isNaN(TimeScale.secondsPerUnit(plan))) {
            return Optional.of(Message.of(
                    Problem.HOURS_UNKNOWN_FOR_REPLAY, input.layout().placeOf(Field.TIME_UNIT), plan.timeUnit()));
        }
        return Optional.of(Message.of(
                        Problem.LOG_OF_OTHER_STATIONS,
                        input.layout().placeOf(Field.NAME),
                        EnglishText.list(log.jobs().stations().stream()
                                .map(EnglishText::quote)
                                .toList())))
                .filter(problem ->
                        Arrays.stream(Replay.matches(log.jobs(), plan)).allMatch(station -> station < 0));
    }

    private static List<Message> warnings(PlanReading reading, PlanInput input, PlanView view) {
        PlanAnalysis analysis = view.analysis();
        List<Message> warnings = new ArrayList<>(reading.remarks());
        input.absurdLoad().ifPresent(slip -> warnings.add(0, slip.message()));
        warnings.addAll(messages(
                analysis.warnings().stream()
                        .filter(finding -> !(finding instanceof Finding.NearlyIdle
                                && input.absurdLoad().isPresent()))
                        .toList(),
                input));
        List<PeriodAnalysis> periods = analysis.periods();
        List<Integer> unmet = unmet(periods);
        if (unmet.size() <= MAX_UNMET_NAMED) {
            unmet.forEach(i -> warnings.add(whyUnmet(i, periods, input)));
        } else {
            warnings.add(Message.of(
                    Warning.MANY_PERIODS_UNMET,
                    input.periods().get(unmet.get(0)).place(),
                    PeriodText.manyUnmet(periods)));
        }
        PeriodText.warnings(periods, input.jobWord())
                .forEach(text -> warnings.add(Message.of(Warning.PERIODS_IN_DOUBT, null, text)));
        analysis.replay()
                .ifPresent(replay -> new ReplayText(view, replay)
                        .warnings()
                        .forEach(text -> warnings.add(Message.of(Warning.REPLAY_IN_DOUBT, null, text))));
        return List.copyOf(warnings);
    }

    /** The servers that meet all the reasons together are named after the last. */
    private static PlanResult unsolvable(
            PlanReading reading, PlanInput input, List<Finding> reasons, boolean periodsSolve) {
        Optional<ExtraServers> extra = ExtraServers.of(input.plan(), reasons, input.maySimulate());
        List<Message> problems = new ArrayList<>(messages(reasons, input));
        Message last = problems.remove(problems.size() - 1);
        problems.add(last.followedBy(StaffingText.advice(input.plan(), extra)
                + (extra.isPresent() && RuleAdvice.isAskedFor(input.plan())
                        ? " That is for a split at random; your rule may need fewer."
                        : "")
                + (periodsSolve
                                && (reasons.get(0) instanceof Finding.TooMuch
                                        || reasons.get(0) instanceof Finding.TypesDoNotFit)
                        ? " To solve only the periods, clear this total."
                        : "")));
        Map<Message, Staffing> extraServers = new HashMap<>();
        extra.ifPresent(found -> problems.forEach(problem -> extraServers.put(problem, found.fewest())));
        return refused(reading, input, problems, extraServers);
    }

    private static PlanResult refused(
            PlanReading reading, PlanInput input, List<Message> problems, Map<Message, Staffing> extraServers) {
        return new PlanResult.Refused(
                reading.sheet(),
                Stream.concat(problems.stream(), input.absurdLoad().map(AbsurdLoad::message).stream())
                        .toList(),
                reading.remarks(),
                reading.read(),
                extraServers);
    }

    private static List<Integer> unmet(List<PeriodAnalysis> periods) {
        return IntStream.range(0, periods.size())
                .filter(i -> !periods.get(i).isMet())
                .boxed()
                .toList();
    }

    private static Message whyUnmet(int period, List<PeriodAnalysis> periods, PlanInput input) {
        return Message.of(
                Problem.PERIOD_CANNOT_BE_MET,
                input.periods().get(period).place(),
                quote(periods.get(period).name()),
                PeriodText.atRandom(input.plan()),
                PeriodText.whyUnmet(periods.get(period), input.jobWord()));
    }

    private static List<Message> messages(List<Finding> findings, PlanInput input) {
        FindingText text = new FindingText(input.plan(), input.jobWord());
        return findings.stream()
                .map(finding -> Message.of(FindingKind.of(finding), FindingCells.of(finding, input), text.of(finding)))
                .toList();
    }
}
