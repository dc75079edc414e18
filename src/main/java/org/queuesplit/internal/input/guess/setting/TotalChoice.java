package org.queuesplit.internal.input.guess.setting;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;

import java.util.Collections;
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
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.WorkingTime;

/** Chooses among the settings that may be the total, where no label says so beyond doubt. */
record TotalChoice(StationTable table, FormulaSources sources, FieldReader values) {
    private static final WordSet PAST = new WordSet("past");

    List<FoundSetting> likeliest(List<FoundSetting> all) {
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
                .collect(Collectors.toMap(
                        found -> found, found -> sources.of(Stream.of(requireNonNull(found.value())))));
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
        List<FoundSetting> present = recent.size() > 1 ? prefer(recent, this::isOfTheRightSize) : recent;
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

    /** Tells "Flights per hour" from "Passengers per hour" by what the stations could do, at the usual working time. */
    boolean isOfTheRightSize(FoundSetting total) {
        PlanUnits usual = new PlanUnits(UnitOfTime.HOUR, null, null, WorkingTime.usual());
        FieldReader.Value value = values.trial(usual).read(total.value(), total.label());
        if (value == null || value.unit() == null || table.columns().speed().unit() == null) {
            return true;
        }
        StationSpeeds speeds = StationSpeeds.of(table, values, usual);
        return speeds.capacities(table, values.trial(usual), true)
                .anyMatch(capacity -> !(value.number() < 0.1 * capacity || value.number() > 4 * capacity));
    }
}
