package org.queuesplit.internal.input.guess.periods;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.ClockSpan;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Tells how long each period is from what the Periods sheet calls it: a span, evenly spaced times, or a day. */
final class PeriodTimes {
    private static final Pattern HOURS = Pattern.compile("([01]?\\d|2[0-3]) ?[-–] ?([01]?\\d|2[0-4])(?: ?uhr| ?h)?");
    private static final List<String> LENGTHS =
            Vocabulary.words("periodLength").stream().map(Spelling::key).toList();
    private static final WordSet WEEKDAYS = new WordSet("weekday");

    private final TwoColumnTable table;
    private final GridView view;
    private final Map<Integer, UnitOfTime> lengths = new HashMap<>();
    private final List<Integer> positions = new ArrayList<>();
    private Optional<Message> doubt = Optional.empty();
    private boolean isSpaced;
    private boolean hasLengthColumn;

    PeriodTimes(TwoColumnTable table) {
        this.table = table;
        view = table.view();
        List<Integer> all = Stream.concat(Stream.of(table.namePosition()), view.line(table.header()).keySet().stream())
                .filter(position -> position != table.valuePosition())
                .distinct()
                .toList();
        if (!table.lines().isEmpty()
                && all.stream().noneMatch(this::readSpans)
                && all.stream().noneMatch(this::readLengths)
                && all.stream().noneMatch(this::readStarts)) {
            readDays();
        }
    }

    /** Returns the columns that it has read. */
    List<Integer> positions() {
        return positions;
    }

    /** Returns the column that says when each period is. */
    OptionalInt starts() {
        return hasLengthColumn
                ? OptionalInt.empty()
                : positions.stream().mapToInt(position -> position).findFirst();
    }

    Optional<UnitOfTime> length(int line) {
        return Optional.ofNullable(lengths.get(line));
    }

    /** Returns whether the lengths are only the steps from one start to the next. */
    boolean isSpaced() {
        return isSpaced;
    }

    /** Returns where the starts are not evenly spaced. */
    Optional<Message> doubt() {
        return doubt;
    }

    private boolean readSpans(int position) {
        if (areNumberedRanges(position)) {
            return false;
        }
        for (int line : table.lines()) {
            span(view.at(line, position), position).ifPresent(span -> lengths.put(line, span));
        }
        return !lengths.isEmpty() && positions.add(position);
    }

    /** Hours share their ends, as in 8-9 and 9-10. Days of the month, as in 1-7 and 8-14, do not. */
    private boolean areNumberedRanges(int position) {
        List<Matcher> ranges = table.lines().stream()
                .map(line -> HOURS.matcher(text(view.at(line, position))))
                .filter(Matcher::matches)
                .toList();
        return ranges.size() > 1
                && IntStream.range(1, ranges.size())
                        .allMatch(i -> Integer.parseInt(ranges.get(i).group(1))
                                == Integer.parseInt(ranges.get(i - 1).group(2)) + 1);
    }

    private static String text(@Nullable CellValue cell) {
        return cell == null ? "" : Spelling.fold(cell.words());
    }

    private Optional<UnitOfTime> span(@Nullable CellValue cell, int position) {
        String text = text(cell);
        Matcher hours = HOURS.matcher(text);
        if (hours.matches()
                && position == table.namePosition()
                && !Spelling.key(title(position)).matches("(week|day|month|date).*")) {
            return Optional.of(TimesOfDay.onItsClock(
                    ClockSpan.between(60 * Integer.parseInt(hours.group(1)), 60 * Integer.parseInt(hours.group(2))),
                    text));
        }
        OptionalInt whole = ClockSpan.minutes(text);
        return whole.isPresent()
                ? Optional.of(TimesOfDay.onItsClock(whole.getAsInt(), text))
                : ClockSpan.covered(text).map(span -> TimesOfDay.onItsClock((int) Math.rint(60 * span.hours()), text));
    }

    /** Reads a column such as "Duration (min)". */
    private boolean readLengths(int position) {
        String title = Spelling.fold(title(position));
        Optional<UnitOfTime> unit = Spelling.allWords(title).stream()
                .map(UnitOfTime::known)
                .filter(known -> known != null && known.isFixed())
                .findFirst();
        List<CellValue> cells = view.cells(table.lines(), position);
        double[] hours = cells.stream()
                .mapToDouble(cell -> cell.type() != CellValue.Type.NUMBER
                        ? 0
                        : cell.number()
                                * (cell.format().isClock()
                                        ? 24
                                        : unit.map(UnitOfTime::hours).orElse(0.0)))
                .toArray();
        if (position == table.namePosition()
                || !LENGTHS.contains(Spelling.key(title.replaceFirst("\\(.*\\)", "")))
                || hours.length < table.lines().size()
                || Arrays.stream(hours).anyMatch(each -> each < 1 / 60.0 || each > 24)) {
            return false;
        }
        IntStream.range(0, hours.length)
                .forEach(i -> lengths.put(table.lines().get(i), TimesOfDay.minutes((int) Math.rint(60 * hours[i]))));
        hasLengthColumn = true;
        return positions.add(position);
    }

