package org.queuesplit.internal.input.grid;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a sheet, whose cells are made when they are asked for.
 *
 * @param cells gives null for an empty one
 */
public record GridRow(int index, int width, IntFunction<@Nullable CellValue> cells) {
    public @Nullable CellValue cell(int column) {
        return column >= 0 && column < width ? cells.apply(column) : null;
    }

    public static GridRow of(int index, NavigableMap<Integer, CellValue> cells) {
        return new GridRow(index, cells.isEmpty() ? 0 : cells.lastKey() + 1, cells::get);
    }

    public Stream<CellValue> filled() {
        return IntStream.range(0, width).mapToObj(this::cell).filter(Objects::nonNull);
    }
}
