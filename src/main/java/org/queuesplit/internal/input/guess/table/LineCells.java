package org.queuesplit.internal.input.guess.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;

/** What a line holds under a table's labels. */
final class LineCells {
    private final TableColumns columns;
    private final GridView view;
    private final int namePosition;

    LineCells(TableColumns columns) {
        this.columns = columns;
        view = columns.view();
        namePosition = columns.position(Field.NAME);
    }

    String name(int line) {
        CellValue name = view.at(line, namePosition);
        return name == null ? "" : view.grid().file().asName(name);
    }

    @Nullable
    CellValue speed(int line) {
        for (Map.Entry<Integer, Label> column : columns.used().entrySet()) {
            CellValue cell = column.getValue().field().isSpeed() ? view.at(line, column.getKey()) : null;
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    List<CellValue> filled(int line) {
        List<CellValue> filled = new ArrayList<>();
        columns.used()
                .keySet()
                .forEach(position ->
                        Optional.ofNullable(view.own(line, position)).ifPresent(filled::add));
        return filled;
    }

    List<CellValue> values(int line) {
        List<CellValue> values = new ArrayList<>();
        columns.used().keySet().stream()
                .filter(position -> position != namePosition)
                .forEach(
                        position -> Optional.ofNullable(view.at(line, position)).ifPresent(values::add));
        return values;
    }

    int numbers(int line) {
        return (int) values(line).stream().filter(this::isNumber).count();
    }

    long numbersBesidesLimits(int line) {
        return columns.used().entrySet().stream()
                .filter(column -> column.getKey() != namePosition
                        && !column.getValue().field().isUpperLimit()
                        && !column.getValue().field().isLowerLimit())
                .map(column -> view.at(line, column.getKey()))
                .filter(cell -> cell != null && isNumber(cell))
                .count();
    }

    boolean isNumber(CellValue cell) {
        return cell.looksNumeric() && !cell.format().isDate();
    }

    boolean isBold(int line) {
        CellValue name = view.own(line, namePosition);
        return name != null && name.style().isBold();
    }

    /** Returns whether the header is in an Excel table, and the line is past that table's end. */
    boolean isPastTheExcelTable(int line) {
        int header = columns.line();
        return !view.across()
                && view.grid().sheet().tables().stream()
                        .anyMatch(table -> table.firstRow() == header
                                && columns.used()
                                                .subMap(table.firstColumn(), true, table.lastColumn(), true)
                                                .size()
                                        > 1
                                && line == table.lastRow() + 1);
    }

    double sum(List<Integer> lines, int position) {
        return view.cells(lines, position).stream()
                .mapToDouble(CellValue::number)
                .sum();
    }

    /** Returns whether two names start with one word, or are both mere letters or numbers. */
    boolean isNamedLike(int line, int other) {
        List<String> words = Spelling.allWords(Spelling.fold(name(line)));
        return (name(line).length() <= 2 && name(other).length() <= 2)
                || (!words.isEmpty()
                        && Spelling.allWords(Spelling.fold(name(other))).contains(words.get(0)));
    }
}
