package org.queuesplit.internal.delivery.functions;

import java.util.List;

/**
 * An argument as a spreadsheet hands it over.
 *
 * @param values row by row: a Double, a String or a Boolean for each cell, and the empty text for an empty one
 */
public record Cells(int rows, int columns, List<Object> values) {
    public static final Cells OMITTED = of("");

    public static Cells of(Object value) {
        return new Cells(1, 1, List.of(value));
    }
}
