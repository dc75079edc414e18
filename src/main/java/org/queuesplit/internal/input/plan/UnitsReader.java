package org.queuesplit.internal.input.plan;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.station.StationDraft;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;

/** Settles a plan's time unit, and reads the settings that convert other units to it. */
final class UnitsReader {
    /** A bare Interval of this or more is in minutes, since nobody counts arrivals over 15 or 30 hours. */
    private static final double MIN_BARE_MINUTES = 5;

    private static final double MAX_CLOCK_HOURS = 4;

    private final FieldReader values;
    private final SettingsReader settings;
    private final Messages messages;
    private final Map<Field, Double> workingTime;
    private final Optional<UnitOfTime> given;
    private final PlanUnits units;

    /** Takes the arrivals of the job types, if the plan has any. */
    UnitsReader(
            StationTable table,
            Optional<TwoColumnTable> types,
            FieldReader values,
            SettingsReader settings,
            Messages messages) {

        this.values = values;
        this.settings = settings;
        this.messages = messages;
        workingTime = settings.peekWorkingTime();
        dropNeedlessGuesses();
        given = settings.choice(
                Field.TIME_UNIT,
                ChoiceParser::timeUnit,
                "second, minute, hour, shift, day, week or another single word");
        PlanUnits hourly = new PlanUnits(
                UnitOfTime.HOUR,
                null,
                settings.peek(Field.INTERVAL).flatMap(this::interval).orElse(null),
                new WorkingTime(workingTime));
        units = given.map(unit ->
                        hourly.in(hourly.resolve(unit), settings.places().get(Field.TIME_UNIT)))
                .orElseGet(() -> new TimeUnitChoice(table, types, values, settings, messages).choose(hourly));
    }

    PlanUnits units() {
        return units;
    }

    /** A label that does not say what its hours are per yields to those that do. */
    private void dropNeedlessGuesses() {
        for (Field field : List.copyOf(workingTime.keySet())) {
            Label label = settings.peek(field).orElseThrow().label();
            if (label.isGuess()
                    && LabelWords.of(label.text()).perTime() == null
                    && !Double.isNaN(new WorkingTime(workingTime).implied(field))) {
                workingTime.remove(field);
            }
        }
    }

    private Optional<UnitOfTime> interval(FoundSetting found) {
        CellValue cell = requireNonNull(found.value());
        Quantity length = values.trial(PlanUnits.hourly()).quantity(cell, found.label());
        if (length == null) {
            return cell.looksNumeric()
                    ? Optional.empty()
                    : ChoiceParser.timeUnit(cell).filter(UnitOfTime::isKnown);
        }
        UnitOfTime.Written written = length.unit();
        UnitOfTime unit = written != null
                ? written.unit()
                : length.value() >= MIN_BARE_MINUTES ? UnitOfTime.MINUTE : given.orElse(UnitOfTime.HOUR);
        UnitOfTime span = new UnitOfTime(unit.name(), unit.count() * length.value());
        // "Interval 09:30" says when it starts.
        return length.value() > 0
                        && !length.isPercent()
                        && (written == null || !written.isRate())
                        && !(cell.format().isClock() && span.hours() > MAX_CLOCK_HOURS)
                ? Optional.of(
                        span.name().equals("second") && span.count() % 60 == 0
                                ? new UnitOfTime("minute", span.count() / 60)
                                : span)
                : Optional.empty();
    }

    /** Gives a plan its unit. Call it when all rates and times have been read, since only what they needed counts. */
    void finish(Plan.Builder plan) {
        plan.timeUnit(name());
        WorkingTime.Route hours = units.workingTime().route(units.unit(), UnitOfTime.HOUR);
        Set<Field> needed = Set.copyOf(values.conversions());
        for (Field field : WorkingTime.FIELDS) {
            boolean isSureDay = field == Field.HOURS_PER_DAY
                    && settings.peek(field)
                            .filter(found -> found.label().isSure())
                            .isPresent();
            if (needed.contains(field) || hours.settings().contains(field) || isSureDay) {
                settings.number(field).ifPresent(value -> checkAgreement(field, value));
            } else {
                settings.withoutEffect(field, "not needed, since no unit is converted with it");
            }
        }
        if (settings.places().containsKey(Field.HOURS_PER_DAY)) {
            Optional.ofNullable(workingTime.get(Field.HOURS_PER_DAY)).ifPresent(plan::hoursPerDay);
        }
        if (hours.exists() && !units.unit().equals(UnitOfTime.HOUR)) {
            plan.hoursPerTimeUnit(hours.ratio());
        }
        if (needed.contains(Field.INTERVAL)) {
            settings.read(Field.INTERVAL, this::interval, Object::equals).ifPresent(this::reportBareInterval);
        } else {
            settings.withoutEffect(Field.INTERVAL, "");
        }
    }

