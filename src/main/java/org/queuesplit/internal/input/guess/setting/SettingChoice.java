package org.queuesplit.internal.input.guess.setting;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.Settings;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Warning;

/** Chooses among the labels that may mean one setting: the surest first, and the plan's own sheet before the others. */
public final class SettingChoice {

    /** A longer text on another sheet is an explanation, and no value. */
    private static final int MAX_VALUE_LENGTH = 25;

    private final List<FoundSetting> own;
    private final List<FoundSetting> shared;
    private final List<FoundSetting> reports;
    private final StationTable table;
    private final FormulaSources sources;
    private final FieldReader values;
    private @Nullable List<FoundSetting> totals;

    public SettingChoice(
            List<FoundSetting> own,
            List<FoundSetting> shared,
            StationTable table,
            FormulaSources sources,
            FieldReader values) {
        this.values = values;
        // A formula that reads our results reports on them. Only a plan that has no other total needs it as an input.
        boolean hasOwnTotal = Stream.concat(own.stream(), shared.stream())
                .anyMatch(found -> found.field() == Field.TOTAL
                        && found.value() != null
                        && value(found).looksNumeric()
                        && !isFromResults(found));
        Predicate<FoundSetting> isInput = found ->
                !isFromResults(found) || isPinned(found, table) || (found.field() == Field.TOTAL && !hasOwnTotal);
        this.own = own.stream().filter(isInput).toList();
        this.shared = shared.stream().filter(isInput).toList();
        reports = Stream.concat(own.stream(), shared.stream())
                .filter(isInput.negate())
                .toList();
        this.table = table;
        this.sources = sources;
    }

    /** Names the formulas under a setting's label that are left out, since they read our results. */
    public void reportResults(Messages messages) {
        Set<CellAddress> named = new HashSet<>();
        for (FoundSetting found : reports) {
            if (!found.label().isGuess() && named.add(value(found).address())) {
                messages.add(
                        Warning.SETTING_READS_RESULTS,
                        value(found).address(),
                        quote(found.label().text()),
                        found.field().noun());
            }
        }
    }

    /** Returns all labels of a field, filled or not. */
    Stream<FoundSetting> all(Field field) {
        return Stream.concat(own.stream(), shared.stream()).filter(found -> found.field() == field);
    }

    private static boolean isPinned(FoundSetting found, StationTable table) {
        LabelledGrid grid = table.view().grid();
        return found.value() != null
                && (grid.isPinned(found.place(), Pin.Kind.VALUE)
                        || grid.isPinned(found.labelCell().address(), Pin.Kind.LABEL));
    }

    /** Returns the first setting of a field that counts and has a value. */
    public Optional<FoundSetting> first(Field field) {
        if (field == Field.TOTAL && totals == null) {
            totals = best(field, new Messages());
        }
        return (field == Field.TOTAL ? requireNonNull(totals) : best(field, new Messages()))
                .stream().filter(FoundSetting::isFilled).findFirst();
    }

    /** Returns its number in the given units, or NaN. */
    public double number(Field field, PlanUnits units) {
        return first(field).map(found -> number(found, units)).orElse(Double.NaN);
    }

    double number(FoundSetting found, PlanUnits units) {
        FieldReader.Value value = values.trial(units).read(found.value(), found.label());
        return value == null ? Double.NaN : value.number();
    }

    /** Returns the working times, such as Hours per day. */
    public Map<Field, Double> workingTime() {
        Map<Field, Double> times = new EnumMap<>(Field.class);
        WorkingTime.FIELDS.forEach(field -> times.put(field, number(field, PlanUnits.hourly())));
        times.values().removeIf(time -> Double.isNaN(time));
        return times;
    }

    /** Returns the settings of all fields but some. Call it once the units are settled. */
    public Settings settle(Set<Field> leftOut, Messages messages) {
        Map<Field, List<FoundSetting>> chosen = new EnumMap<>(Field.class);
        Map<CellAddress, List<Message>> doubts = new HashMap<>();
        List<FoundSetting> all = Stream.concat(own.stream(), shared.stream()).toList();
        all.stream()
                .map(FoundSetting::field)
                .distinct()
                .filter(field -> !leftOut.contains(field))
                .forEach(field -> chosen.put(field, best(field, messages)));
        SettingDoubts doubting = new SettingDoubts(this, new TotalChoice(table, sources, values));
        Stream.concat(
                        chosen.values().stream().flatMap(List::stream),
                        Stream.ofNullable(table.columns().sharedSpeed()))
                .forEach(found -> doubts.computeIfAbsent(found.place(), place -> new ArrayList<>())
                        .addAll(doubting.of(found)));
        return new Settings(
                chosen, all.stream().filter(found -> found.label().isSure()).toList(), doubts);
    }

