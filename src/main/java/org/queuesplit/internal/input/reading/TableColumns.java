package org.queuesplit.internal.input.reading;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;

/**
 * What the columns of a station table are, each by its position.
 *
 * @param line the header's last line
 * @param unused the labels of the columns that are not read
 * @param possible what each label might mean, be it used or not
 * @param tiedSpeeds the speeds between which their labels cannot decide
 * @param setAside the columns that are read with the job types
 * @param unitLines the lines that hold units in the place of a station
 * @param sharedSpeed the setting that gives all stations their speed, where no column does
 */
public record TableColumns(
        GridView view,
        int line,
        NavigableMap<Integer, Label> used,
        NavigableMap<Integer, CellValue> unused,
        NavigableMap<Integer, Label> possible,
        List<Integer> tiedSpeeds,
        Set<Integer> setAside,
        Set<Integer> unitLines,
        @Nullable FoundSetting sharedSpeed) {
    /** Stands for the position of a speed that is a setting. */
    public static final int SHARED = -2;

    /** Returns these columns with one of them read under a label, or with null not read at all. */
    TableColumns with(int position, @Nullable Label label, boolean isSetAside) {
        NavigableMap<Integer, Label> nowUsed = new TreeMap<>(used);
        NavigableMap<Integer, CellValue> nowUnused = new TreeMap<>(unused);
        Set<Integer> nowAside = new HashSet<>(setAside);
        nowUsed.compute(position, (key, old) -> label);
        nowUnused.compute(position, (key, old) -> label != null || isSetAside ? null : view.at(line, position));
        if (isSetAside) {
            nowAside.add(position);
        }
        return new TableColumns(view, line, nowUsed, nowUnused, possible, tiedSpeeds, nowAside, unitLines, sharedSpeed);
    }

    public int firstLine() {
        return line + (unitLines.contains(line + 1) ? 2 : 1);
    }

    /** Returns the cell of the first label. */
    public CellAddress place() {
        return place(possible.firstKey());
    }

    /** Returns the cell of the label at a position. */
    public CellAddress place(int position) {
        return position == SHARED ? requireNonNull(sharedSpeed).labelCell().address() : view.place(line, position);
    }

    /** Returns the text at a position, be it a label or not. */
    public String title(int position) {
        return view.words(line, position);
    }

    /** Returns the label of the service rate, or else that of the service time. */
    public Label speed() {
        return sharedSpeed != null ? sharedSpeed.label() : requireNonNull(used.get(speedPosition()));
    }

    public int speedPosition() {
        return sharedSpeed != null
                ? SHARED
                : position(position(Field.SERVICE_RATE) >= 0 ? Field.SERVICE_RATE : Field.SERVICE_TIME);
    }

    /** Returns the label of a field's first column, or null if it has none. */
    public @Nullable Label label(Field field) {
        return used.get(position(field));
    }

    /** Returns the first position of a field, or -1. */
    public int position(Field field) {
        for (Map.Entry<Integer, Label> column : used.entrySet()) {
            if (column.getValue().field() == field) {
                return column.getKey();
            }
        }
        return -1;
    }

    /** Returns whether a position is the table's: a used one, or one joined to those by labels. */
    public boolean spans(int position) {
        int step = position < used.firstKey() ? 1 : -1;
        int next = position;
        while (unused.containsKey(next) || setAside.contains(next)) {
            next += step;
        }
        return used.containsKey(next);
    }

    /** Returns whether the names and the speeds have our own labels. */
    public boolean isExact() {
        Label names = label(Field.NAME);
        return names != null && names.certainty() == Certainty.EXACT && speed().certainty() == Certainty.EXACT;
    }
}
