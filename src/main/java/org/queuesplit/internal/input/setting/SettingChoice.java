package org.queuesplit.internal.input.setting;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Warning;

/** Chooses among the labels that may mean one setting: the surest first, and the plan's own sheet before the others. */
public final class SettingChoice {
    private static final WordSet PAST = new WordSet("past");

    /** A longer text on another sheet is an explanation, and no value. */
    private static final int MAX_VALUE_LENGTH = 25;

    private final List<FoundSetting> own;
    private final List<FoundSetting> shared;
    private final List<FoundSetting> reports;
    private final StationTable table;
    private final FormulaSources sources;

    public SettingChoice(
            List<FoundSetting> own, List<FoundSetting> shared, StationTable table, List<LabelledGrid> grids) {
        // A formula that reads our results reports on them. Only a plan that has no other total needs it as an input.
        boolean hasOwnTotal = Stream.concat(own.stream(), shared.stream())
                .anyMatch(found -> found.field() == Field.TOTAL
                        && found.value() != null
                        && value(found).looksNumeric()
                        && !isFromResults(found));
        Predicate<FoundSetting> isInput =
                found -> !isFromResults(found) || (found.field() == Field.TOTAL && !hasOwnTotal);
        this.own = own.stream().filter(isInput).toList();
        this.shared = shared.stream().filter(isInput).toList();
        reports = Stream.concat(own.stream(), shared.stream())
                .filter(isInput.negate())
                .toList();
        this.table = table;
        sources = new FormulaSources(grids);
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

    /** Returns those that count, which must agree. One that is not beyond doubt counts only if it passes the test. */
    List<FoundSetting> best(
            Field field,
            Predicate<FoundSetting> isReadable,
            Predicate<FoundSetting> isOfTheRightSize,
            Messages messages) {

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
                .filter(found -> !found.label().isSure() && found.value() != null && isReadable.test(found))
                .toList();
        others = field == Field.TOTAL ? likeliestTotals(others, isOfTheRightSize) : others;
        others = Candidates.surest(others, FoundSetting::label);
        return prefer(others, own::contains);
    }

    private List<FoundSetting> likeliestTotals(List<FoundSetting> all, Predicate<FoundSetting> isOfTheRightSize) {
        TableColumns columns = table.columns();
        Label current = columns.label(Field.CURRENT_ARRIVALS);
        boolean isGivenByStation = current != null
                && current.isSure()
                && columns.speed().isSure()
                && !WordRole.SHARE.isIn(current.text())
                && table.cells(columns.position(Field.CURRENT_ARRIVALS)).stream()
                        .noneMatch(cell -> cell.format().isPercent());
        Set<CellAddress> speeds = table.cells(columns.speedPosition()).stream()
                .map(CellValue::address)
                .collect(Collectors.toSet());
        Map<FoundSetting, Set<CellAddress>> fedBy = all.stream()
                .distinct()
                .collect(Collectors.toMap(found -> found, found -> sources.of(Stream.of(value(found)))));
        // What is worked out from the speeds is capacity, whatever it is called.
        List<FoundSetting> totals = all.stream()
                .filter(found -> !found.label().isInferred()
                        || (Collections.disjoint(requireNonNull(fedBy.get(found)), speeds)
                                && !(isGivenByStation && found.label().isGuess())))
                .toList();
        LabelWords speed = LabelWords.of(columns.speed().text());
        Predicate<FoundSetting> countsTheSame = found -> Stream.concat(
                        found.cells().stream(), found.notes().stream().limit(1))
                .map(cell -> LabelWords.of(cell.words()))
                .anyMatch(label ->
                        label.namesOneOf(columns.speed().field() == Field.SERVICE_RATE ? speed.head() : speed.per()));
        totals = prefer(
                totals,
                countsTheSame.or(found -> !WordRole.ASIDE.isIn(found.label().text())));
        List<FoundSetting> recent =
                prefer(totals, found -> words(found).stream().noneMatch(PAST::contains));
        List<FoundSetting> present = recent.size() > 1 ? prefer(recent, isOfTheRightSize) : recent;
        Optional<UnitOfTime> ofSpeeds = Optional.ofNullable(columns.speed().unit())
                .filter(UnitOfTime.Written::isRate)
                .map(UnitOfTime.Written::unit);
        // The planner who works out the peak hour, or the sum of the channels, plans for that.
        List<FoundSetting> derived = present.stream()
                .filter(found -> present.stream()
                                .anyMatch(source ->
                                        requireNonNull(fedBy.get(found)).contains(source.place())
                                                && isSameThing(found, source, ofSpeeds))
                        && present.stream()
                                .noneMatch(later ->
                                        requireNonNull(fedBy.get(later)).contains(found.place())
                                                && isSameThing(later, found, ofSpeeds)))
                .toList();
        if (!derived.isEmpty()) {
            return derived;
        }
        List<FoundSetting> best = Candidates.surest(
                prefer(
                        present,
                        found -> found.label().unit() != null
                                || !found.label().isGuess()
                                || (found.label().certainty() == Certainty.VAGUE
                                        && WordRole.ARRIVAL.isIn(found.label().text()))),
                FoundSetting::label);
        best = prefer(best, countsTheSame);
        best = prefer(
                best,
                found -> ofSpeeds.isPresent()
                        && Optional.ofNullable(found.label().unit())
                                .map(UnitOfTime.Written::unit)
                                .equals(ofSpeeds));
        best = prefer(best, found -> !WordRole.SPEED.isIn(found.label().text()));
        return prefer(
                prefer(
                        best,
                        found -> found.label().certainty() == Certainty.VAGUE
                                || WordRole.TOTAL.isIn(found.label().text())),
                found -> !found.labelCell().address().equals(found.place()));
    }

    /** "Orders per year", worked out from those per day, says nothing new, and "Returns per day" is something else. */
    private static boolean isSameThing(FoundSetting derived, FoundSetting source, Optional<UnitOfTime> ofSpeeds) {
        UnitOfTime.Written unit = derived.label().unit();
        LabelWords words = LabelWords.of(derived.label().text());
        return (unit == null
                        || unit.equals(source.label().unit())
                        || source.label().unit() == null
                        || length(unit) < length(source.label().unit())
                        || ofSpeeds.equals(Optional.of(unit.unit())))
                && (words.has(WordRole.ARRIVAL)
                        || words.has(WordRole.TOTAL)
                        || words.has(WordRole.NEED)
                        || words.head().isEmpty()
                        || words.namesOneOf(LabelWords.of(source.label().text()).head())
                        || (unit != null && !unit.equals(source.label().unit())));
    }

    private static double length(UnitOfTime.@Nullable Written unit) {
        return unit == null
                ? Double.NaN
                : WorkingTime.usual()
                        .with(Field.HOURS_PER_DAY, 9)
                        .route(unit.unit(), UnitOfTime.HOUR)
                        .ratio();
    }

    private static List<String> words(FoundSetting found) {
        return Spelling.allWords(Spelling.fold(found.label().text()));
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
}
