package org.queuesplit.internal.input.reading;

import java.util.List;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;

/**
 * Each input of a plan and what it was taken for, and everything else on the planner's sheets that has a label.
 *
 * @param questions the cells that a planner may want to correct, those in doubt first
 * @param stations the first cell of each station, which stands for its row
 * @param corrections those of the whole workbook, to be stored with the result
 */
public record WhatWasRead(
        List<Used> used,
        List<Unused> unused,
        List<Question> questions,
        List<CellAddress> stations,
        Corrections corrections) {
    public static final WhatWasRead NOTHING =
            new WhatWasRead(List.of(), List.of(), List.of(), List.of(), Corrections.NONE);

    /** How an input came by its meaning. */
    public enum Origin {
        LABEL,
        GUESS,
        CORRECTION
    }

    /**
     * A setting, by the cell of its value, or a column, by the cell of its label.
     *
     * @param meaning the label of its field, or else what it is in a few words
     * @param unit as in "per hour" or "seconds"; empty where it has none
     * @param note what else there is to say, such as its value; may be empty
     */
    public record Used(CellAddress cell, String label, String meaning, String unit, String note, Origin origin) {
        public Used(CellAddress cell, String label, String meaning, String unit, String note) {
            this(cell, label, meaning, unit, note, Origin.LABEL);
        }
    }

    public record Unused(CellAddress cell, String label) {}
}
