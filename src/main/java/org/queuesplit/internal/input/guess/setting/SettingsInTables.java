package org.queuesplit.internal.input.guess.setting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.CellKinds;

/** Finds the settings that a table gives: working time that is the same at every station, and a total of demand. */
final class SettingsInTables {
    private SettingsInTables() {}

    /** Returns each column such as "Hours per day" that has one value for all stations. */
    static List<FoundSetting> workingTime(StationTable table) {
        List<FoundSetting> found = new ArrayList<>();
        table.columns().unused().forEach((position, title) -> {
            Label label = table.view().grid().settingLabel(title);
            List<CellValue> cells = table.cells(position);
            if (label != null
                    && label.field().conversion().isPresent()
                    && cells.size() == table.lines().size()
                    && cells.stream().map(CellValue::shown).distinct().count() == 1) {
                found.add(FoundSetting.of(
                        label.pieceOf(label.text()), title, cells.get(0), cells.toArray(CellValue[]::new)));
            }
        });
        return found;
    }

    /** Returns the sums in a row called "Total" that stand under a label such as "Orders per day". */
    static List<FoundSetting> totals(GridView view, CellValue name) {
        List<FoundSetting> found = new ArrayList<>();
        for (CellValue sum : view.line(name.row()).tailMap(name.column(), false).values()) {
            titleOf(view, name, sum).ifPresent(title -> {
                Label label = view.grid().settingLabel(title);
                if (label != null && label.field() == Field.TOTAL) {
                    found.add(FoundSetting.of(
                            label.pieceOf(name.text() + ", " + label.text()).guessedAs(Field.TOTAL), title, sum, name));
                }
            });
        }
        return found;
    }

    /** Gives a total that names no unit the one of the column that it ends. */
    static FoundSetting withUnitAbove(GridView view, FoundSetting total) {
        CellValue sum = requireNonNull(total.value());
        return titleOf(view, total.labelCell(), sum)
                .flatMap(title -> Optional.ofNullable(
                                LabelWords.of(title.text()).perTime())
                        .filter(unit -> sum.isFormula()
                                || view.own(title.row(), total.labelCell().column()) == null
                                || !isAValueOf(view, title))
                        .map(unit -> FoundSetting.of(
                                total.label().withUnit(new UnitOfTime.Written(unit, true)),
                                total.labelCell(),
                                sum,
                                title)))
                .orElse(total);
    }

    /** A unit beside a label, as in "Time unit | per day", heads no column. */
    private static boolean isAValueOf(GridView view, CellValue title) {
        return CellKinds.unit(title) != null
                && view.grid().settingLabel(view.own(title.row(), title.column() - 1)) != null;
    }

    /** Returns the label over the two or more numbers that come before a sum. The sum of a week's days is not per day. */
    private static Optional<CellValue> titleOf(GridView view, CellValue name, CellValue sum) {
        int row = sum.row();
        while (Optional.ofNullable(view.own(row, sum.column()))
                .filter(CellValue::looksNumeric)
                .isPresent()) {
            row--;
        }
        CellValue first = view.own(row + 1, name.column());
        return sum.row() - row > 2 && first != null && !CellKinds.isAPeriod(first)
                ? Optional.ofNullable(view.own(row, sum.column()))
                : Optional.empty();
    }
}
