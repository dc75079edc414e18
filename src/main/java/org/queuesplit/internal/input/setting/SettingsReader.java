package org.queuesplit.internal.input.setting;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.table.StationSpeeds;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.usage.InputTracker;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Reads the settings of one plan: those on its sheet, or else those on sheets without a station table. */
public final class SettingsReader {
    private final StationTable table;
    private final SettingChoice choice;
    private final FieldReader values;
    private final InputTracker tracker;
    private final Messages messages;
    private final Map<Field, CellAddress> places = new EnumMap<>(Field.class);
    private final Map<Field, FieldReader.Value> bare = new EnumMap<>(Field.class);

    public SettingsReader(
            StationTable table, SettingChoice choice, FieldReader values, InputTracker tracker, Messages messages) {
        this.table = table;
        this.choice = choice;
        this.values = values;
        this.tracker = tracker;
        this.messages = messages;
    }

    /** Returns the cell of each setting read so far, filled or not. */
    public Map<Field, CellAddress> places() {
        return places;
    }

    /** Returns a setting that was read, if nothing named its unit. */
    public Optional<FieldReader.Value> withoutUnit(Field field) {
        return Optional.ofNullable(bare.get(field));
    }

    /** Returns the setting that would be read, without reading it. */
    public Optional<FoundSetting> peek(Field field) {
        return choice.best(field, this::isReadable, this::isOfTheRightSize, new Messages()).stream()
                .filter(found ->
                        !EmptyMarkers.isNone(requireNonNull(found.value()).words()))
                .findFirst();
    }

    /** Returns the number that would be read, without a word about it. */
    public OptionalDouble peekNumber(Field field, PlanUnits units) {
        return peek(field).stream()
                .map(found -> values.trial(units).read(found.value(), found.label()))
                .filter(Objects::nonNull)
                .mapToDouble(FieldReader.Value::number)
                .findFirst();
    }

    /** Returns the working times that would be read, such as Hours per day. */
    public Map<Field, Double> peekWorkingTime() {
        Map<Field, Double> times = new EnumMap<>(Field.class);
        WorkingTime.FIELDS.forEach(
                field -> peekNumber(field, PlanUnits.hourly()).ifPresent(value -> times.put(field, value)));
        return times;
    }

    /** A label that may mean something else never refuses a plan. The total and the capacity are too weighty for that rule. */
    private boolean isReadable(FoundSetting found) {
        if (found.field() == Field.INTERVAL) {
            // "Session length" says what a total covers only if that is per session.
            List<String> occasions = Spelling.allWords(
                            Spelling.fold(found.label().text()))
                    .stream()
                    .filter(UnitOfTime::isAnOccasion)
                    .toList();
            return !found.label().isGuess()
                    || peek(Field.TOTAL).stream()
                            .anyMatch(total -> total.cells().stream()
                                            .flatMap(cell -> Spelling.allWords(Spelling.fold(cell.words() + " "
                                                            + cell.format().words()))
                                                    .stream())
                                            .anyMatch(word -> occasions.contains(word) || word.equals("interval"))
                                    || (found.label().certainty() == Certainty.VAGUE
                                            && !total.label().isSure()));
        }
        if (found.field() == Field.TOTAL
                || found.field().isSettingOrColumn()
                || found.field().kind() == ValueKind.TEXT) {
            return true;
        }
        // "90% in 2 days" counts whole or not at all.
        return Stream.concat(
                                Stream.of(found),
                                choice.all(Field.TARGET_WAIT)
                                        .filter(other -> other.labelCell().equals(found.labelCell())))
                        .allMatch(part -> values.trial(values.units()).read(part.value(), part.label()) != null)
                && (found.field() != Field.SERVICE_LEVEL
                        || peek(Field.TARGET_WAIT).isPresent());
    }

    /** Tells "Flights per hour" from "Passengers per hour" by what the stations could do, at the usual working time. */
    private boolean isOfTheRightSize(FoundSetting total) {
        PlanUnits usual = new PlanUnits(UnitOfTime.HOUR, null, null, WorkingTime.usual());
        FieldReader.Value value = values.trial(usual).read(total.value(), total.label());
        if (value == null || value.unit() == null || table.columns().speed().unit() == null) {
            return true;
        }
        StationSpeeds speeds = StationSpeeds.of(table, values, usual);
        return speeds.capacities(table, values.trial(usual), true)
                .anyMatch(capacity -> !(value.number() < 0.1 * capacity || value.number() > 4 * capacity));
    }

    /** Takes a setting that was understood into the account, though it has no effect on this plan. */
    public void withoutEffect(Field field, String why) {
        choice.all(field).filter(found -> found.label().isSure()).forEach(found -> {
            if (found.value() == null || EmptyMarkers.isNone(found.value().words())) {
                tracker.seen(found);
            } else if (field != Field.INTERVAL) {
                tracker.setting(found, values, why);
            }
        });
    }

