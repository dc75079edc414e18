package org.queuesplit.internal.input.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.GridView;

/**
 * A table with a line for each station and a column for each job type. It may be the station table itself.
 *
 * @param lines by the station's index
 * @param positions by the type's index
 */
public record SkillMatrix(
        GridView view, int header, int namePosition, Map<Integer, Integer> lines, Map<Integer, Integer> positions) {

    public CellValue title(int position) {
        return requireNonNull(view.own(header, position));
    }

    /** Returns the stations' cells at a position. */
    public List<CellValue> cells(int position) {
        return view.cells(lines.values(), position);
    }

    public Stream<CellValue> cells() {
        return positions.values().stream().flatMap(position -> cells(position).stream());
    }

    /** Returns one of its columns, to note as read. */
    public TwoColumnTable column(int position) {
        return new TwoColumnTable(
                view,
                header,
                namePosition,
                position,
                Label.of(Field.TYPE_TIME, "", Certainty.EXACT),
                lines.values().stream().sorted().toList());
    }

    public boolean isIn(StationTable table) {
        return view.equals(table.view()) && header == table.columns().line();
    }
}
