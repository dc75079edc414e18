package org.queuesplit.internal.input.correction;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;

/** Tells what a sheet calls a cell. A stored correction holds only as long as that stays the same. */
public record OwnLabels(LabelledGrid grid) {
    /** Returns the label of a value, or else the cell's own text. */
    public String of(CellAddress place, boolean isValue) {
        Pin pin = grid.pins().get(place);
        CellValue cell = grid.at(place);
        if (pin != null) {
            return pin.ownLabel();
        }
        if (cell == null || !isValue) {
            return cell == null ? "" : grid.file().asName(cell);
        }
        CellValue unit = new GridView(grid, false).own(cell.row(), cell.column() + 1);
        return labelCell(cell).map(CellValue::text).orElse("")
                + (unit != null && CellKinds.unit(unit) != null ? " (" + unit.text() + ")" : "");
    }

    /** Returns the nearest text to the left of a value, or else above it. */
    public Optional<CellValue> labelCell(CellValue value) {
        return GridView.bothWays(grid).stream()
                .flatMap(
                        view -> view
                                .line(view.lineOf(value))
                                .headMap(view.positionOf(value), false)
                                .descendingMap()
                                .values()
                                .stream())
                .filter(cell -> cell.type() == CellValue.Type.TEXT
                        && !cell.looksNumeric()
                        && cell.text().codePoints().anyMatch(Character::isLetter))
                .findFirst();
    }

    /** Returns whether a cell has a label, as its text or as the label of its value. */
    boolean has(CellAddress place, String label, boolean mayBeValue) {
        return of(place, false).equalsIgnoreCase(label)
                || (mayBeValue && grid.at(place) != null && of(place, true).equalsIgnoreCase(label));
    }

    /** Returns the cells that have a label: the numbers beside it if there are any and they count, and else the cells that hold it. */
    List<CellAddress> find(String label, boolean mayBeValue) {
        List<CellAddress> values = grid.all()
                .filter(cell -> mayBeValue && cell.looksNumeric() && !grid.isInALongList(cell))
                .map(CellValue::address)
                .filter(place -> of(place, true).equalsIgnoreCase(label))
                .toList();
        return !values.isEmpty()
                ? values
                : grid.all()
                        .filter(cell -> cell.words().equalsIgnoreCase(label))
                        .map(CellValue::address)
                        .toList();
    }
}
