package org.queuesplit.internal.run;

import static java.util.stream.Collectors.toMap;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
import org.queuesplit.internal.report.text.PlanView;

/** Solves one plan that was read, and ties what the analysis has to say to cells. */
public final class PlanSolver {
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
        try {
            PlanSplits splits = PlanSplits.of(input.plan());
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
                    input.periods().stream()
                            .map(period -> new PeriodAnalysis.Period(period.name(), period.total()))
                            .toList(),
                    input.logged().stream()
                            .collect(toMap(ObservationsReader.Logged::station, ObservationsReader.Logged::times)),
                    input.simulation(),
                    progress);
            for (int i = 0; i < analysis.periods().size(); i++) {
                PeriodAnalysis period = analysis.periods().get(i);
                if (!period.isMet()) {
                    String why = new FindingText(input.plan()).of(period.problems());
                    warnings.add(new Message(
                            input.periods().get(i).place(),
                            "The period " + quote(period.name()) + " cannot be met: " + why));
                }
            }
            analysis.simulationCheck()
                    .flatMap(SimulationCheck::missedLimits)
                    .ifPresent(missed -> warnings.addAll(messages(List.of(missed), input)));
            return new PlanResult.Solved(
                    input, PlanView.of(analysis, timeUnits), List.copyOf(warnings), reading.read());
        } catch (UnsolvablePlanException e) {

            List<Message> problems = new ArrayList<>(messages(e.reasons(), input));
            input.absurdLoad().ifPresent(slip -> problems.add(slip.message()));
            return new PlanResult.Refused(reading.sheet(), problems, reading.warnings(), reading.read());
        }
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
        } else if (finding instanceof Finding.FilledToDefaultCap || finding instanceof Finding.WeightsIgnored) {
            return layout.placeOf(Field.OBJECTIVE);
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
