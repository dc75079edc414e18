package org.queuesplit.internal.run;

import static java.util.stream.Collectors.toMap;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.Finding;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.analysis.UnsolvablePlanException;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.plan.ObservationsReader;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanView;

/** Solves one plan that was read, and ties what the analysis has to say to cells. */
public final class PlanSolver {
    private static final int MAX_UNMET_NAMED = 3;

    private PlanSolver() {}

    /** Takes the units in which to show Ws and Wq, by those symbols, where they are not free to choose. */
    public static PlanResult solve(PlanReading reading, Map<String, String> timeUnits, SimulationProgress progress) {
        PlanInput input = reading.input();
        if (input == null) {
            return new PlanResult.Refused(reading.sheet(), reading.problems(), reading.warnings(), reading.read());
        }

        if (input.absurdLoad().filter(PlanInput.AbsurdLoad::isHopeless).isPresent()) {
            return new PlanResult.Refused(
                    reading.sheet(), List.of(input.absurdLoad().get().message()), reading.warnings(), reading.read());
        }
        List<PeriodAnalysis> periods = PeriodAnalysis.of(
                input.plan(),
                input.periods().stream()
                        .map(period -> new PeriodAnalysis.Period(
                                period.name(), period.total(), period.length(), period.servers()))
                        .toList());
        Optional<PeriodAnalysis> shown =
                input.hasOwnTotal() ? Optional.empty() : Optional.of(new AllPeriods(periods).headline());
        if (shown.isPresent() && shown.get().best().isEmpty()) {
            return new PlanResult.Refused(
                    reading.sheet(),
                    Stream.concat(
                                    unmet(periods, input).stream(),
                                    input.absurdLoad().map(PlanInput.AbsurdLoad::message).stream())
                            .toList(),
                    reading.warnings(),
                    reading.read());
        }
        try {
            PlanSplits splits = PlanSplits.of(shown.flatMap(PeriodAnalysis::best)
                    .map(best -> best.plan().toBuilder()
                            .objective(input.plan().objective())
                            .build())
                    .orElse(input.plan()));
            List<Message> warnings = new ArrayList<>(reading.warnings());
            input.absurdLoad().ifPresent(slip -> warnings.add(0, slip.message()));
            warnings.addAll(messages(
                    splits.warnings().stream()
                            .filter(finding -> !(finding instanceof Finding.NearlyIdle
                                    && input.absurdLoad().isPresent()))
                            .toList(),
                    input));
            PlanAnalysis analysis = PlanAnalysis.of(
                    splits,
                    periods,
                    shown,
                    input.logged().stream()
                            .collect(toMap(ObservationsReader.Logged::station, ObservationsReader.Logged::times)),
                    input.simulation(),
                    progress);
            List<Message> unmet = unmet(periods, input);
            warnings.addAll(
                    unmet.size() <= MAX_UNMET_NAMED
                            ? unmet
                            : List.of(new Message(unmet.get(0).address(), PeriodText.manyUnmet(periods))));
            PeriodText.warnings(periods).forEach(text -> warnings.add(new Message(null, text)));
            analysis.simulationCheck()
                    .flatMap(SimulationCheck::missedLimits)
                    .ifPresent(missed -> warnings.addAll(messages(List.of(missed), input)));
            return new PlanResult.Solved(
                    input, PlanView.of(analysis, timeUnits), List.copyOf(warnings), reading.read());
        } catch (UnsolvablePlanException e) {

            List<Message> problems = new ArrayList<>(messages(e.reasons(), input));
            if (input.hasOwnTotal()
                    && new AllPeriods(periods).hasSplits()
                    && e.reasons().get(0) instanceof Finding.TooMuch) {
                problems.set(
                        0,
                        new Message(
                                problems.get(0).address(),
                                problems.get(0).text() + " To solve only the periods, clear this total."));
            }
            input.absurdLoad().ifPresent(slip -> problems.add(slip.message()));
            return new PlanResult.Refused(reading.sheet(), problems, reading.warnings(), reading.read());
        }
    }

    private static List<Message> unmet(List<PeriodAnalysis> periods, PlanInput input) {
        return IntStream.range(0, periods.size())
                .filter(i -> !periods.get(i).isMet())
                .mapToObj(i -> new Message(
                        input.periods().get(i).place(),
                        "The period " + quote(periods.get(i).name()) + " cannot be met: "
                                + PeriodText.whyUnmet(periods.get(i))))
                .toList();
    }

    private static List<Message> messages(List<Finding> findings, PlanInput input) {
        FindingText text = new FindingText(input.plan());
        return findings.stream()
                .map(finding -> new Message(cellOf(finding, input.layout()), text.of(finding)))
                .toList();
    }

    /** Returns the input that a finding concerns, or null if that is the whole plan. */
    private static @Nullable CellAddress cellOf(Finding finding, PlanLayout layout) {
        if (finding instanceof Finding.TooMuch
                || finding instanceof Finding.TooLittle
                || finding instanceof Finding.NearlyIdle) {
            return layout.placeOf(layout.settings().containsKey(Field.TOTAL) ? Field.TOTAL : Field.CURRENT_ARRIVALS);
        } else if (finding instanceof Finding.FilledToDefaultCap
                || finding instanceof Finding.WeightsIgnored
                || finding instanceof Finding.ObjectiveReplaced) {
            return layout.placeOf(Field.OBJECTIVE);
        } else if (finding instanceof Finding.PatienceTooLong found) {
            return Optional.ofNullable(layout.placeOf(Field.PATIENCE, found.station()))
                    .orElse(layout.placeOf(Field.PATIENCE));
        } else if (finding instanceof Finding.CurrentScaled) {
            return layout.placeOf(Field.CURRENT_ARRIVALS);
        } else if (finding instanceof Finding.CurrentOverloads found) {
            return layout.placeOf(Field.CURRENT_ARRIVALS, found.stations().get(0));
        } else if (finding instanceof Finding.MinimumTooHigh found) {
            return layout.placeOf(Field.MIN_ARRIVALS, found.station());
        }
        return null;
    }
}
