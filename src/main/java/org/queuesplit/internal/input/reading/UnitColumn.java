package org.queuesplit.internal.input.reading;

import static org.queuesplit.internal.wording.EnglishText.quote;

import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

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
            messages.add(Problem.UNITS_DIFFER, cell.address(), cell.shown(), quote(label.text()));
        }
        if (unit != null && unit.isPerJob() && label.field() == Field.SERVICE_RATE) {
            messages.add(Problem.RATE_WITH_UNIT_PER_JOB, cell.address(), cell.shown());
        }
        if (unit == null
                && named == null
                && label.field().isSpeed()
                && !UnitOfTime.isThing(Spelling.fold(cell.words()))) {
            messages.add(
                    Warning.UNKNOWN_UNIT,
                    cell.address(),
                    cell.shown(),
                    label.field().label());
        }
        return unit == null ? label : label.withUnit(unit);
    }
}
