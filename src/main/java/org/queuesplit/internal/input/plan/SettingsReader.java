package org.queuesplit.internal.input.plan;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.table.SettingFinder;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;

/** The settings of one plan: those on its sheet, or else those on sheets without a station table. */
final class SettingsReader {
    private final List<SettingFinder.FoundSetting> own;
    private final List<SettingFinder.FoundSetting> shared;
    private final FieldReader values;
    private final Messages messages;
    private final Map<Field, CellAddress> places = new EnumMap<>(Field.class);

    private final Map<Field, FieldReader.Value> bare = new EnumMap<>(Field.class);

    SettingsReader(
            List<SettingFinder.FoundSetting> own,
            List<SettingFinder.FoundSetting> shared,
            FieldReader values,
            Messages messages) {
        this.own = own;
        this.shared = shared;
        this.values = values;
        this.messages = messages;
    }

    /** Returns the cell of each setting read so far, filled or not. */
    Map<Field, CellAddress> places() {
        return places;
    }

    /** Returns a setting that was read, if nothing named its unit. */
    Optional<FieldReader.Value> withoutUnit(Field field) {
        return Optional.ofNullable(bare.get(field));
    }

    OptionalDouble number(Field field) {
        return read(field, (found, cell) -> number(found, cell), (a, b) -> Math.abs(a - b) <= 1e-9 * a)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private Optional<Double> number(SettingFinder.FoundSetting found, CellValue cell) {
        FieldReader.Value value = values.read(cell, found.label());
        if (value != null && value.unit() == null) {
            bare.put(found.label().field(), value);
            String readAs = found.label().field().noun() + " is read "
                    + (found.label().field().kind() == ValueKind.TIME
                            ? "in " + EnglishText.plural(values.unit().toString())
                            : "as jobs per " + values.unit());
            found.label()
                    .unread()
                    .ifPresent(word -> messages.warn(
                            found.labelCell().address(),
                            readAs + ", since queuesplit does not know " + quote(word) + "."));
            for (CellValue note : found.notes()) {
                Spelling.words(Spelling.fold(note.words())).stream()
                        .filter(word -> word.length() > 2)
                        .map(UnitOfTime::known)
                        .filter(unit -> unit != null
                                && !unit.equals(values.unit())
                                && !Double.isNaN(unit.in(UnitOfTime.SECOND, OptionalDouble.of(1))))
                        .findFirst()
                        .ifPresent(unit -> messages.warn(
                                note.address(),
                                readAs + ", though this note speaks of " + EnglishText.plural(unit.name())
                                        + ". If that is its unit, put it in the label's brackets."));
            }
        }
        return Optional.ofNullable(value).map(FieldReader.Value::number);
    }

    /** Reads a word, and refuses one that the parser does not know, by the given rule. */
    <T> Optional<T> choice(Field field, Function<CellValue, Optional<T>> parser, String rule) {
        return read(
                field,
                (found, saved) -> {
                    CellValue cell = values.current(saved);
                    if (cell == null || EmptyMarkers.isNone(cell.words())) {
                        return Optional.empty();
                    }
                    Optional<T> value = parser.apply(cell);
                    if (value.isEmpty()) {
                        messages.problem(
                                cell.address(), field.noun() + " is " + cell.shown() + ", but must be " + rule + ".");
                    }
                    return value;
                },
                Object::equals);
    }

    private <T> Optional<T> read(
            Field field,
            BiFunction<SettingFinder.FoundSetting, CellValue, Optional<T>> parser,
            BiPredicate<T, T> same) {
        Optional<T> result = Optional.empty();
        CellValue first = null;
        for (SettingFinder.FoundSetting found : candidates(field)) {
            CellValue cell = requireNonNull(found.value());
            found.label().reportDoubt(found.labelCell().address(), messages);
            Optional<T> value = parser.apply(found, cell);
            if (value.isPresent() && first == null) {
                result = value;
                first = cell;
                places.put(field, cell.address());
            } else if (value.isPresent() && first != null && !same.test(result.orElseThrow(), value.get())) {
                messages.problem(
                        cell.address(),
                        field.noun() + " is given twice: " + cell.shown() + " here and " + first.shown() + " in "
                                + first.address() + ". Keep one of them.");
                messages.problem(
                        first.address(),
                        field.noun() + " is given twice: " + first.shown() + " here and " + cell.shown() + " in "
                                + cell.address() + ". Keep one of them.");
            }
        }
        Stream.concat(own.stream(), shared.stream())
                .filter(found -> found.label().field() == field)
                .findFirst()
                .ifPresent(found -> places.putIfAbsent(field, found.place()));
        return result;
    }

    private List<SettingFinder.FoundSetting> candidates(Field field) {
        List<SettingFinder.FoundSetting> here = filled(own, field, false);
        List<SettingFinder.FoundSetting> elsewhere = filled(shared, field, false);
        List<SettingFinder.FoundSetting> fitting = elsewhere.stream()
                .filter(found -> fitsElsewhere(found.label(), requireNonNull(found.value())))
                .toList();
        if (!here.isEmpty()) {
            CellValue used = requireNonNull(here.get(0).value());
            fitting.stream()
                    .map(found -> requireNonNull(found.value()))
                    .filter(other -> !other.shown().equalsIgnoreCase(used.shown()))
                    .findFirst()
                    .ifPresent(other -> messages.warn(
                            used.address(),
                            field.noun() + " is " + used.shown() + " here and " + other.shown() + " in "
                                    + other.address() + ". The one on the plan's own sheet is used."));
            return here;
        }
        if (!fitting.isEmpty()) {
            return fitting;
        }
        // A cover sheet may well say "Objective: shorter lead times", and a glossary explains every label.
        elsewhere.stream()
                .map(found -> requireNonNull(found.value()))
                .filter(value -> value.text().length() <= 25
                        && !EmptyMarkers.isNone(value.words())
                        && !EmptyMarkers.isNoLimit(value.words()))
                .forEach(value -> messages.warn(
                        value.address(),
                        value.shown() + " cannot be read as " + field.noun() + ", so it is not used."));
        List<SettingFinder.FoundSetting> guessed =
                filled(own, field, true).isEmpty() ? filled(shared, field, true) : filled(own, field, true);
        guessed.forEach(found -> found.label().reportGuess(found.labelCell().address(), messages));
        return guessed;
    }

    private static boolean fitsElsewhere(Label label, CellValue value) {
        return (SettingFinder.fits(label, value) && (value.text().length() <= 30 || label.field() == Field.EMAIL_TO))
                || (label.field() == Field.TIME_UNIT && value.words().matches("\\p{L}+"));
    }

    private static List<SettingFinder.FoundSetting> filled(
            List<SettingFinder.FoundSetting> all, Field field, boolean guesses) {
        return all.stream()
                .filter(found ->
                        found.label().field() == field && found.label().isGuess() == guesses && found.value() != null)
                .toList();
    }
}
