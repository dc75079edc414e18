package org.queuesplit.internal.input.usage;

import java.util.List;
import org.queuesplit.internal.input.grid.CellAddress;

/** Each input of a plan and what it was taken for, and everything else on the planner's sheets that has a label. */
public record WhatWasRead(List<Used> used, List<Unused> unused) {
    public static final WhatWasRead NOTHING = new WhatWasRead(List.of(), List.of());

    /**
     * A setting, by the cell of its value, or a column, by the cell of its label.
     *
     * @param meaning the label of its field, or else what it is in a few words
     * @param unit as in "per hour" or "seconds"; empty where it has none
     * @param note what else there is to say, such as its value; may be empty
     */
    public record Used(CellAddress cell, String label, String meaning, String unit, String note) {}

    public record Unused(CellAddress cell, String label) {}
}