    private void reportBareInterval(UnitOfTime interval) {
        FoundSetting found = settings.peek(Field.INTERVAL).orElseThrow();
        Quantity length = values.quantity(found.value(), found.label());
        if (length != null && length.unit() == null) {
            messages.add(
                    Warning.INTERVAL_WITHOUT_UNIT,
                    found.place(),
                    EnglishText.amount(interval.count(), interval.name()));
        }
    }

    private void checkAgreement(Field field, double value) {
        double implied = units.workingTime().implied(field);
        if (Math.abs(implied - value) > 0.02 * value && values.conversions().contains(field)) {
            messages.add(
                    Warning.WORKING_TIMES_DIFFER,
                    settings.places().get(field),
                    field.label(),
                    figure(value),
                    figure(implied));
        }
    }

    /** Warns of limits and period totals that follow the total's unit, where the speeds beside them are per another. */
    void reportBareRates(List<StationDraft> drafts, Optional<TwoColumnTable> periods) {
        boolean differs = drafts.stream()
                .limit(1)
                .map(draft -> draft.values().get(Field.SERVICE_RATE))
                .anyMatch(rate ->
                        rate != null && rate.unit() != null && !rate.unit().equals(units.unit()));
        if (!isAdopted() || !differs) {
            return;
        }
        FieldReader trial = values.trial(units);
        Map<Field, Stream<FieldReader.Value>> rates = new EnumMap<>(Field.class);
        Stream.of(Field.MIN_ARRIVALS, Field.MAX_ARRIVALS)
                .forEach(field -> rates.put(
                        field, drafts.stream().map(draft -> draft.values().get(field))));
        periods.ifPresent(sheet ->
                rates.put(Field.PERIOD_TOTAL, sheet.values().map(cell -> trial.read(cell, sheet.label()))));
        rates.forEach((field, all) -> all.filter(
                        value -> value != null && value.unit() == null && !value.isShare() && value.number() > 0)
                .findFirst()
                .ifPresent(bare -> messages.add(
                        Warning.LIMIT_WITHOUT_UNIT, bare.cell().address(), field.noun(), values.bareUnit(field))));
    }

    /** Returns whether bare times, which a planner may have meant in hours, are in the unit of the total. */
    boolean isAdopted() {
        return given.isEmpty() && !units.unit().equals(UnitOfTime.HOUR);
    }

    /** A word such as "Tag" under Time unit stays as typed in JSON, as scripts expect. */
    PlanInput.JsonUnit jsonUnit() {
        if (isJsonInHours()) {
            return new PlanInput.JsonUnit(
                    "hour",
                    units.workingTime().route(units.unit(), UnitOfTime.HOUR).ratio());
        }
        Optional<String> word = settings.peek(Field.TIME_UNIT)
                .filter(found -> !found.label().isInferred() && given.isPresent())
                .map(found -> requireNonNull(found.value()).words().toLowerCase(Locale.ROOT))
                .filter(text -> text.matches("\\p{L}+"));
        List<String> english = Vocabulary.words("unit." + units.unit().name(), "en");
        return new PlanInput.JsonUnit(
                word.filter(text -> !english.contains(text)
                                && !english.contains(Spelling.singular(text))
                                && values.conversions().isEmpty()
                                && UnitOfTime.known(Spelling.fold(text)) != null
                                && !units.unit().equals(units.interval()))
                        .map(Spelling::singular)
                        .orElse(name()),
                1);
    }

    private String name() {
        return given.isPresent() ? units.unit().toString() : units.unit().spoken();
    }

    /** Without a Time unit, JSON is in hours wherever a clock or Hours per day converts to them. */
    private boolean isJsonInHours() {
        boolean isKnownDay = units.unit().name().equals("day")
                && workingTime.containsKey(Field.HOURS_PER_DAY)
                && settings.peek(Field.HOURS_PER_DAY)
                        .filter(found -> found.label().isSure()
                                || Spelling.key(found.label().text()).equals("workinghours"))
                        .isPresent();
        return isAdopted() && (units.unit().isFixed() || isKnownDay);
    }
}
