package org.queuesplit.internal.input.guess.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.correction.PlannerLabels;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;

/** The cells beside and below a setting's label that are not the station table's. */
public record SettingNeighbours(
        LabelledGrid grid, GridView view, @Nullable StationTable table) {
    public boolean isTheTables(CellValue cell) {
        return table != null && (table.holds(cell) || table.isHeader(cell));
    }

    @Nullable
    public CellValue next(CellValue cell) {
        for (CellValue next :
                view.line(cell.row()).tailMap(cell.column(), false).values()) {
            if (!next.words().matches("[=:→]")) {
                return isTheTables(next) ? null : next;
            }
        }
        return null;
    }

    /** Returns the few texts to the right that are not yet another setting's. */
    public List<CellValue> following(CellValue value) {
        List<CellValue> rest = new ArrayList<>();
        for (CellValue next = next(value); next != null && rest.size() < 3; next = next(next)) {
            Label label = grid.settingLabel(next);
            CellValue after = view.own(next.row(), next.column() + 1);
            boolean isUnit = CellKinds.unit(next) != null && (label == null || !label.isSure());
            // "5 | days a week"
            boolean endsTheLabel = label != null
                    && label.field().conversion().isPresent()
                    && after == null
                    && next.column() == value.column() + 1;
            boolean isLabel = (label != null && label.isSure() && !endsTheLabel)
                    || (after != null
                            && after.looksNumeric()
                            && (!isUnit || view.own(next.row(), next.column() - 1) == null));
            if (next.looksNumeric() || isLabel) {
                break;
            }
            rest.add(next);
        }
        return rest;
    }

    /** Returns the value under a label, unless it starts a column of values or has a label to its left. */
    @Nullable
    public CellValue below(Label label, CellValue cell) {
        CellRange merged = view.merged(cell.row(), cell.column());
        int row = 1 + (merged == null ? cell.row() : merged.lastRow());
        CellValue below = view.own(row, cell.column());
        CellValue further = view.own(row + 1, cell.column());
        CellValue left = view.own(row, cell.column() - 1);
        CellValue right = view.own(row, cell.column() + 1);
        boolean isALabel = below != null
                && !below.looksNumeric()
                && right != null
                && view.own(cell.row(), cell.column() + 1) == null;
        return below != null
                        && CellKinds.fits(label, below)
                        && (label.field().kind() == ValueKind.TEXT || below.looksNumeric())
                        && (label.isSure() || label.field().kind() != ValueKind.TEXT)
                        && !isALabel
                        && !isTheTables(below)
                        && (further == null || !further.looksNumeric())
                        && (left == null || left.looksNumeric() || view.own(cell.row(), cell.column() - 1) != null)
                ? below
                : null;
    }

    /** Returns the values of this sheet that corrections have named. One that names no unit takes the unit beside it. */
    public Stream<FoundSetting> pinned() {
        return grid.pins().entrySet().stream()
                .filter(pin -> pin.getValue().kind() == Pin.Kind.VALUE
                        && pin.getKey().sheet().equals(grid.name()))
                .flatMap(pin -> Stream.ofNullable(grid.at(pin.getKey())).map(value -> {
                    Label label = Meanings.ofValue(pin.getValue().meaning()).orElseThrow();
                    return FoundSetting.of(
                                    label,
                                    new PlannerLabels(grid).labelCell(value).orElse(value),
                                    value)
                            .withUnitAfter(
                                    label.unit() == null && label.field().kind().hasUnit()
                                            ? following(value)
                                            : List.of());
                }));
    }
}
