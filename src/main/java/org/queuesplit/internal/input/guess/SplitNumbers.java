package org.queuesplit.internal.input.guess;

import java.util.List;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.wording.Problem;

/** Finds the numbers of a text file that a comma has split. */
final class SplitNumbers {
    private SplitNumbers() {}

    /** In a text file, a number such as 1,200 or 0,5 falls into two fields unless it is quoted. */
    static void report(StationTable table, List<FoundSetting> settings, Messages messages) {
        GridView view = table.view();
        for (int line : view.across() ? List.<Integer>of() : table.lines()) {
            int last = view.line(table.columns().line()).isEmpty()
                    ? table.columns().used().lastKey()
                    : view.line(table.columns().line()).lastKey();
            CellValue extra = view.own(line, last + 1);
            if (extra != null && view.own(line, last) != null && view.grid().settingLabel(extra) == null) {
                messages.add(Problem.EXTRA_FIELD, extra.address());
            }
        }
        for (FoundSetting found : settings) {
            CellValue value = found.value();
            CellValue next =
                    value == null ? null : new GridView(view.grid(), false).own(value.row(), value.column() + 1);
            if (found.label().certainty() != Certainty.GUESSED
                    && value != null
                    && next != null
                    && value.row() == found.labelCell().row()
                    && value.type() == CellValue.Type.NUMBER
                    && next.looksNumeric()
                    && !table.holds(next)) {
                messages.add(
                        Problem.NUMBER_SPLIT_BY_COMMA,
                        value.address(),
                        found.label().field().noun(),
                        value.shown(),
                        next.shown());
            }
        }
    }
}
