package org.queuesplit.internal.input.guess.jobtypes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.NameIndex;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.value.FieldReader;

/** Settles the unit of the times that job types take at each station. */
public final class TypeTimeUnits {
    private TypeTimeUnits() {}

    /** Returns the label of each column of times, by the cell that heads it. */
    public static Map<CellAddress, Label> of(SkillColumns skills, StationTable table, FieldReader trial) {
        Map<CellAddress, Label> labels = new HashMap<>();
        double[] rates = StationSpeeds.of(table, trial, trial.units()).rates();
        List<String> names = table.names().toList();
        Label speed = table.columns().speed();
        skills.byStation().forEach((i, position) -> {
            CellValue title = requireNonNull(skills.types().titles().get(position));
            labels.put(
                    title.address(),
                    label(
                            title.words().equalsIgnoreCase(names.get(i)) ? "" : title.words(),
                            skills.types().cells(position),
                            speed,
                            rates[i],
                            trial));
        });
        skills.matrix()
                .ifPresent(matrix -> matrix.positions()
                        .values()
                        .forEach(position -> labels.put(
                                matrix.title(position).address(),
                                label(
                                        matrix.title(position).words(),
                                        matrix.cells(position),
                                        speed,
                                        rates[0],
                                        trial))));
        return labels;
    }

    /** A bare time is in the unit of the stations' own times, unless it is nearer to those in the plan's unit. */
    private static Label label(String title, List<CellValue> cells, Label speed, double rate, FieldReader trial) {
        Label plain = Label.of(Field.TYPE_TIME, title, Certainty.EXACT);
        ToDoubleFunction<Label> distance = label -> cells.stream()
                .map(cell -> trial.read(cell, label))
                .filter(Objects::nonNull)
                .mapToDouble(time -> Math.abs(Math.log(time.number() * rate)))
                .average()
                .orElse(Double.MAX_VALUE);
        Label likeSpeeds = speed.as(Field.TYPE_TIME);
        return NameIndex.unitIn(title)
                .map(plain::withUnit)
                .orElseGet(() -> speed.field() != Field.SERVICE_TIME
                                || distance.applyAsDouble(plain) < distance.applyAsDouble(likeSpeeds)
                        ? plain
                        : likeSpeeds);
    }
}
