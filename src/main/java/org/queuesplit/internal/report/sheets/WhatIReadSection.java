package org.queuesplit.internal.report.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** Lists each input with its cell, its meaning and its unit, and then what was left out. */
final class WhatIReadSection {
    private static final int MAX_ROWS = 100;
    private static final int MAX_NOTES = 20;

    private WhatIReadSection() {}

    /** Adds a line that leads to the Reading sheet, if the workbook has one. */
    static void linkToCorrections(Page page, Optional<String> readingSheet) {
        readingSheet.ifPresent(name -> page.link(
                page.span(
                        List.of(PageCell.text("Sheet " + name, CellStyle.LINK)),
                        PageCell.text(
                                "There you can say what a cell is, without changing your labels.", CellStyle.TEXT)),
                0,
                CellAddress.quoted(name) + "!A1"));
    }

    /** The page must have a wide first column and at least four more. */
    static void write(Page page, PlanResult result, String heading) {
        WhatWasRead read = result.read();
        if (read.used().isEmpty()) {
            return;
        }
        page.keepTogether(3 + Math.min(12, read.used().size() + read.unused().size()));
        page.heading(heading);
        row(page, CellStyle.HEADER, "Your label", "Cell", "Read as", "Unit", "Value or note");
        read.used().stream()
                .limit(MAX_ROWS)
                .forEach(input -> entry(
                        page,
                        CellStyle.CELL,
                        input.cell(),
                        input.label(),
                        input.meaning()
                                + switch (input.origin()) {
                                    case LABEL -> "";
                                    case GUESS -> " (a guess)";
                                    case CORRECTION -> " (corrected)";
                                },
                        input.unit(),
                        input.note()));
        read.unused().stream()
                .limit(MAX_ROWS)
                .forEach(other -> entry(page, CellStyle.CELL, other.cell(), other.label(), "Not used", "", ""));
        // The table has said what these two kinds of note say.
        result.notes().stream()
                .filter(note -> note.kind() != Note.NOT_USED && note.kind() != Note.READ_BY_FORM)
                .limit(MAX_NOTES)
                .forEach(note -> page.paragraph(note.toString(), CellStyle.NOTE));
        if (Math.max(read.used().size(), read.unused().size()) > MAX_ROWS) {
            page.paragraph(
                    "Up to " + MAX_ROWS + " of each kind are listed. The JSON output has them all.", CellStyle.NOTE);
        }
    }

    private static void entry(
            Page page, CellStyle style, CellAddress cell, String label, String meaning, String unit, String note) {
        page.link(
                row(
                        page,
                        style.wrapped(),
                        label.isEmpty() ? "(no label)" : EnglishText.brief(label),
                        cell.toString(),
                        meaning,
                        unit,
                        EnglishText.brief(note)),
                1,
                cell.toString());
    }

    private static int row(Page page, CellStyle style, String... texts) {
        List<PageCell> cells =
                Arrays.stream(texts).map(text -> PageCell.text(text, style)).toList();
        return page.span(cells.subList(0, cells.size() - 1), cells.get(cells.size() - 1));
    }
}
