package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Optional;
import java.util.Set;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;

/** Reads the settings that name a plan's time unit and convert other units to it. */
record UnitsReader(PlanUnits units, FieldReader values, SettingsReader settings, Messages messages) {
    /** Gives a plan its unit. Call it when all rates and times have been read, since only what they needed counts. */
    void finish(Plan.Builder plan) {
        boolean isGiven = settings.choice(
                        Field.TIME_UNIT,
                        ChoiceParser::timeUnit,
                        "second, minute, hour, shift, day, week or another single word")
                .isPresent();
        plan.timeUnit(isGiven ? units.unit().toString() : units.unit().spoken());
        WorkingTime.Route hours = units.workingTime().route(units.unit(), UnitOfTime.HOUR);
        Set<Field> needed = Set.copyOf(values.conversions());
        for (Field field : WorkingTime.FIELDS) {
            boolean isSureDay = field == Field.HOURS_PER_DAY
                    && settings.first(field)
                            .filter(found -> found.label().isSure())
                            .isPresent();
            if (needed.contains(field) || hours.settings().contains(field) || isSureDay) {
                settings.number(field).ifPresent(value -> checkAgreement(field, value));
            } else {
                settings.withoutEffect(field, "not needed, since no unit is converted with it");
            }
        }
        if (settings.places().containsKey(Field.HOURS_PER_DAY)) {
            Optional.ofNullable(units.workingTime().values().get(Field.HOURS_PER_DAY))
                    .ifPresent(plan::hoursPerDay);
        }
        if (hours.exists() && !units.unit().equals(UnitOfTime.HOUR)) {
            plan.hoursPerTimeUnit(hours.ratio());
        }
        if (needed.contains(Field.INTERVAL)) {
            settings.read(
                            Field.INTERVAL,
                            found -> Optional.ofNullable(values.quantity(found.value(), found.label()))
                                    .or(() -> Optional.of(new Quantity(
                                            1,
                                            new UnitOfTime.Written(requireNonNull(units.interval()), false),
                                            false))),
                            Object::equals)
                    .filter(length -> length.unit() == null)
                    .ifPresent(bare -> messages.add(
                            Warning.INTERVAL_WITHOUT_UNIT,
                            settings.places().get(Field.INTERVAL),
                            EnglishText.amount(
                                    requireNonNull(units.interval()).count(),
                                    units.interval().name())));
        } else {
            settings.withoutEffect(Field.INTERVAL, "");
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
}
