package org.queuesplit.internal.input.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** The column that gives each station's speed a unit of its own. */
public final class UnitColumn {
    private UnitColumn() {}

    /** Returns a label with the unit that a line has in the Unit column. */
    public static Label withLineUnit(StationTable table, Label label, int line, Messages messages) {
        CellValue cell = label.field().isSpeed() || label.field() == Field.STD_DEV
                ? table.view().at(line, table.columns().position(Field.UNIT))
                : null;
        if (cell == null || EmptyMarkers.isNone(cell.words())) {
            return label;
        }
        UnitOfTime.Written unit = UnitOfTime.parse(Spelling.fold(cell.words()));
        UnitOfTime.Written named = label.unit();
        if (unit != null && named != null && !named.unit().equals(unit.unit())) {
            messages.problem(
                    cell.address(),
                    "This unit, " + cell.shown() + ", differs from the one in the label " + quote(label.text())
                            + ". Keep one of them.");
        }
        if (unit != null && unit.isPerJob() && label.field() == Field.SERVICE_RATE) {
            messages.problem(
                    cell.address(),
                    "This unit, " + cell.shown()
                            + ", is the time for one job, but the number is a Service rate. Call that column Service time, or correct the unit.");
        }
        if (unit == null
                && named == null
                && label.field().isSpeed()
                && !UnitOfTime.isThing(Spelling.fold(cell.words()))) {
            messages.warn(
                    cell.address(),
                    "queuesplit does not know the unit " + cell.shown() + ", and reads the "
                            + label.field().label() + " as if it were not there.");
        }
        return unit == null ? label : label.withUnit(unit);
    }
}
