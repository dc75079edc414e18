package org.queuesplit.internal.report.sheets;

import java.util.Arrays;
import java.util.List;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.usage.WhatWasRead;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** Lists each input with its cell, its meaning and its unit, and then what was left out. */
final class WhatIReadSection {
    private static final int MAX_ROWS = 100;

    private WhatIReadSection() {}

    /** Takes a page with a wide first column and at least four more. */
    static void write(Page page, WhatWasRead read, String heading) {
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
                        input.meaning(),
                        input.unit(),
                        input.note()));
        read.unused().stream()
                .limit(MAX_ROWS)
                .forEach(other -> entry(page, CellStyle.WARNING, other.cell(), other.label(), "Not used", "", ""));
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
