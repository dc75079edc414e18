package org.queuesplit.internal.input.grid;

import java.io.IOException;

/** A sheet that is read row by row, as often as needed, without being held in memory. */
public interface RowSource {
    /** Takes the rows, and says whether it wants more. */
    @FunctionalInterface
    interface Sink {
        boolean accept(GridRow row) throws BadLogException;
    }

    String name();

    default boolean isCommaSeparated() {
        return false;
    }

    /** Returns how many rows it has if that is quick to tell, or else 0. */
    default long knownRows() {
        return 0;
    }

    void read(Sink sink) throws IOException, BadLogException;
}
