package org.queuesplit.internal.input.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.sheet.GridView;

/**
 * A table of job types and their arrivals. It is found before the station tables, and taken out of its sheet, so that
 * none of its cells is read as a station or a setting.
 *
 * @param titles all labels of its header, by position
 * @param lastLine that of its last type, or of its total
 * @param areShares whether the label of the arrivals says that they are shares
 */
public record JobTypesTable(
        TwoColumnTable table, NavigableMap<Integer, CellValue> titles, int lastLine, boolean areShares) {

    public GridView view() {
        return table.view();
    }

    public String sheet() {
        return view().grid().name();
    }

    /** Returns the label over the types' names. */
    public CellValue nameTitle() {
        return requireNonNull(titles.get(table.namePosition()));
    }

    public List<String> names() {
        return table.lines().stream().map(table::name).toList();
    }

    /** Returns the types' cells at a position. */
    public List<CellValue> cells(int position) {
        return view().cells(table.lines(), position);
    }

    /** Returns the cells that hold one number, whose decimal marks tell how others are meant. */
    public Stream<CellValue> numbers() {
        return titles.tailMap(table.namePosition(), false).keySet().stream()
                .flatMap(position -> cells(position).stream())
                .filter(cell -> cell.words().matches("[\\d.,]+( ?\\p{L}+| ?%)?"));
    }

    public boolean holds(CellValue cell) {
        int line = view().lineOf(cell);
        return cell.address().sheet().equals(sheet())
                && line >= table.header()
                && line <= lastLine
                && titles.containsKey(view().positionOf(cell));
    }
}
