package org.queuesplit.internal.input.guess.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.reading.UnitColumn;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;

/**
 * A table's speeds and head counts, read on trial and without a word. A reading is judged by the load that it gives.
 *
 * @param rates of one server, in the plan's unit; NaN where a cell cannot be read
 */
public record StationSpeeds(double[] rates, double[] servers) {

    public static StationSpeeds of(StationTable table, FieldReader values, PlanUnits units) {
        return of(table, table.columns().speedPosition(), table.columns().speed(), values, units);
    }

    public static StationSpeeds of(StationTable table, int position, Label speed, FieldReader values, PlanUnits units) {
        FieldReader trial = values.trial(units);
        TableColumns columns = table.columns();
        double[] rates = table.lines().stream()
                .mapToDouble(line -> {
                    FieldReader.Value value = trial.read(
                            table.cell(line, position), UnitColumn.withLineUnit(table, speed, line, new Messages()));
                    return value == null
                            ? Double.NaN
                            : speed.field() == Field.SERVICE_RATE ? value.number() : 1 / value.number();
                })
                .toArray();
        return new StationSpeeds(rates, headCounts(table, columns.position(Field.SERVERS), trial));
    }

    /** Reads a column as head counts, with 1 where it has none. */
    public static double[] headCounts(StationTable table, int position, FieldReader trial) {
        Label label = Label.of(Field.SERVERS, "", Certainty.EXACT);
        return table.lines().stream()
                .mapToDouble(line -> Optional.ofNullable(
                                trial.quantity(table.view().at(line, position), label))
                        .map(Quantity::value)
                        .orElse(1.0))
                .toArray();
    }

    public StationSpeeds withServers(double[] others) {
        return new StationSpeeds(rates, others);
    }

    /** Returns the capacity, if each rate is one server's. */
    public double capacity() {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> rates[i] * servers[i])
                .sum();
    }

    /** Returns the capacity, if each rate is the whole station's. */
    public double capacityAsWhole() {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> servers[i] > 0 ? rates[i] : 0)
                .sum();
    }

    /** Returns the capacity under each reading of the head counts that is still open. */
    public DoubleStream capacities(StationTable table, FieldReader trial, boolean mayBeWhole) {
        Label servers = table.columns().label(Field.SERVERS);
        boolean isOpen = servers == null || servers.isGuess();
        return Stream.of(
                        DoubleStream.of(capacity()),
                        isOpen || mayBeWhole ? DoubleStream.of(capacityAsWhole()) : DoubleStream.empty(),
                        ColumnFit.possibleHeadCounts(table).stream()
                                .filter(position -> isOpen)
                                .mapToDouble(position -> withServers(headCounts(table, position, trial))
                                        .capacity()))
                .flatMapToDouble(each -> each);
    }

    public boolean hasTeams() {
        return Arrays.stream(servers).anyMatch(count -> count > 1);
    }
}
