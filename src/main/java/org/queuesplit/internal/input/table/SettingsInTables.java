package org.queuesplit.internal.input.table;

import java.util.ArrayList;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import java.util.List;
import java.util.Optional;
import static java.util.Objects.requireNonNull;

/** Finds the settings that a table gives: working time that is the same at every station, and a total of demand. */
final class SettingsInTables {
    private SettingsInTables() {}

    /** Returns each column such as "Hours per day" that has one value for all stations. */
    static List<FoundSetting> workingTime(StationTable table) {
        List<FoundSetting> found = new ArrayList<>();
        table.columns().unused().forEach((position, title) -> {
            Label label = table.view().grid().settingLabel(title);
            List<CellValue> cells = table.cells(position);
            if (label != null && label.field().conversion().isPresent() && cells.size() == table.lines().size() && cells.stream().map(CellValue::shown).distinct().count() == 1) {
                found.add(FoundSetting.of(label.pieceOf(label.text()), title, cells.get(0), cells.toArray(CellValue[]::new)));
            }
        });
        return found;
    }

    /** Returns the sums in a row called "Total" that stand under a label such as "Orders per day". */
    static List<FoundSetting> totals(GridView view, CellValue name) {
        List<FoundSetting> found = new ArrayList<>();
        for (CellValue sum : view.line(name.row()).tailMap(name.column(), false).values()) {
            int row = sum.row();
            while (sum.looksNumeric() && Optional.ofNullable(view.own(row, sum.column())).filter(CellValue::looksNumeric).isPresent()) {
                row--;
            }
            CellValue title = view.own(row, sum.column());
            Label label = view.grid().settingLabel(title);
            // The sum of a week's days is not per day.
            if (title != null && label != null && label.field() == Field.TOTAL && sum.row() - row > 2 && view.own(row + 1, name.column()) != null && !RowKind.isAPeriod(requireNonNull(view.own(row + 1, name.column())))) {
                found.add(FoundSetting.of(label.pieceOf(name.text() + ", " + label.text()).guessedAs(Field.TOTAL), title, sum, name));
            }
        }
        return found;
    }
}
