package org.queuesplit.internal.input.periods;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.usage.InputTracker;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** The Periods sheet: the arrivals of each shift or interval, and the servers that each station has then. */
public final class PeriodsReader {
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

    private final TwoColumnTable table;
    private final PeriodTimes times;
    private final FieldReader values;
    private final Messages messages;

    /** Whether a bare number is the jobs of a whole period, by its label. */
    private final boolean countsJobs;

    /** The columns that name a period. */
    private final List<Integer> naming;

    public PeriodsReader(TwoColumnTable table, FieldReader values, Messages messages) {
        this.table = table;
        this.values = values;
        this.messages = messages;
        times = new PeriodTimes(table);
        UnitOfTime.Written unit = table.label().unit();
        countsJobs = unit == null
                ? !table.label().isTerse()
                        && !Spelling.key(table.label().text()).matches(".*(rate|λ|lambda|taux|tasa).*")
                : unit.unit().isAnOccasion();
        boolean repeats = table.lines().stream().map(table::name).distinct().count()
                < table.lines().size();
        naming = Stream.of(
                        table.view().line(table.header()).entrySet().stream()
                                .filter(title -> countsJobs
                                        && repeats
                                        && PeriodsTable.isDate(title.getValue().words()))
                                .map(Map.Entry::getKey),
                        Stream.of(table.namePosition()),
                        times.starts().stream().boxed())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    /** Returns the highest total, without a word about it; NaN if there is none. */
    public static double peak(TwoColumnTable table, FieldReader values) {
        PeriodsReader trial = new PeriodsReader(table, values.trial(values.units()), new Messages());
        return table.lines().stream()
                .limit(MOST)
                .map(trial::total)
                .filter(Objects::nonNull)
                .mapToDouble(FieldReader.Value::number)
                .filter(total -> total > 0)
                .max()
                .orElse(Double.NaN);
    }

    /** Takes the names of the stations of all plans in the workbook too. */
    public List<Period> read(List<Station> stations, List<String> allNames, InputTracker tracker) {
        int most = Math.min(MOST, MAX_SPLITS / Math.max(1, stations.size()));
        if (table.lines().size() > most) {
            messages.add(
                    Problem.TOO_MANY_PERIODS,
                    table.place(table.lines().get(most)),
                    figure(table.lines().size()),
                    figure(most));
            return List.of();
        }
        Set<Integer> taken = new HashSet<>(times.positions());
        taken.addAll(naming);
        taken.add(table.valuePosition());
        PeriodServers servers = new PeriodServers(table, taken, stations, allNames, values, messages);
        List<Period> periods = new ArrayList<>();
        for (int line : table.lines()) {
            String name = name(line).isEmpty() ? "Period " + (periods.size() + 1) : name(line);
            FieldReader.Value total = total(line);
            double sum = periods.stream().mapToDouble(Period::total).sum();
            if (total != null
                    && table.name(line).isEmpty()
                    && periods.size() > 1
                    && Math.abs(total.number() - sum) <= 1e-9 * sum) {
                messages.add(Note.SUM_OF_PERIODS, table.place(line));
            } else if (total != null) {
                OptionalDouble length =
                        length(line).map(values.units()::lengthOf).filter(WorkingTime.Route::exists).stream()
                                .mapToDouble(WorkingTime.Route::ratio)
                                .findAny();
                periods.add(new Period(name, total.number(), length, servers.read(line), table.place(line)));
            } else if (!messages.hasProblemAt(table.place(line))) {
                messages.add(Problem.PERIOD_WITHOUT_TOTAL, table.place(line), quote(name));
            }
        }
        if (!table.lines().isEmpty()) {
            reportDoubts();
            track(servers, stations, tracker);
        }
        return periods;
    }

    private String name(int line) {
        return naming.stream()
                .map(position -> table.view().at(line, position))
                .filter(Objects::nonNull)
                .map(table.view().grid().file()::asName)
                .map(name -> name.replaceFirst("(\\d:\\d\\d):00\\b", "$1"))
                .collect(Collectors.joining(" "));
    }

    /** Periods may leave gaps between them, but cannot overlap. So the shorter of a step and the Interval counts. */
    private Optional<UnitOfTime> length(int line) {
        UnitOfTime interval = values.units().interval();
        return times.length(line)
                .filter(own ->
                        interval == null || (own.isFixed() && !(times.isSpaced() && own.hours() >= interval.hours())))
                .or(() -> Optional.ofNullable(interval));
    }

    /** Returns the time that a line's bare number is a count of. A day that the plan cannot convert is left to the warning. */
    private Optional<UnitOfTime> counted(int line) {
        return length(line)
                .filter(length -> countsJobs
                        && !length.equals(values.units().interval())
                        && (length.isFixed() || values.units().lengthOf(length).exists()));
    }

    private FieldReader.@Nullable Value total(int line) {
        return values.read(table.value(line), label(line));
    }

    private Label label(int line) {
        return counted(line)
                .map(length -> table.label().withUnit(new UnitOfTime.Written(length, true)))
                .orElse(table.label());
    }

    private void reportDoubts() {
        CellAddress header = table.place(table.header());
        String label = quote(table.label().text());
        UnitOfTime interval = values.units().interval();
        int first = table.lines().get(0);
        List<Integer> asRates = table.lines().stream()
                .filter(line -> interval == null
                        && Optional.ofNullable(values.trial(values.units()).read(table.value(line), label(line)))
                                .filter(total -> total.unit() == null && total.number() > 0)
                                .isPresent())
                .toList();
        if (countsJobs && interval == null && times.doubt().isPresent()) {
            Message doubt = times.doubt().get();
            if (times.length(first).isPresent()) {
                messages.add(doubt);
            } else {
                messages.refuse(doubt);
            }
        } else if (countsJobs
                && !asRates.isEmpty()
                && asRates.size() < table.lines().size()
                && table.lines().stream().anyMatch(line -> counted(line).isPresent())) {
            messages.add(Problem.PERIOD_WITHOUT_TIMES, table.view().place(asRates.get(0), table.namePosition()));
        } else if (countsJobs
                && !asRates.isEmpty()
                && length(first).filter(length -> !length.isFixed()).isPresent()) {
            messages.add(
                    Warning.PERIODS_NEED_HOURS,
                    header,
                    label,
                    values.unit(),
                    length(first).orElseThrow().name(),
                    length(first).orElseThrow().name());
        } else if (!asRates.isEmpty()
                && (countsJobs
                        ? table.label().certainty() != Certainty.EXACT
                        : asRates.stream()
                                .anyMatch(line -> length(line)
                                        .filter(length ->
                                                values.units().lengthOf(length).ratio() != 1)
                                        .isPresent()))) {
            messages.add(
                    Warning.PERIODS_MAY_BE_COUNTS,
                    header,
                    label,
                    values.unit(),
                    countsJobs
                            ? "Call it Total arrival rate if so. If not, add the setting \"Interval\", or type each period as a span, such as 09:00-09:30."
                            : "If so, add (" + values.units().unit().perInLabel()
                                    + ") to the label. If they are counts, call it \"Arrivals\".");
        }
        times.length(first)
                .filter(own -> countsJobs && interval != null && own.isFixed() && own.hours() != interval.hours())
                .ifPresent(own -> messages.add(
                        Warning.PERIODS_DIFFER_FROM_INTERVAL,
                        header,
                        label,
                        length(first).orElseThrow().spoken()));
    }

    private void track(PeriodServers servers, List<Station> stations, InputTracker tracker) {
        List<String> units = table.lines().stream()
                .flatMap(line ->
                        Optional.ofNullable(table.value(line))
                                .flatMap(cell -> values.unitOf(cell, label(line)))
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
                units.size() < 2 ? String.join("", units) : countsJobs ? "per period" : "as each cell says",
                "");
        Stream.concat(naming.stream(), times.positions().stream())
                .distinct()
                .filter(position -> position != table.namePosition())
                .forEach(position -> tracker.column(table, position, "Period", "", "its times"));
        servers.columns()
                .forEach((position, i) -> tracker.column(
                        table,
                        position,
                        Field.SERVERS.noun(),
                        "",
                        "of " + stations.get(i).name() + ", in each period"));
    }
}
