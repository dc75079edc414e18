package org.queuesplit.internal.run;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.analysis.Finding;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.UnsolvablePlanException;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.plan.PeriodsReader;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.internal.report.PlanResult;

/** Solves one plan that was read, and ties what the analysis has to say to cells. */
public final class PlanSolver {
    private PlanSolver() {}

    public static PlanResult solve(PlanReading sheet, SimulationProgress progress) {
        PlanInput request = sheet.input();
        if (request == null) {
            return new PlanResult.Refused(sheet.sheet(), sheet.problems(), sheet.warnings());
        }
        PlanLayout layout = request.layout();
        try {
            PlanSplits splits = PlanSplits.of(request.plan());
            List<Message> warnings = new ArrayList<>(sheet.warnings());
            warnings.addAll(messages(splits.warnings(), layout));
            List<PeriodAnalysis> periods = new ArrayList<>();
            for (PeriodsReader.Period period : request.periods()) {
                PeriodAnalysis split = PeriodAnalysis.of(request.plan(), period.name(), period.total());
                periods.add(split);
                if (!split.problem().isEmpty()) {
                    warnings.add(new Message(
                            period.place(),
                            "The period " + quote(period.name()) + " cannot be met: " + split.problem()));
                }
            }
            PlanAnalysis analysis = PlanAnalysis.of(splits, periods, request.simulation(), progress);
            analysis.simulationCheck()
                    .flatMap(simulationCheck -> simulationCheck.missedLimits(request.plan()))
                    .ifPresent(missed -> warnings.add(new Message(null, missed)));
            return new PlanResult.Solved(request, analysis, List.copyOf(warnings));
        } catch (UnsolvablePlanException e) {
            return new PlanResult.Refused(sheet.sheet(), messages(e.reasons(), layout), sheet.warnings());
        }
    }

    private static List<Message> messages(List<Finding> notes, PlanLayout layout) {
        return notes.stream()
                .map(note -> new Message(place(note, layout), note.message()))
                .toList();
    }

    private static @Nullable CellAddress place(Finding note, PlanLayout layout) {
        return switch (note.about()) {
            case PLAN -> null;
            case TOTAL ->
                layout.placeOf(layout.settings().containsKey(Field.TOTAL) ? Field.TOTAL : Field.CURRENT_ARRIVALS);
            case OBJECTIVE -> layout.placeOf(Field.OBJECTIVE);

            case CURRENT_ARRIVALS ->
                note.station() < 0
                        ? layout.placeOf(Field.CURRENT_ARRIVALS)
                        : layout.placeOf(Field.CURRENT_ARRIVALS, note.station());
            case MIN_ARRIVALS ->
                note.station() < 0
                        ? layout.placeOf(Field.MIN_ARRIVALS)
                        : layout.placeOf(Field.MIN_ARRIVALS, note.station());
        };
    }
}