    /** Returns those that count, which must agree. */
    private List<FoundSetting> best(Field field, Messages messages) {
        List<FoundSetting> pinned = prefer(
                prefer(all(field).filter(found -> isPinned(found, table)).toList(), this::isOnNoSheet), own::contains);
        if (!pinned.isEmpty()) {
            CellValue used = value(pinned.get(0));
            all(field)
                    .filter(found -> found.label().isSure()
                            && found.isFilled()
                            && !value(found).shown().equals(used.shown())
                            && !pinned.contains(found))
                    .forEach(other -> messages.add(
                            Warning.SETTING_OVERRULED,
                            other.place(),
                            field.noun(),
                            value(other).shown(),
                            used.shown(),
                            used.address()));
            return pinned;
        }
        List<FoundSetting> oee = all(field)
                .filter(found -> found.label().isOee()
                        && found.value() != null
                        && found.value().looksNumeric())
                .toList();
        if (!oee.isEmpty()
                && (oee.stream().anyMatch(own::contains) || sure(own, field).isEmpty())) {
            return prefer(oee, own::contains);
        }
        List<FoundSetting> here = sure(own, field);
        List<FoundSetting> elsewhere = sure(shared, field);
        List<FoundSetting> fitting = elsewhere.stream()
                .filter(found -> fitsElsewhere(found.label(), value(found)))
                .toList();
        if (!here.isEmpty()) {
            CellValue used = value(here.get(0));
            fitting.stream()
                    .map(SettingChoice::value)
                    .filter(other -> !other.shown().equalsIgnoreCase(used.shown()))
                    .findFirst()
                    .ifPresent(other -> messages.add(
                            Warning.SETTING_ON_TWO_SHEETS,
                            used.address(),
                            field.noun(),
                            used.shown(),
                            other.shown(),
                            other.address()));
            return here;
        }
        if (!fitting.isEmpty()) {
            return fitting;
        }
        // A cover sheet may well say "Objective: shorter lead times", and a glossary explains every label.
        elsewhere.stream()
                .map(SettingChoice::value)
                .filter(value -> value.text().length() <= MAX_VALUE_LENGTH
                        && !EmptyMarkers.isNone(value.words())
                        && !EmptyMarkers.isNoLimit(value.words()))
                .forEach(value ->
                        messages.add(Warning.SETTING_UNREADABLE, value.address(), value.shown(), field.noun()));
        List<FoundSetting> others = all(field)
                .filter(found -> !found.label().isSure() && found.value() != null && isReadable(found))
                .toList();
        others = field == Field.TOTAL ? new TotalChoice(table, sources, values).likeliest(others) : others;
        others = Candidates.surest(others, FoundSetting::label);
        return prefer(others, own::contains);
    }

    /** A value that the planner has set outright goes before one that they have pointed at. */
    private boolean isOnNoSheet(FoundSetting found) {
        return table.view().grid().file().grids().stream()
                .noneMatch(grid -> grid.name().equals(found.place().sheet()));
    }

    private static boolean isFromResults(FoundSetting found) {
        return found.value() != null && value(found).isFromResults();
    }

    private static CellValue value(FoundSetting found) {
        return requireNonNull(found.value());
    }

    private static boolean fitsElsewhere(Label label, CellValue value) {
        return (CellKinds.fits(label, value) && (value.text().length() <= 30 || label.field() == Field.EMAIL_TO))
                || (label.field() == Field.TIME_UNIT && value.words().matches("\\p{L}+"))
                // A rule that is left out could lead to advice that is worse than today, so an unknown one must be
                // refused.
                || (label.field().isRule()
                        && value.text().length() <= MAX_VALUE_LENGTH
                        && !EmptyMarkers.isNone(value.words()));
    }

    private static List<FoundSetting> sure(List<FoundSetting> all, Field field) {
        return all.stream()
                .filter(found -> found.field() == field && found.label().isSure() && found.value() != null)
                .toList();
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
                    || first(Field.TOTAL).stream()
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
                                all(Field.TARGET_WAIT)
                                        .filter(other -> other.labelCell().equals(found.labelCell())))
                        .allMatch(part -> values.trial(values.units()).read(part.value(), part.label()) != null)
                && (found.field() != Field.SERVICE_LEVEL
                        || first(Field.TARGET_WAIT).isPresent());
    }
}
