package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.OptionalDouble;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/**
 * Reads the time that a job type takes at a station.
 *
 * @param speed the label of the stations' own speeds
 */
record TypeTimeReader(Label speed, FieldReader values, Messages messages) {
    /** A type's time that is so many times its station's own, or as much shorter, is likely to be in another unit. */
    private static final double IMPLAUSIBLE = 30;

    /** Returns the time in a cell, which may give it as a rate; nothing after noting a problem. */
    OptionalDouble read(CellValue cell, Label label, Station station) {
        Quantity written = values.quantity(cell, label);
        UnitOfTime.Written unit = written == null ? null : written.unit();
        boolean isRate = unit != null && unit.isRate();
        FieldReader.Value value = values.read(cell, isRate ? label.as(Field.SERVICE_RATE) : label);
        if (value == null) {
            return OptionalDouble.empty();
        }
        double time = isRate ? 1 / value.number() : value.number();
        if (cell.type() == CellValue.Type.NUMBER && !isRate) {
            reportDoubt(cell, label, time, station.serviceRate(), unit == null);
        }
        return OptionalDouble.of(time);
    }

    private void reportDoubt(CellValue cell, Label label, double time, double ownRate, boolean isBare) {
        double ratio = time * ownRate;
        String start = "This is read as a time of " + cell.shown() + " "
                + values.unitOf(cell, label).orElse("");
        if (isBare
                && speed.field() == Field.SERVICE_RATE
                && Math.abs(Math.log(time / ownRate)) < Math.abs(Math.log(ratio))) {
            messages.add(Warning.TYPE_TIME_MAY_BE_RATE, cell.address(), start);
        } else if (Math.max(ratio, 1 / ratio) > IMPLAUSIBLE) {
            messages.add(
                    Warning.TYPE_TIME_FAR_OFF,
                    cell.address(),
                    start,
                    ratio > 1 ? figure(ratio, 2) + " times" : "1/" + figure(1 / ratio, 2) + " of");
        }
    }
}
