package org.queuesplit.internal.input.correction;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;

/** Tells what a sheet calls a cell. A stored correction holds only as long as that stays the same. */
public record PlannerLabels(LabelledGrid grid) {
    /** How many cells to the right of a name are searched for notes. */
    private static final int MAX_NOTE_DISTANCE = 20;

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
        GridView view = new GridView(grid, false);
        CellValue right = view.own(cell.row(), cell.column() + 1);
        boolean isOneOfSeveral = Stream.of(view.own(cell.row(), cell.column() - 1), right)
                .anyMatch(other -> other != null && other.type() == CellValue.Type.NUMBER);
        return labelCell(cell).map(CellValue::text).orElse("")
                + (isOneOfSeveral
                        ? header(cell).map(title -> ", " + title.asText()).orElse("")
                        : "")
                + (right != null && CellKinds.unit(right) != null ? " (" + right.text() + ")" : "");
    }

    /** Returns the first text among the filled cells over a value, such as "This year", or else the top one, such as 2026. */
    private Optional<CellValue> header(CellValue value) {
        GridView view = new GridView(grid, false);
        return IntStream.iterate(value.row() - 1, row -> row - 1)
                .mapToObj(row -> view.own(row, value.column()))
                .takeWhile(Objects::nonNull)
                .map(Objects::requireNonNull)
                .reduce((lower, upper) -> lower.looksNumeric() ? upper : lower);
    }

    /** Returns a station's name with the notes in its row. A row that was taken out is asked about again once they change. */
    String ofRow(CellAddress place) {
        List<CellValue> rest = grid.within(
                        new CellRange(place.row(), place.row(), place.column() + 1, place.column() + MAX_NOTE_DISTANCE))
                .toList();
        List<String> notes = rest.stream()
                .filter(cell -> !cell.looksNumeric() && !cell.isFormula())
                .map(CellValue::text)
                .toList();
        return of(place, false)
                + (notes.isEmpty() || notes.size() == rest.size() ? "" : " (" + String.join(", ", notes) + ")");
    }

    /** Returns the nearest text to the left of a value, or else above it. The first of a row may start with a digit, as "24 h volume" does. */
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
                        && (!cell.looksNumeric()
                                || (cell.row() == value.row()
                                        && cell.column()
                                                == new GridView(grid, false)
                                                        .line(cell.row())
                                                        .firstKey()))
                        && cell.text().codePoints().anyMatch(Character::isLetter))
                .findFirst();
    }

    /** Returns whether a cell has a label, as its text or as the label of its value. */
    boolean has(CellAddress place, String label, boolean mayBeValue) {
        return of(place, false).equalsIgnoreCase(label)
                || ofRow(place).equalsIgnoreCase(label)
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
                        .filter(cell -> cell.words().equalsIgnoreCase(label)
                                || (!cell.words().isEmpty()
                                        && label.startsWith(cell.words() + " (")
                                        && ofRow(cell.address()).equals(label)))
                        .map(CellValue::address)
                        .toList();
    }
}
