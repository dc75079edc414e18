package org.queuesplit.internal.input.reading;

import java.util.List;
import org.queuesplit.internal.input.grid.CellAddress;

/**
 * A cell that a planner may correct.
 *
 * @param label what the sheet calls it
 * @param readAs its meaning and unit as it was read; empty if it is not used
 * @param correction what the planner has said that it is; empty for most
 * @param choices the labels that it may have, the likeliest first
 * @param doubt the first problem or warning about it; empty if there is none
 */
public record Question(
        CellAddress cell,
        Role role,
        String label,
        String readAs,
        String correction,
        List<String> choices,
        String doubt) {
    /** What a cell is a part of, which decides the labels that it may have. */
    public enum Role {
        HEADER,
        VALUE,
        ROW
    }
}
