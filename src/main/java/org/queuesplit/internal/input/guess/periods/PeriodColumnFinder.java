package org.queuesplit.internal.input.guess.periods;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.reading.PeriodLayout;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Decides which columns name the periods, and whether their arrivals are counts or rates. */
public final class PeriodColumnFinder {
    private final TwoColumnTable table;
    private final PeriodTimes times;
    private final FieldReader values;
    private final Messages messages;

    /** Whether a bare number is the jobs of a whole period, by its label. */
    private final boolean countsJobs;

    /** The columns that name a period. */
    private final List<Integer> naming;

    private PeriodColumnFinder(TwoColumnTable table, FieldReader values, Messages messages) {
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
                                .filter(title -> (countsJobs
                                                && repeats
                                                && PeriodsTable.isDate(
                                                        title.getValue().words()))
                                        || (table.view().isPinned(table.header(), title.getKey(), Pin.Kind.LABEL)
                                                && PeriodsTable.isName(
                                                        title.getValue().words())))
                                .map(Map.Entry::getKey),
                        Stream.of(table.namePosition()),
                        times.starts().stream().boxed())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    /**
     * Returns the columns, and notes what is in doubt about them.
     *
     * @param stations the names of the plan's stations
     * @param allNames all names that may head a column without being a mistake
     * @param trial reads in the plan's units, and its messages are dropped
     */
    public static PeriodLayout find(
            TwoColumnTable table, List<String> stations, List<String> allNames, FieldReader trial, Messages messages) {
        PeriodColumnFinder finder = new PeriodColumnFinder(table, trial, messages);
        Set<Integer> taken = new HashSet<>(finder.times.positions());
        taken.addAll(finder.naming);
        taken.add(table.valuePosition());
        Map<Integer, UnitOfTime> lengths = new HashMap<>();
        table.lines().forEach(line -> finder.length(line).ifPresent(length -> lengths.put(line, length)));
        if (!table.lines().isEmpty()) {
            finder.reportDoubts();
        }
        return new PeriodLayout(
                table,
                finder.naming,
                finder.times.positions(),
                lengths,
                table.lines().stream().collect(Collectors.toMap(line -> line, finder::label)),
                finder.countsJobs,
                new PeriodServers(table, taken, stations, allNames, trial, messages).columns());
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
                        && Optional.ofNullable(values.read(table.value(line), label(line)))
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
}
