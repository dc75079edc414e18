package org.queuesplit.internal.input.guess;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;

/** Tries the columns whose meaning is only inferred against their values, before the stations are read. */
public final class DoubtfulColumns {
    private DoubtfulColumns() {}

    /** Takes "Orders per day" beside each station as today's split, where the plan has no other total. */
    static StationTable findArrivals(StationTable table) {
        TableColumns columns = table.columns();
        List<Integer> totals = columns.unused().keySet().stream()
                .filter(position -> {
                    Label label =
                            table.view().grid().settingLabel(columns.unused().get(position));
                    return label != null
                            && label.field() == Field.TOTAL
                            && label.unit() != null
                            && !WordRole.ASIDE.isIn(label.text())
                            && Spelling.allWords(Spelling.fold(label.text())).stream()
                                    .noneMatch(Vocabulary.words("money")::contains)
                            && table.cells(position).size() == table.lines().size()
                            && table.cells(position).stream()
                                    .allMatch(cell -> cell.looksNumeric() && !cell.isFormula());
                })
                .toList();
        if (totals.size() == 1 && columns.position(Field.CURRENT_ARRIVALS) < 0) {
            return table.with(
                    totals.get(0),
                    requireNonNull(table.view()
                                    .grid()
                                    .settingLabel(columns.unused().get(totals.get(0))))
                            .guessedAs(Field.CURRENT_ARRIVALS));
        }
        return table;
    }

    /** Gives up an optional column that cannot be what its label suggests, so that it is named and refuses nothing. */
    static StationTable dropUnreadable(StationTable table, FieldReader values) {
        StationTable rest = table;
        for (Map.Entry<Integer, Label> column : table.columns().used().entrySet()) {
            int position = column.getKey();
            Label label = column.getValue();
            if (label.isInferred()
                    && !label.field().isSpeed()
                    && label.field() != Field.SERVERS
                    && !label.field().isSettingOrColumn()
                    && label.field().kind() != ValueKind.TEXT) {
                Messages scratch = new Messages();
                FieldReader trial = values.trial(values.units(), scratch);
                table.cells(position).forEach(cell -> trial.read(cell, label));
                if (scratch.problemCount() > 0) {
                    rest = rest.without(position);
                }
            }
        }
        return rest;
    }
}
