package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.SheetRange;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** A sheet out of sight with a plan's inputs as they were solved, and formulas that count the cells that now differ. */
final class InputCopySheet {
    private static final String ROLE = "Solved inputs";
    private static final int COUNT_ROW = 2;

    private final Page page;

    /** Takes what gives a cell's value, or nothing for one that cannot be compared. */
    InputCopySheet(PlanPages pages, List<SheetRange> inputs, Function<CellAddress, Optional<PageCell>> values) {
        page = pages.start(ROLE, "The inputs as they were solved", "");
        page.hideForGood();
        page.gap();
        inputs.forEach(input -> copy(input, values));
        page.set(COUNT_ROW, 0, PageCell.text("Changes", CellStyle.PLAIN));
        page.set(
                COUNT_ROW,
                1,
                PageCell.formula(
                        "SUM(" + new CellRange(COUNT_ROW + 1, page.nextRow(), 0, 0) + ")", 0, CellStyle.PLAIN));
    }

    /** Cells are compared as text, so that 0 differs from an empty cell. Rows that are inserted or deleted give an error. */
    private void copy(SheetRange input, Function<CellAddress, Optional<PageCell>> values) {
        CellRange range = input.range();
        List<List<PageCell>> rows = new ArrayList<>();
        for (int row = range.firstRow(); row <= range.lastRow(); row++) {
            List<PageCell> cells = new ArrayList<>();
            for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                Optional<PageCell> value = values.apply(new CellAddress(input.sheet(), row, column));
                if (value.isEmpty() || cells.size() == CellAddress.LAST_COLUMN) {
                    return;
                }
                cells.add(value.get());
            }
            rows.add(cells);
        }
        int first = page.nextRow();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                page.set(first + row, 1 + column, rows.get(row).get(column));
            }
        }
        CellRange copy =
                new CellRange(first, first + rows.size() - 1, 1, rows.get(0).size());
        page.set(
                first,
                0,
                PageCell.formula(
                        "IFERROR(SUMPRODUCT(1*(" + input.reference() + "&\"\"<>" + copy + "&\"\")),1)",
                        0,
                        CellStyle.PLAIN));
    }

    /** Returns a cell that shows one text once an input has changed, and another until then. */
    PageCell ifChanged(String changed, String otherwise, CellStyle style) {
        String count = new SheetRange(page.name(), CellRange.cell(COUNT_ROW, 1)).reference();
        return PageCell.formula(
                "IF(IFERROR(" + count + ",0)>0,\"" + changed + "\",\"" + otherwise + "\")", otherwise, style);
    }
}
