package org.queuesplit.internal.xlsx.page;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;

/** Some cells of one column of a page, counted from 0. */
public record ColumnRange(Page page, int column, int firstRow, int count) {
    public String reference() {
        return CellAddress.quoted(page.name()) + "!"
                + new CellRangeAddress(firstRow, firstRow + count - 1, column, column).formatAsString(null, true);
    }

    /** Returns null where a cell holds no number. */
    @Nullable
    Double[] numbers() {
        return cells().map(cell -> cell == null || Double.isNaN(cell.number()) ? null : cell.number())
                .toArray(Double[]::new);
    }

    String[] texts() {
        return cells().map(cell -> cell == null || cell.text() == null ? "" : CellText.escape(cell.text()))
                .toArray(String[]::new);
    }

    boolean isComplete() {
        return Arrays.stream(numbers()).allMatch(Objects::nonNull);
    }

    /** Returns the number format of the first cell. */
    String format() {
        PageCell first = page.get(firstRow, column);
        return first == null ? "General" : first.style().format();
    }

    private Stream<@Nullable PageCell> cells() {
        return IntStream.range(firstRow, firstRow + count).mapToObj(row -> page.get(row, column));
    }
}