    private boolean readStarts(int position) {
        int[] starts = times(position);
        if (starts.length == 0) {
            return false;
        }
        if (Arrays.stream(starts).anyMatch(time -> time < 0)) {
            return readSomeStarts(starts, position);
        }
        positions.add(position);
        int[] ends = WordRole.CLOSES.isIn(title(position + 1)) ? times(position + 1) : new int[0];
        if (ends.length > 0 && Arrays.stream(ends).allMatch(time -> time >= 0)) {
            positions.add(position + 1);
            IntStream.range(0, starts.length)
                    .forEach(i -> lengths.put(
                            table.lines().get(i),
                            TimesOfDay.onItsClock(
                                    ClockSpan.between(starts[i], ends[i]),
                                    shown(i, position) + " " + shown(i, position + 1))));
        } else if (starts.length > 1) {
            spaceEvenly(starts, position);
        }
        return true;
    }

    private String shown(int period, int position) {
        CellValue cell = requireNonNull(view.at(table.lines().get(period), position));
        return cell.type() == CellValue.Type.NUMBER
                ? (TimesOfDay.time(cell, true) / 60 + (cell.format().pattern().contains("AM/PM") ? " am" : ""))
                : text(cell);
    }

    /** A line among the times, such as a subtotal, leaves their length open. Hourly counts are the same read as rates. */
    private boolean readSomeStarts(int[] starts, int position) {
        int[] known = Arrays.stream(starts).filter(time -> time >= 0).toArray();
        if (known.length < 2 || 2 * known.length <= starts.length || ClockSpan.between(known[0], known[1]) == 60) {
            return false;
        }
        int odd = IntStream.range(0, starts.length)
                .filter(i -> starts[i] < 0)
                .findFirst()
                .orElseThrow();
        doubt = Optional.of(
                Message.of(Problem.NOT_A_TIME_OF_DAY, view.place(table.lines().get(odd), position)));
        return true;
    }

    /** A step of a few intervals is taken for a gap, as over lunch, and one back in time for the next day. */
    private void spaceEvenly(int[] starts, int position) {
        int[] steps = IntStream.range(1, starts.length)
                .map(i -> ClockSpan.between(starts[i - 1], starts[i]))
                .toArray();
        int step = Arrays.stream(steps).min().orElseThrow();
        boolean isEven = Arrays.stream(steps).allMatch(each -> each % step == 0)
                && 2 * Arrays.stream(steps).filter(each -> each == step).count() > steps.length;
        isSpaced = true;
        if (isEven) {
            table.lines().forEach(line -> lengths.put(line, TimesOfDay.minutes(step)));
        }
        IntStream.range(0, steps.length)
                .filter(i -> steps[i] != step && (!isEven || starts[i + 1] > starts[i]))
                .findFirst()
                .ifPresent(i -> doubt = Optional.of(Message.of(
                        Warning.UNEVEN_PERIODS,
                        view.place(table.lines().get(i), position),
                        steps[i],
                        quote(table.name(table.lines().get(i))),
                        step,
                        isEven
                                ? "Each count is taken to cover " + step + " minutes. If not, type"
                                : "Add the setting \"Interval\" with the time that each count covers, or type")));
    }

    /** Returns each period's minute of the day, or -1; nothing if the column is not for times. */
    private int[] times(int position) {
        boolean countsHours = Optional.ofNullable(UnitOfTime.known(Spelling.fold(title(position))))
                        .filter(UnitOfTime.HOUR::equals)
                        .isPresent()
                && position == table.namePosition();
        boolean isMilitary = position == table.namePosition()
                && Spelling.key(title(position)).matches("(time|interval|start|from|hour).*")
                && table.lines().stream().allMatch(line -> TimesOfDay.military(view.at(line, position)) >= 0)
                && table.lines().stream().anyMatch(line -> TimesOfDay.military(view.at(line, position)) > 120);
        int[] times = table.lines().stream()
                .mapToInt(line -> isMilitary
                        ? TimesOfDay.military(view.at(line, position))
                        : TimesOfDay.time(view.at(line, position), countsHours))
                .toArray();
        boolean isWhen = position == table.namePosition()
                || WordRole.CLOSES.isIn(title(position))
                || PeriodsTable.isName(title(position));
        return isWhen ? times : new int[0];
    }

    private void readDays() {
        List<CellValue> names = view.cells(table.lines(), table.namePosition());
        double[] dates = names.stream()
                .filter(cell -> cell.format().isDate())
                .mapToDouble(CellValue::number)
                .toArray();
        if (dates.length == table.lines().size()
                && dates.length > 1
                && IntStream.range(1, dates.length).allMatch(i -> dates[i] - dates[i - 1] == 7)
                && Spelling.key(title(table.namePosition())).contains("week")) {
            table.lines().forEach(line -> lengths.put(line, new UnitOfTime("week", 1)));
            return;
        }
        boolean areDays = dates.length == table.lines().size()
                ? IntStream.range(1, dates.length).anyMatch(i -> dates[i] - dates[i - 1] == 1)
                : names.stream()
                                .map(cell -> Spelling.fold(cell.words()))
                                .filter(name -> WEEKDAYS.contains(name) && !name.startsWith("week"))
                                .count()
                        == table.lines().size();
        if (areDays && names.stream().map(CellValue::shown).distinct().count() == names.size()) {
            table.lines().forEach(line -> lengths.put(line, new UnitOfTime("day", 1)));
        }
    }

    private String title(int position) {
        return Optional.ofNullable(view.own(table.header(), position))
                .map(CellValue::words)
                .orElse("");
    }
}
