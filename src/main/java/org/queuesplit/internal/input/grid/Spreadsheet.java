package org.queuesplit.internal.input.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.NumberText;

/** A file as the reader sees it: grids, and the few things about their cells that take a spreadsheet program to tell. */
public interface Spreadsheet {
    record Reference(String sheet, CellRange range) {}

    /** Returns the planner's sheets, without what we wrote earlier. */
    List<Grid> grids();

    /** Returns whether a sheet has result columns from an earlier run, which its grid leaves out. */
    default boolean hasResultColumns(String sheet) {
        return false;
    }

    boolean isCommaSeparated();

    /** Returns what had to be assumed or left out in opening the file. */
    List<String> warnings();

    /** Returns a formula's text, without its equals sign. */
    String formula(CellValue cell);

    /** Returns what a formula gives now, since its saved value may be stale; null if that is nothing. */
    @Nullable
    CellValue calculate(CellValue cell);

    /** Returns the ranges that a formula reads, by sheet; none if that cannot be told. */
    List<Reference> references(CellValue cell);

    /** Returns a number as its format shows it. */
    String displayed(CellValue cell);

    /** Returns a date as in "1 May". */
    String day(CellValue cell);

    /** Returns a cell as a name: a number keeps its leading zeros and a date its look, but no digit is rounded away. */
    default String asName(CellValue cell) {
        if (cell.type() != CellValue.Type.NUMBER) {
            return cell.text();
        }
        NumberFormat format = cell.format();
        boolean isWhole = cell.number() == Math.rint(cell.number());
        return format.isDate()
                        || format.isClock()
                        || (isWhole
                                && (format.pattern().matches("0+")
                                        || !format.words().isEmpty()))
                ? displayed(cell)
                : NumberText.typed(cell.number());
    }
}
