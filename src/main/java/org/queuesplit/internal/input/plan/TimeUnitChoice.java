package org.queuesplit.internal.input.plan;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.table.StationSpeeds;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.table.UnitColumn;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Warning;

/**
 * Chooses the unit of a plan that has no Time unit: that of its total, or of the arrivals that add up to it, or of its
 * speeds.
 *
 * @param types the arrivals of the job types, if the plan has any
 */
record TimeUnitChoice(
        StationTable table,
        Optional<TwoColumnTable> types,
        FieldReader values,
        SettingsReader settings,
        Messages messages) {
    /** Takes the plan's units as they would be in hours. */
    PlanUnits choose(PlanUnits hourly) {
        Optional<FoundSetting> total = settings.peek(Field.TOTAL);
        boolean hasArrivals = total.isPresent() || table.columns().position(Field.CURRENT_ARRIVALS) >= 0;
        Optional<UnitOfTime> ofTotal = writtenUnit(total)
                .map(hourly::resolve)
                .or(() -> Optional.ofNullable(hasArrivals ? hourly.interval() : null));
        Optional<UnitOfTime> ofSpeeds = unitOfSpeeds();
        CellAddress place = total.map(FoundSetting::place)
                .orElseGet(() -> table.columns().header().place());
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
        if (!ofTotal.unit().equals(UnitOfTime.HOUR) && StationSpeeds.isPlausible(load(hourly))) {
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
        return StationSpeeds.isAbsurd(load(other)) && load >= StationSpeeds.TOO_LOW && load < 1;
    }

    private double load(PlanUnits tried) {
        StationSpeeds speeds = StationSpeeds.of(table, values, tried);
        return settings.peekNumber(Field.TOTAL, tried)
                        .orElseGet(() -> types.map(found -> sum(found, tried)).orElse(Double.NaN))
                / (LabelWords.of(table.columns().speed().text()).isWhole()
                                && !table.columns().speed().isSure()
                        ? speeds.capacityAsWhole()
                        : speeds.capacity());
    }

    private double sum(TwoColumnTable arrivals, PlanUnits tried) {
        return arrivals.values()
                .map(cell -> values.trial(tried).read(cell, arrivals.label()))
                .filter(Objects::nonNull)
                .mapToDouble(FieldReader.Value::number)
                .sum();
    }
}
