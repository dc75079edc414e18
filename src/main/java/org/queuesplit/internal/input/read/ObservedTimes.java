package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.log.LeftOutRows;
import org.queuesplit.internal.input.log.LogColumn;
import org.queuesplit.internal.input.log.LogHeader;
import org.queuesplit.internal.input.log.RowTimes;
import org.queuesplit.internal.input.reading.ObservationColumns;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;

/** The rows of the Observations sheet as service times: from a duration, or from a start and an end. */
final class ObservedTimes {

    private final TwoColumnTable table;
    private final LogHeader header;
    private final FieldReader values;
    private final Messages messages;
    private final ObservationColumns columns;
    private final LeftOutRows leftOut = new LeftOutRows();
    private final boolean isByMoments;

    ObservedTimes(ObservationColumns columns, FieldReader values, Messages messages) {
        this.columns = columns;
        this.values = values;
        this.messages = messages;
        table = columns.table();
        header = columns.header();
        isByMoments = columns.isByMoments();
    }

    /** Returns a line's time in the plan's unit; null if it has a problem, or is left out. */
    FieldReader.@Nullable Value read(int line) {
        GridRow row = GridRow.of(line, table.view().line(line));
        CellAddress place = table.place(line);
        CellValue cell = isByMoments ? between(row, place) : table.value(line);
        Quantity written = values.quantity(cell, table.label());
        boolean isNegative = (written != null && written.value() < 0)
                || (cell != null && cell.words().matches("-\\d+:\\d\\d.*"));
        FieldReader.Value time = isNegative ? null : values.read(cell, table.label());
        if (messages.hasProblemAt(place)) {
            return null;
        }
        boolean hasStation = !table.name(line).isEmpty();
        if (columns.outcomes()
                .left(row.cell(header.position(LogColumn.OUTCOME)), time != null && time.number() > 0 && hasStation)) {
            leftOut.add(LeftOutRows.Cause.LEFT, place);
        } else if (time == null) {
            leftOut.add(
                    isNegative
                            ? LeftOutRows.Cause.NEGATIVE
                            : isByMoments
                                            && table.value(line) != null
                                            && row.cell(header.position(LogColumn.START)) == null
                                    ? LeftOutRows.Cause.NO_START
                                    : LeftOutRows.Cause.NO_END,
                    place);
        } else if (time.number() == 0) {
            leftOut.add(LeftOutRows.Cause.ZERO, place);
        } else if (!hasStation) {
            messages.add(Problem.TIME_WITHOUT_STATION, table.view().place(line, table.namePosition()));
        } else {
            double extra = columns.parts().keySet().stream()
                    .map(part -> values.read(
                            row.cell(header.position(part)),
                            requireNonNull(columns.parts().get(part))))
                    .filter(Objects::nonNull)
                    .mapToDouble(FieldReader.Value::number)
                    .sum();
            return new FieldReader.Value(time.number() + extra, false, time.unit(), time.cell());
        }
        return null;
    }

    /** Returns the time from a row's start to its end, as if it were typed in the end's cell. */
    private @Nullable CellValue between(GridRow row, CellAddress place) {
        RowTimes times = RowTimes.of(row, header, columns.dates());
        CellValue bad = times.unreadable();
        if (bad != null) {
            messages.add(Problem.UNREADABLE_TIME, bad.address(), RowTimes.whyUnreadable(bad));
            messages.blame(place);
        }
        return Double.isNaN(times.length())
                ? null
                : new CellValue(
                        place,
                        CellValue.Type.TEXT,
                        0,
                        String.format(Locale.ROOT, "%.4f s", times.length()).replaceFirst("\\.0+ ", " "),
                        false,
                        CellValue.Style.PLAIN);
    }

    /** Warns of the rows that were left out. Call it when all have been read. */
    void finish() {
        leftOut.warning().ifPresent(messages::add);
    }

    /** Notes the columns that were read. */
    void noteIn(InputTracker tracker) {
        tracker.column(
                table,
                table.namePosition(),
                Field.NAME.label(),
                "",
                EnglishText.count(table.lines().size(), table.view().lineWord()));
        if (!isByMoments) {
            tracker.column(
                    table,
                    table.valuePosition(),
                    table.label().field().noun(),
                    InputTracker.unit(table.values().toList(), table.label(), values),
                    "");
        }
        Stream.of(
                        isByMoments
                                ? Stream.of(LogColumn.DATE, LogColumn.END_DATE, LogColumn.START, LogColumn.END)
                                : Stream.<LogColumn>empty(),
                        columns.parts().keySet().stream(),
                        Stream.of(LogColumn.OUTCOME))
                .flatMap(roles -> roles)
                .filter(header::has)
                .forEach(role -> tracker.column(table, header.position(role), role.label(), "", ""));
    }
}
