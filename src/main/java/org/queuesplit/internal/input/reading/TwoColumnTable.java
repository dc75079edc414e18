package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.GridView;

/** A sheet with two columns, a name and a number, such as Periods and Observations. */
public record TwoColumnTable(
        GridView view, int header, int namePosition, int valuePosition, Label label, List<Integer> lines) {

    /** Returns "" where there is none. */
    public String name(int line) {
        CellValue cell = view.at(line, namePosition);
        return cell == null ? "" : view.grid().file().asName(cell);
    }

    public @Nullable CellValue value(int line) {
        return view.at(line, valuePosition);
    }

    public CellAddress place(int line) {
        return view.place(line, valuePosition);
    }

    public Stream<CellValue> values() {
        return lines.stream().map(this::value).filter(Objects::nonNull);
    }
}
