package org.queuesplit.internal.input.guess;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.setting.SettingChoice;
import org.queuesplit.internal.input.guess.table.Load;
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.reading.UnitColumn;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Warning;

/**
 * Chooses the unit of a plan: its Time unit, or else that of its total, or of the arrivals that add up to it, or of its
 * speeds.
 *
 * @param types the arrivals of the job types, if the plan has any
 */
record TimeUnitChoice(
        StationTable table,
        Optional<TwoColumnTable> types,
        FieldReader values,
        SettingChoice settings,
        Messages messages) {
    /** A bare Interval of this or more is in minutes, since nobody counts arrivals over 15 or 30 hours. */
    private static final double MIN_BARE_MINUTES = 5;

    private static final double MAX_CLOCK_HOURS = 4;

    PlanUnits choose() {
        Map<Field, Double> times = settings.workingTime();
        for (Field field : List.copyOf(times.keySet())) {
            Label label = settings.first(field).orElseThrow().label();
            // A label that does not say what its hours are per yields to those that do.
            if (label.isGuess()
                    && LabelWords.of(label.text()).perTime() == null
                    && !Double.isNaN(new WorkingTime(times).implied(field))) {
                times.remove(field);
            }
        }
        Optional<FoundSetting> named = settings.first(Field.TIME_UNIT);
        Optional<UnitOfTime> given =
                named.map(found -> values.current(found.value())).flatMap(ChoiceParser::timeUnit);
        PlanUnits hourly = new PlanUnits(
                UnitOfTime.HOUR,
                null,
                settings.first(Field.INTERVAL)
                        .flatMap(found -> interval(found, given))
                        .orElse(null),
                new WorkingTime(times));
        return given.map(unit ->
                        hourly.in(hourly.resolve(unit), named.orElseThrow().place()))
                .orElseGet(() -> adopt(hourly));
    }

    private Optional<UnitOfTime> interval(FoundSetting found, Optional<UnitOfTime> given) {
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

    /** Returns the units of a plan that has no Time unit, given what they would be in hours. */
    private PlanUnits adopt(PlanUnits hourly) {
        Optional<FoundSetting> total = settings.first(Field.TOTAL);
        boolean hasArrivals = total.isPresent() || table.columns().position(Field.CURRENT_ARRIVALS) >= 0;
        Optional<UnitOfTime> ofTotal = writtenUnit(total)
                .map(hourly::resolve)
                .or(() -> Optional.ofNullable(hasArrivals ? hourly.interval() : null));
        Optional<UnitOfTime> ofSpeeds = unitOfSpeeds();
        CellAddress place =
                total.map(FoundSetting::place).orElseGet(() -> table.columns().place());
        if (ofTotal.isPresent()) {
            PlanUnits own = hourly.in(ofTotal.get().hours() == 1 ? UnitOfTime.HOUR : ofTotal.get(), place);
            return ofSpeeds.isPresent() ? own : besideBareSpeeds(own, hourly);
        }
        if (ofSpeeds.isEmpty()) {
            return hourly;
        }
        PlanUnits theirs = hourly.in(ofSpeeds.get(), speedLabelCell());
        boolean convertsToHours = hourly.lengthOf(ofSpeeds.get()).exists();
        if (!hasArrivals && !convertsToHours) {
            return theirs;
        }
        if (total.isPresent()
                && (areRates() || !ofSpeeds.get().isFixed())
                && (!convertsToHours || (!total.get().label().isSure() && fitsBetter(theirs, hourly)))) {
            messages.add(Warning.TOTAL_IN_UNIT_OF_SPEEDS, place, ofSpeeds.get().spoken());
            return theirs;
        }
        return hourly;
    }

    /** Returns the unit that the total names, or without a total that of the job types or of Current arrivals. */
    private Optional<UnitOfTime> writtenUnit(Optional<FoundSetting> total) {
        if (total.isPresent()) {
            return unitOf(
                    List.of(requireNonNull(total.get().value())), total.get().label());
        }
        int current = table.columns().position(Field.CURRENT_ARRIVALS);
        return types.flatMap(found -> unitOf(found.values().toList(), found.label()))
                .or(() -> Optional.ofNullable(table.columns().used().get(current))
                        .flatMap(label -> unitOf(table.cells(current), label)));
    }

    private Optional<UnitOfTime> unitOfSpeeds() {
        int first = table.lines().isEmpty() ? -1 : table.lines().get(0);
        return unitOf(
                table.cells(table.columns().speedPosition()),
                UnitColumn.withLineUnit(table, table.columns().speed(), first, new Messages()));
    }

    /** Speeds without a unit follow the total, unless only hours give a plausible load. */
    private PlanUnits besideBareSpeeds(PlanUnits ofTotal, PlanUnits hourly) {
        String speed = quote(table.columns().speed().text());
        String inHours = areRates() ? "per hour" : "in hours";
        if (fitsBetter(hourly, ofTotal)) {
            messages.add(
                    Warning.SPEEDS_TAKEN_IN_HOURS,
                    speedLabelCell(),
                    speed,
                    inHours,
                    ofTotal.unit().spoken(),
                    percent(load(ofTotal)));
            return hourly;
        }
        if (!ofTotal.unit().equals(UnitOfTime.HOUR) && Load.isPlausible(load(hourly))) {
            messages.add(
                    Warning.SPEEDS_IN_UNIT_OF_TOTAL,
                    speedLabelCell(),
                    speed,
                    ofTotal.unit().spoken(),
                    inHours);
        }
        return ofTotal;
    }

    private boolean areRates() {
        return table.columns().speed().field() == Field.SERVICE_RATE;
    }

    private CellAddress speedLabelCell() {
        return table.columns().place(table.columns().speedPosition());
    }

    /** Returns the unit of the first of some cells, if that or its label names one. */
    private Optional<UnitOfTime> unitOf(List<CellValue> cells, Label label) {
        FieldReader trial = values.trial(PlanUnits.hourly());
        return cells.stream()
                .limit(1)
                .map(cell -> trial.quantity(cell, label))
                .filter(quantity -> quantity != null && !quantity.isPercent())
                .map(Quantity::unit)
                .filter(Objects::nonNull)
                .map(UnitOfTime.Written::unit)
                .findFirst();
    }

    private boolean fitsBetter(PlanUnits one, PlanUnits other) {
        if (one.unit().equals(other.unit())) {
            return false;
        }
        double load = load(one);
        return Load.isAbsurd(load(other)) && !Load.isAbsurd(load) && load < 1;
    }

    private double load(PlanUnits tried) {
        StationSpeeds speeds = StationSpeeds.of(table, values, tried);
        double total = settings.number(Field.TOTAL, tried);
        return (Double.isNaN(total) && types.isPresent()
                        ? ReadingGuess.sum(types.get().values(), types.get().label(), values.trial(tried))
                        : total)
                / (table.columns().speed().isStationRate()
                                || (LabelWords.of(table.columns().speed().text())
                                                .isWhole()
                                        && !table.columns().speed().isSure())
                        ? speeds.capacityAsWhole()
                        : speeds.capacity());
    }
}
