package org.queuesplit.internal.input.reading;

import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;

/**
 * Which cells hold which of a plan's inputs, and in which unit. With it, reading the plan needs no further guess.
 *
 * @param speedPart the part of the service time that the column of speeds holds, as one of Talk time does
 * @param isWholeTime whether the column of speeds holds all the time that a job takes, wrap-up included
 * @param numbers knows the file's decimal mark
 * @param typeTimes the label of each column of job types' times, by the cell that heads it
 */
public record Reading(
        StationTable table,
        SpeedBasis basis,
        Optional<Field> speedPart,
        boolean isWholeTime,
        Settings settings,
        PlanUnits units,
        NumberParser numbers,
        Optional<PeriodLayout> periods,
        Optional<ObservationColumns> observations,
        Optional<SkillColumns> skills,
        Map<CellAddress, Label> typeTimes) {
    /** Returns whether the plan's unit is that of its total or its speeds, and not an hour or a Time unit. */
    public boolean isUnitAdopted() {
        return settings.first(Field.TIME_UNIT).isEmpty() && !units.unit().equals(UnitOfTime.HOUR);
    }

    /** Returns a reader of cells in the plan's units. */
    public FieldReader values(Messages messages) {
        return new FieldReader(table.view().grid().file(), numbers, messages).trial(units, messages);
    }
}
