package org.queuesplit.internal.job;

import static org.queuesplit.internal.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.analysis.Note;
import org.queuesplit.internal.analysis.PeriodSplit;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.analysis.Unsolvable;
import org.queuesplit.internal.input.Field;
import org.queuesplit.internal.input.Layout;
import org.queuesplit.internal.input.Periods;
import org.queuesplit.internal.input.Place;
import org.queuesplit.internal.input.PlanSheet;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.input.Request;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.simulate.Progress;

/** Solves one plan that was read, and ties what the analysis has to say to cells. */
final class PlanSolver {
    private PlanSolver() {}

    static Outcome solve(PlanSheet sheet, Progress progress) {
        Request request = sheet.request();
        if (request == null) {
            return new Outcome.Refused(sheet.sheet(), sheet.problems(), sheet.warnings());
        }
        Layout layout = request.layout();
        try {
            Solution solution = Solution.of(request.plan());
            List<Remark> warnings = new ArrayList<>(sheet.warnings());
            warnings.addAll(remarks(solution.warnings(), layout));
            List<PeriodSplit> periods = new ArrayList<>();
            for (Periods.Period period : request.periods()) {
                PeriodSplit split = PeriodSplit.of(request.plan(), period.name(), period.total());
                periods.add(split);
                if (!split.problem().isEmpty()) {
                    warnings.add(new Remark(
                            period.place(),
                            "The period " + quote(period.name()) + " cannot be met: " + split.problem()));
                }
            }
            Study study = Study.of(solution, periods, request.simulation(), progress);
            study.trial()
                    .flatMap(trial -> trial.missedLimits(request.plan()))
                    .ifPresent(missed -> warnings.add(new Remark(null, missed)));
            return new Outcome.Solved(request, study, List.copyOf(warnings));
        } catch (Unsolvable e) {
            return new Outcome.Refused(sheet.sheet(), remarks(e.reasons(), layout), sheet.warnings());
        }
    }

    private static List<Remark> remarks(List<Note> notes, Layout layout) {
        return notes.stream()
                .map(note -> new Remark(place(note, layout), note.message()))
                .toList();
    }

    private static @Nullable Place place(Note note, Layout layout) {
        return switch (note.about()) {
            case PLAN -> null;
            case TOTAL ->
                layout.place(layout.settings().containsKey(Field.TOTAL) ? Field.TOTAL : Field.CURRENT_ARRIVALS, -1);
            case OBJECTIVE -> layout.place(Field.OBJECTIVE, -1);

            case CURRENT_ARRIVALS -> layout.place(Field.CURRENT_ARRIVALS, note.station());
            case MIN_ARRIVALS -> layout.place(Field.MIN_ARRIVALS, note.station());
        };
    }
}
