package org.queuesplit.internal.xlsx.record;

import org.jspecify.annotations.Nullable;

/** What a cell holds, on a page or in a saved workbook. */
public interface CellContent {
    /** Stands for a value that does not exist. */
    String NONE = "–";

    /** Returns null for a number or an empty cell. */
    @Nullable
    String text();

    /** Returns NaN for text or an empty cell. */
    double number();

    /** Returns "" for a constant. */
    String formula();

    default boolean isEmpty() {
        return text() == null && Double.isNaN(number()) && formula().isEmpty();
    }
}
