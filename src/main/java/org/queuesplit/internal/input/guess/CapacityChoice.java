package org.queuesplit.internal.input.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.guess.setting.SettingChoice;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.FieldReader;

/** Settles which of Shrinkage, Availability and their kind count in a plan whose speeds and servers are settled. */
record CapacityChoice(StationTable table, FieldReader values, SettingChoice settings) {
    /**
     * Returns the table without the columns that do not count.
     *
     * @param leftOut gets the fields whose settings do not count
     */
    StationTable settle(FormulaSources sources, Set<Field> leftOut) {
        List<Field> given = Arrays.stream(Field.values())
                .filter(field -> field.isSettingOrColumn()
                        && (table.columns().position(field) >= 0
                                || settings.first(field).isPresent()))
                .toList();
        Set<CellAddress> workedIn = given.isEmpty() ? Set.of() : sources.of(cellsThatSetTheLoad());
        given.stream()
                .filter(field -> !suits(field, given)
                        || settings.first(field)
                                .filter(found -> workedIn.contains(found.place()))
                                .isPresent())
                .forEach(leftOut::add);
        StationTable rest = table;
        for (Map.Entry<Integer, Label> column : table.columns().used().entrySet()) {
            Field field = column.getValue().field();
            if (given.contains(field)
                    && (!suits(field, given)
                            || table.cells(column.getKey()).stream()
                                    .anyMatch(cell -> workedIn.contains(cell.address())))) {
                rest = rest.without(column.getKey());
            }
        }
        return rest;
    }

    /** What the planner has worked into one of these by formula must not count a second time. */
    private Stream<CellValue> cellsThatSetTheLoad() {
        FieldReader trial = values.trial(values.units());
        Optional<FoundSetting> total = settings.first(Field.TOTAL);
        total.ifPresent(found -> trial.read(found.value(), found.label()));
        table.cells(table.columns().speedPosition()).stream()
                .limit(1)
                .forEach(cell -> trial.read(cell, table.columns().speed()));
        return Stream.concat(
                Stream.of(Field.SERVICE_RATE, Field.SERVICE_TIME, Field.SERVERS)
                        .flatMap(field -> table.cells(table.columns().position(field)).stream()),
                Stream.concat(
                                total.stream(),
                                trial.conversions().stream().flatMap(field -> settings.first(field).stream()))
                        .map(FoundSetting::value)
                        .filter(Objects::nonNull));
    }

    /** Returns whether an input has a place beside this table's speed. One that has none is named as not used. */
    private boolean suits(Field field, List<Field> given) {
        Label speed = table.columns().speed();
        if (field.isPartOfServiceTime()) {
            return speed.field() == Field.SERVICE_TIME && (!isWholeTime(speed) || given.contains(Field.TALK_TIME));
        }
        return switch (field) {
            case CONCURRENCY -> speed.isOfOneJob();
            case SERVERS_EACH ->
                (speed.isOfOneJob()
                                || speed.isStationRate()
                                || !LabelWords.of(speed.text()).per().isEmpty())
                        && (table.columns().position(Field.SERVERS) < 0
                                || settings.first(field)
                                        .filter(found -> !found.label().isGuess())
                                        .isPresent());
            default -> true;
        };
    }

    /** Returns whether a label names all the time that a job takes, as "AHT" does and "Talk time" does not. */
    static boolean isWholeTime(Label speed) {
        return speed.certainty() == Certainty.EXACT
                || WordRole.TOTAL.isIn(speed.text())
                || Vocabulary.words("wholeTime").stream().anyMatch(Spelling.key(speed.text())::contains);
    }
}