    public OptionalDouble number(Field field) {
        return value(field).stream().mapToDouble(FieldReader.Value::number).findAny();
    }

    public Optional<FieldReader.Value> value(Field field) {
        return read(field, this::value, (a, b) -> Math.abs(a.number() - b.number()) <= 1e-9 * a.number());
    }

    /** Reads a setting that stands in for a column. */
    public Optional<FieldReader.Value> forAllStations(FoundSetting found) {
        found.label().reportDoubt(found.labelCell().address(), messages);
        if (found.label().isGuess()) {
            found.label().reportGuess(found.labelCell().address(), messages);
        }
        tracker.setting(found, values, "for all stations");
        return value(found);
    }

    private Optional<FieldReader.Value> value(FoundSetting found) {
        FieldReader.Value value = values.read(found.value(), found.label());
        if (value != null && value.unit() == null && found.field().kind().hasUnit()) {
            bare.put(found.field(), value);
            UnitDoubts.report(found, values, messages);
        }
        return Optional.ofNullable(value);
    }

    /** Reads a word, and refuses one that the parser does not know, by the given rule. */
    public <T> Optional<T> choice(Field field, Function<CellValue, Optional<T>> parser, String rule) {
        return read(
                field,
                found -> {
                    CellValue cell = values.current(found.value());
                    if (cell == null || EmptyMarkers.isNone(cell.words())) {
                        return Optional.empty();
                    }
                    Optional<T> value = parser.apply(cell);
                    if (value.isEmpty()) {
                        messages.add(Problem.UNKNOWN_CHOICE, cell.address(), field.noun(), cell.shown(), rule);
                    }
                    return value;
                },
                Object::equals);
    }

    public <T> Optional<T> read(Field field, Function<FoundSetting, Optional<T>> parser, BiPredicate<T, T> same) {
        Optional<T> result = Optional.empty();
        FoundSetting first = null;
        for (FoundSetting found : choice.best(field, this::isReadable, this::isOfTheRightSize, messages)) {
            found.label().reportDoubt(found.labelCell().address(), messages);
            Optional<T> value = parser.apply(found);
            tracker.seen(found);
            if (value.isPresent() || messages.hasProblemAt(found.place())) {
                tracker.setting(found, values, "");
            }
            if (value.isPresent() && first == null) {
                result = value;
                first = found;
                places.put(field, found.place());
                if (field == Field.TOTAL
                        && !found.label().isSure()
                        && bare.containsKey(field)
                        && values.units().cell() == null) {
                    messages.add(
                            Warning.TOTAL_WITHOUT_UNIT,
                            found.labelCell().address(),
                            quote(found.label().text()),
                            field.noun(),
                            values.unit());
                } else if (found.label().isGuess() && !hasNoRival(found)) {
                    found.label().reportGuess(found.labelCell().address(), messages);
                }
            } else if (value.isPresent() && first != null && !same.test(result.orElseThrow(), value.get())) {
                givenTwice(found, first);
                givenTwice(first, found);
            }
        }
        choice.all(field).filter(found -> found.label().isSure()).forEach(found -> {
            places.putIfAbsent(field, found.place());
            if (found.value() == null) {
                tracker.seen(found);
            }
        });
        return result;
    }

    /** Returns whether a setting's form says what it is, and nothing else on the sheets could be that. */
    private boolean hasNoRival(FoundSetting found) {
        LabelWords words = LabelWords.of(found.label().text());
        LabelWords speed = LabelWords.of(table.columns().speed().text());
        boolean isClear = found.field() == Field.TOTAL
                ? found.label().unit() != null
                        && (words.namesOneOf(speed.head()) || words.namesOneOf(speed.per()))
                        && !words.has(WordRole.SPEED)
                : found.field().conversion().isPresent()
                        && words.perTime() != null
                        && words.per().isEmpty();
        return isClear && choice.all(found.field()).allMatch(found::equals);
    }

    private void givenTwice(FoundSetting here, FoundSetting other) {
        String both = requireNonNull(here.value()).shown() + " here and "
                + requireNonNull(other.value()).shown() + " in " + other.place();
        messages.add(
                Problem.SETTING_TWICE,
                here.place(),
                here.label().isSure()
                        ? here.field().noun() + " is given twice: " + both + ". Keep one of them."
                        : quote(here.label().text()) + " and "
                                + quote(other.label().text()) + " could each be the "
                                + here.field().noun() + ", so it is given twice: " + both
                                + ". Call the one that is meant "
                                + quote(here.field().noun())
                                + (here.field().kind().hasUnit() ? ", with its unit in brackets." : "."));
    }
}
