package org.queuesplit.internal.input.sheet;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;

/**
 * A setting's label, and its value if it has one.
 *
 * @param notes the texts beside the value, none of which is a unit
 * @param cells those that are read for it, and hold nothing else
 */
public record FoundSetting(
        Label label, CellValue labelCell, @Nullable CellValue value, List<CellValue> notes, List<CellValue> cells) {

    public static FoundSetting of(Label label, CellValue labelCell, @Nullable CellValue value, CellValue... more) {
        return new FoundSetting(
                label,
                labelCell,
                value,
                List.of(),
                Stream.concat(Stream.of(labelCell, value), Stream.of(more))
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Returns it with the first unit among the texts beside its value, or else with those as its notes. */
    public FoundSetting withUnitAfter(List<CellValue> texts) {
        for (CellValue note : texts) {
            UnitOfTime.Written unit = CellKinds.unit(note);
            UnitOfTime.Written named = label.unit();
            if (unit != null) {
                boolean clashes = (named != null && !named.unit().equals(unit.unit()))
                        || (unit.isPerJob() && field() == Field.TOTAL);
                Label withUnit = label.withUnit(unit);
                return of(
                        clashes
                                ? withUnit.withDoubt("does not fit the unit " + note.shown() + " in " + note.address()
                                        + ". Correct one of them")
                                : withUnit,
                        labelCell,
                        value,
                        Stream.concat(cells.stream(), Stream.of(note)).toArray(CellValue[]::new));
            }
        }
        return new FoundSetting(label, labelCell, value, texts, cells);
    }

    public Field field() {
        return label.field();
    }

    /** Returns the cell of its value, or the one in which that belongs. */
    public CellAddress place() {
        return value != null
                ? value.address()
                : new CellAddress(
                        labelCell.address().sheet(),
                        labelCell.row(),
                        Math.min(labelCell.column() + 1, CellAddress.LAST_COLUMN));
    }

    /** Returns whether it has a value, other than a mark for none. */
    public boolean isFilled() {
        return value != null && !EmptyMarkers.isNone(value.words());
    }
}
