package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.PeriodLayout;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** The Periods sheet: the arrivals of each shift or interval, and the servers that each station has then. */
public final class PeriodsReader {
    private static final Label SERVERS = Label.of(Field.SERVERS, Field.SERVERS.label(), Certainty.EXACT);
    private static final int MOST = 2000;
    private static final int MAX_SPLITS = 200_000;

    /**
     * One period.
     *
     * @param total a rate in the plan's unit, like the length
     * @param servers by the index of each station that has a number of its own
     * @param place the cell of its arrivals
     */
    public record Period(
            String name, double total, OptionalDouble length, Map<Integer, Double> servers, CellAddress place) {}

    private final PeriodLayout columns;
    private final TwoColumnTable table;
    private final FieldReader values;
    private final Messages messages;
    private final Set<Integer> withGaps = new HashSet<>();

    PeriodsReader(PeriodLayout columns, FieldReader values, Messages messages) {
        this.columns = columns;
        this.values = values;
        this.messages = messages;
        table = columns.table();
    }

    /** Returns the periods. They get no servers if the list of stations is empty, as when one could not be read. */
    List<Period> read(List<Station> stations, InputTracker tracker) {
        int most = Math.min(MOST, MAX_SPLITS / Math.max(1, stations.size()));
        if (table.lines().size() > most) {
            messages.add(
                    Problem.TOO_MANY_PERIODS,
                    table.place(table.lines().get(most)),
                    figure(table.lines().size()),
                    figure(most));
            return List.of();
        }
        List<Period> periods = new ArrayList<>();
        for (int line : table.lines()) {
            String name = name(line).isEmpty() ? "Period " + (periods.size() + 1) : name(line);
            FieldReader.Value total = values.read(table.value(line), columns.label(line));
            double sum = periods.stream().mapToDouble(Period::total).sum();
            if (total != null
                    && table.name(line).isEmpty()
                    && periods.size() > 1
                    && Math.abs(total.number() - sum) <= 1e-9 * sum) {
                messages.add(Note.SUM_OF_PERIODS, table.place(line));
            } else if (total != null) {
                OptionalDouble length = Optional.ofNullable(columns.lengths().get(line))
                        .map(values.units()::lengthOf)
                        .filter(WorkingTime.Route::exists)
                        .stream()
                        .mapToDouble(WorkingTime.Route::ratio)
                        .findAny();
                periods.add(new Period(
                        name,
                        total.number(),
                        length,
                        stations.isEmpty() ? Map.of() : servers(line, stations),
                        table.place(line)));
            } else if (!messages.hasProblemAt(table.place(line))) {
                messages.add(Problem.PERIOD_WITHOUT_TOTAL, table.place(line), quote(name));
            }
        }
        if (!table.lines().isEmpty()) {
            track(stations, tracker);
        }
        return periods;
    }

    private String name(int line) {
        return columns.naming().stream()
                .map(position -> table.view().at(line, position))
                .filter(Objects::nonNull)
                .map(table.view().grid().file()::asName)
                .map(name -> name.replaceFirst("(\\d:\\d\\d):00\\b", "$1"))
                .collect(Collectors.joining(" "));
    }

    private void track(List<Station> stations, InputTracker tracker) {
        List<String> units = table.lines().stream()
                .flatMap(
                        line -> Optional.ofNullable(table.value(line))
                                .flatMap(cell -> values.unitOf(cell, columns.label(line)))
                                .stream())
                .distinct()
                .toList();
        tracker.column(
                table,
                table.namePosition(),
                "Period",
                "",
                EnglishText.count(table.lines().size(), table.view().lineWord()));
        tracker.column(
                table,
                table.valuePosition(),
                table.label().field().noun(),
                units.size() < 2 ? String.join("", units) : columns.countsJobs() ? "per period" : "as each cell says",
                "");
        Stream.concat(columns.naming().stream(), columns.times().stream())
                .distinct()
                .filter(position -> position != table.namePosition())
                .forEach(position -> tracker.column(table, position, "Period", "", "its times"));
        columns.servers()
                .forEach((position, i) -> tracker.column(
                        table,
                        position,
                        Field.SERVERS.noun(),
                        "",
                        stations.isEmpty()
                                ? "in each period"
                                : "of " + stations.get(i).name() + ", in each period"));
    }

    /** Returns a period's servers, by station. */
    private Map<Integer, Double> servers(int line, List<Station> stations) {
        Map<Integer, Double> servers = new TreeMap<>();
        columns.servers().forEach((position, i) -> {
            CellValue cell = table.view().at(line, position);
            CellAddress place = table.view().place(line, position);
            Station station = stations.get(i);
            boolean isClosed = cell != null && EmptyMarkers.isClosed(cell.words());
            FieldReader.Value count = isClosed ? null : values.read(cell, SERVERS);
            if (count != null && count.number() * station.concurrency() > InputRanges.MAX_SERVERS) {
                messages.add(Problem.TOO_MANY_SERVERS_IN_PERIOD, place, figure(InputRanges.MAX_SERVERS));
            } else if (isClosed || count != null) {
                servers.put(i, count == null ? 0 : count.number());
            } else if (!messages.hasProblemAt(place) && withGaps.add(i)) {
                messages.add(Warning.SERVERS_MISSING_IN_PERIOD, place, quote(station.name()));
            }
        });
        return servers;
    }
}
