package org.queuesplit.internal.delivery.serve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.reading.Question;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.run.MemoryResult;
import org.queuesplit.internal.run.PlannerSheets;

/** Gathers what there is to say about each of the planner's cells, over all plans of a workbook. */
final class CellMarks {
    private static final int MAX_MARKS = 600;

    /** Of several that hold for a cell, the last is shown. */
    enum Kind {
        UNUSED,
        READ,
        GUESSED,
        CORRECTED,
        DOUBT
    }

    static final class Mark {
        final CellAddress cell;
        final List<String> choices = new ArrayList<>();
        Kind kind = Kind.UNUSED;
        Question.@Nullable Role role;
        String readAs = "";
        String correction = "";
        String doubt = "";

        private Mark(CellAddress cell) {
            this.cell = cell;
        }

        private Mark raise(Kind other) {
            kind = other.compareTo(kind) > 0 ? other : kind;
            return this;
        }

        private void doubt(String why) {
            raise(Kind.DOUBT).doubt = doubt.isEmpty() ? why : doubt;
        }
    }

    private final Map<CellAddress, Mark> marks = new LinkedHashMap<>();
    private final PlannerSheets source;

    CellMarks(MemoryResult result) {
        source = result.source();
        source.log().ifPresentOrElse(this::log, () -> result.results().forEach(this::plan));
    }

    /** Returns a cell under the name that its sheet is shown with. A CSV file has one name as a plan, and another as a log. */
    CellAddress place(CellAddress cell) {
        return source.log().isPresent() && source.grids().size() == 1
                ? new CellAddress(source.grids().get(0).name(), cell.row(), cell.column())
                : cell;
    }

    /** Returns them with those in doubt first, as many as a page can use. */
    List<Mark> all() {
        return marks.values().stream()
                .sorted((one, other) -> other.kind.compareTo(one.kind))
                .limit(MAX_MARKS)
                .toList();
    }

    private Mark at(CellAddress cell) {
        return marks.computeIfAbsent(place(cell), Mark::new);
    }

    private void plan(PlanResult plan) {
        WhatWasRead read = plan.read();
        for (WhatWasRead.Used input : read.used()) {
            at(input.cell()).raise(input.origin() == WhatWasRead.Origin.GUESS ? Kind.GUESSED : Kind.READ).readAs =
                    input.meaning();
        }
        for (Question question : read.questions()) {
            Mark mark = at(question.cell());
            mark.role = question.role();
            mark.choices.addAll(question.choices());
            if (!question.readAs().isEmpty()) {
                mark.raise(Kind.READ).readAs = question.readAs();
            }
            // A doubt about a cell in a row is shown at that cell, and not at the row's name too.
            if (!question.doubt().isEmpty() && question.role() != Question.Role.ROW) {
                mark.doubt(question.doubt());
            }
        }
        corrections(read.corrections().cells());
        doubts(Stream.concat(plan.problems().stream(), plan.warnings().stream()));
    }

    private void log(PlannerSheets.Log log) {
        log.columns().forEach(column -> {
            Mark mark = at(column.cell()).raise(column.meaning().isEmpty() ? Kind.UNUSED : Kind.READ);
            mark.role = Question.Role.HEADER;
            mark.readAs = column.meaning();
        });
        corrections(log.corrections());
        doubts(log.messages().stream().filter(message -> !message.isNote()));
    }

    private void corrections(List<Correction> corrections) {
        Map<CellAddress, Correction> latest = new LinkedHashMap<>();
        corrections.forEach(each -> each.address().ifPresent(cell -> latest.put(place(cell), each)));
        latest.forEach((cell, correction) -> {
            if (!correction.means(Corrections.AS_GUESSED)) {
                at(cell).raise(Kind.CORRECTED).correction = correction.meaning();
            }
        });
    }

    private void doubts(Stream<Message> messages) {
        messages.forEach(
                message -> Stream.ofNullable(message.address()).forEach(cell -> at(cell).doubt(message.text())));
    }
}
