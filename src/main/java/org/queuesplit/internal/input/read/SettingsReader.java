package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.Settings;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;

/** Reads the values of a plan's settings, and keeps account of those that it has read. */
public final class SettingsReader {
    private final Settings settings;
    private final FieldReader values;
    private final InputTracker tracker;
    private final Messages messages;
    private final Map<Field, CellAddress> places = new EnumMap<>(Field.class);

    SettingsReader(Settings settings, FieldReader values, InputTracker tracker, Messages messages) {
        this.settings = settings;
        this.values = values;
        this.tracker = tracker;
        this.messages = messages;
    }

    Optional<FoundSetting> first(Field field) {
        return settings.first(field);
    }

    /** Returns the cell of each setting read so far, filled or not. */
    public Map<Field, CellAddress> places() {
        return places;
    }

    /** Takes a setting that was understood into the account, though it has no effect on this plan. */
    public void withoutEffect(Field field, String why) {
        settings.known(field).forEach(found -> {
            if (!found.isFilled()) {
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
        reportDoubts(found);
        tracker.setting(found, values, "for all stations");
        return value(found);
    }

    private Optional<FieldReader.Value> value(FoundSetting found) {
        return Optional.ofNullable(values.read(found.value(), found.label()));
    }

    private void reportDoubts(FoundSetting found) {
        settings.doubts().getOrDefault(found.place(), List.of()).forEach(messages::add);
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
        for (FoundSetting found : settings.chosen(field)) {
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
                reportDoubts(found);
            } else if (value.isPresent() && first != null && !same.test(result.orElseThrow(), value.get())) {
                givenTwice(found, first);
                givenTwice(first, found);
            }
        }
        settings.known(field).forEach(found -> {
            places.putIfAbsent(field, found.place());
            if (found.value() == null) {
                tracker.seen(found);
            }
        });
        return result;
    }

    private void givenTwice(FoundSetting here, FoundSetting other) {
        String both = requireNonNull(here.value()).shown() + " here and "
                + requireNonNull(other.value()).shown() + " in " + other.place();
        messages.add((here.label().isSure()
                        ? Message.of(
                                Problem.SETTING_TWICE,
                                here.place(),
                                here.field().noun(),
                                both)
                        : Message.of(
                                Problem.WHICH_SETTING,
                                here.place(),
                                quote(here.label().text()),
                                quote(other.label().text()),
                                here.field().noun(),
                                both))
                .suggesting(here.place(), here.label().exact(), Corrections.NOT_USED));
    }
}
