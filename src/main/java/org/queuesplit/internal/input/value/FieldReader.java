package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Reads cells as the values of fields: in the plan's time unit, and within each field's range. */
public final class FieldReader {
    /** Between 1 and this, a share could as well be a slip for more than 100%. */
    private static final double MIN_PERCENTAGE = 5;

    /**
     * A cell as the value of a field.
     *
     * @param isShare whether it is a share of the total, where a rate was allowed as well
     * @param unit the unit that it was written in, if any was named
     */
    public record Value(
            double number, boolean isShare, @Nullable UnitOfTime unit, CellValue cell) {}

    private final Map<CellValue, Double> numbersFromText = new HashMap<>();
    private final Spreadsheet file;
    private final QuantityParser quantities;
    private final Messages messages;
    private final NumberParser numbers;
    private final Set<Field> conversions = EnumSet.noneOf(Field.class);
    private PlanUnits units = PlanUnits.hourly();

    public FieldReader(Spreadsheet file, NumberParser numbers, Messages messages) {

        this.file = file;
        this.numbers = numbers;
        this.messages = messages;
        quantities = new QuantityParser(file, numbers);
    }

    public void convertTo(PlanUnits planUnits) {
        units = planUnits;
    }

    /** Returns a reader with the given units whose messages go elsewhere, to try a reading out. */
    public FieldReader trial(PlanUnits planUnits, Messages scratch) {
        FieldReader trial = new FieldReader(file, numbers, scratch);
        trial.units = planUnits;
        return trial;
    }

    /** Returns a reader with the given units whose messages are dropped. */
    public FieldReader trial(PlanUnits planUnits) {
        return trial(planUnits, new Messages());
    }

    public PlanUnits units() {
        return units;
    }

    /** Returns the name of the plan's unit. */
    public String unit() {
        return units.unit().spoken();
    }

    /** Returns how a value of a field is read where it names no unit, as in "in hours" or "as jobs per hour". */
    public String bareUnit(Field field) {
        return field.kind() == ValueKind.TIME ? "in " + EnglishText.plural(unit()) : "as jobs per " + unit();
    }

    /** Returns the settings that conversions have needed so far. After one has failed, that is all of them. */
    public Set<Field> conversions() {
        return conversions;
    }

    /** Returns a number as it is written, or null if the cell holds none. */
    public @Nullable Quantity quantity(@Nullable CellValue saved, Label label) {
        CellValue cell = current(saved);
        try {
            return cell == null || EmptyMarkers.isNone(cell.words())
                    ? null
                    : quantities.read(cell, label).orIn(label.unit());
        } catch (BadValueException e) {
            return null;
        }
    }

    /** Returns the unit in which a cell is read, as in "per hour" or "seconds"; empty if it holds no number or takes no unit. */
    public Optional<String> unitOf(CellValue cell, Label label) {
        Quantity quantity = trial(units).quantity(cell, label);
        ValueKind kind = label.field().kind();
        if (quantity == null || label.field() == Field.INTERVAL || (!kind.hasUnit() && kind != ValueKind.HOURS)) {
            return Optional.empty();
        }
        if (kind == ValueKind.HOURS
                && (cell.format().isClock() || cell.words().matches(".*\\d[-–:h].*|.*\\d ?[ap]m.*"))) {
            return Optional.of(
                    figure(
                                    quantity.value()
                                            * (quantity.unit() == null
                                                    ? 1
                                                    : quantity.unit().unit().hours()),
                                    3) + " hours");
        }
        if (kind == ValueKind.RATE_OR_SHARE && (quantity.isPercent() || label.isPercent())) {
            return Optional.of("share of the total");
        }
        UnitOfTime.Written written = quantity.unit();
        UnitOfTime bare = kind == ValueKind.HOURS
                ? UnitOfTime.HOUR
                : label.field().isCounted() && units.interval() != null ? units.interval() : units.unit();
        String unit = (written == null ? bare : units.resolve(written.unit())).spoken();
        return Optional.of(
                cell.format().isClock()
                        ? "clock time"
                        : kind == ValueKind.TIME || kind == ValueKind.HOURS ? EnglishText.plural(unit) : "per " + unit);
    }

    /** Returns the texts that were read as plain numbers. */
    public Map<CellValue, Double> numbersFromText() {
        return numbersFromText;
    }

    /** Returns the cell with its formula calculated, or null if it is empty. */
    public @Nullable CellValue current(@Nullable CellValue saved) {
        CellValue cell = saved == null || !saved.isFormula() ? saved : file.calculate(saved);
        if (cell != null && cell.caveat() != null) {
            messages.add(cell.caveat());
        }
        return cell;
    }

    /** Returns null for an empty cell, and for a bad one after noting the problem. */
    public @Nullable Value read(@Nullable CellValue saved, Label label) {
        CellValue cell = current(saved);
        Field field = label.field();
        if (cell == null || isNone(cell, field)) {
            return null;
        }
        try {
            Quantity quantity = quantities.read(cell, label);
            Value value = interpret(quantity, cell, label);
            if (value == null) {
                return null;
            }
            FieldRange.check(value.number(), cell, field);
            String shownWith = Spelling.fold(cell.format().words());
            if (field.kind().hasUnit()
                    && value.unit() == null
                    && !shownWith.isEmpty()
                    && shownWith.matches("\\p{L}[\\p{L}./ ]*")
                    && !UnitOfTime.isThing(shownWith)) {
                messages.add(
                        Warning.UNKNOWN_UNIT_IN_FORMAT,
                        null,
                        field.noun(),
                        quote(cell.format().words()),
                        bareUnit(field));
            }
            if (cell.type() == CellValue.Type.TEXT && quantity.unit() == null && !quantity.isPercent()) {
                numbersFromText.put(cell, quantity.value());
            }
            return value;
        } catch (BadValueException e) {
            messages.add(e.at(cell.address(), field));
            return null;
        }
    }

    /** Beside a service time in seconds, a bare time could be in seconds or in the plan's unit. Returns whether it is refused so. */
    public boolean refusesBare(Field field, Value time, @Nullable Value serviceTime) {
        boolean isOpen = time.unit() == null
                && time.number() > 0
                && serviceTime != null
                && serviceTime.unit() != null
                && !units.unit().equals(serviceTime.unit());
        if (isOpen) {
            messages.add(
                    Problem.UNIT_MISSING,
                    time.cell().address(),
                    field.label(),
                    time.cell().shown(),
                    field.label());
        }
        return isOpen;
    }

    /** Warns of a value without a unit in a column where others have one. */
    public void reportMixedUnits(Field field, List<Value> values) {
        if (values.stream()
                .anyMatch(value -> value.isShare()
                        || (value.unit() != null && !units.unit().equals(value.unit())))) {
            values.stream()
                    .filter(value -> value.unit() == null && !value.isShare() && value.number() > 0)
                    .findFirst()
                    .ifPresent(bare -> messages.add(
                            Warning.MIXED_UNITS,
                            bare.cell().address(),
                            field.noun(),
                            bare.cell().shown(),
                            bareUnit(field)));
        }
    }

    private boolean isNone(CellValue cell, Field field) {
        String text = cell.words();
        boolean zeroDiffers = field.isVariability()
                || field == Field.SERVERS
                || field == Field.WAITING_ROOM
                || (field == Field.MAX_ARRIVALS && text.equalsIgnoreCase("nil"));
        if (zeroDiffers && EmptyMarkers.couldMeanZero(text)) {
            messages.add(Warning.NONE_MAY_BE_ZERO, cell.address(), field.noun(), cell.shown(), field.whenEmpty());
        }
        return !text.isEmpty()
                && (EmptyMarkers.isNone(text)
                        || (EmptyMarkers.isNoLimit(text)
                                && (field.isUpperLimit()
                                        || (field == Field.MIN_ARRIVALS && !text.matches("(?i)∞|inf.*")))));
    }

    private @Nullable Value interpret(Quantity quantity, CellValue cell, Label label) throws BadValueException {
        ValueKind kind = label.field().kind();
        double number = quantity.value() + 0.0;
        UnitOfTime.Written own = quantity.unit();
        UnitOfTime.Written hours = own != null ? own : label.unit();
        if (kind == ValueKind.HOURS && hours != null) {
            return new Value(number * hours.unit().seconds() / 3600, false, null, cell);
        }
        if (own != null
                && label.field()
                        .conversion()
                        .filter(between -> between.smaller().equals(own.unit().name()))
                        .isPresent()) {
            return new Value(number, false, null, cell);
        }
        if ((own != null && !kind.hasUnit())
                || (quantity.isPercent()
                        && kind != ValueKind.SHARE
                        && kind != ValueKind.RATIO
                        && kind != ValueKind.RATE_OR_SHARE)) {
            throw new BadValueException(
                    Problem.NOT_A_PLAIN_NUMBER,
                    shown(cell, quantity),
                    own == null ? "a percentage" : "a time or a rate");
        }
        boolean isShareLimit = kind == ValueKind.RATE_OR_SHARE
                && label.field() != Field.CURRENT_ARRIVALS
                && label.field() != Field.TYPE_ARRIVALS
                && own == null
                && label.text().toLowerCase(Locale.ROOT).contains("share");
        if (kind == ValueKind.SHARE || isShareLimit) {
            return new Value(quantity.isPercent() ? number : share(number, cell, label), isShareLimit, null, cell);
        }
        boolean percent = own == null && (quantity.isPercent() || label.isPercent());
        if (kind == ValueKind.RATIO || (kind == ValueKind.RATE_OR_SHARE && percent)) {
            return new Value(
                    percent && !quantity.isPercent() ? number / 100 : number, kind != ValueKind.RATIO, null, cell);
        }
        return kind.hasUnit() ? converted(quantity, cell, label) : new Value(number, false, null, cell);
    }

    private static double share(double number, CellValue cell, Label label) throws BadValueException {
        if (number > 1 && number < MIN_PERCENTAGE && !label.isPercent()) {
            throw new BadValueException(Problem.SHARE_OR_PERCENT, cell.shown());
        }
        return number > 1 ? number / 100 : number;
    }

    private @Nullable Value converted(Quantity quantity, CellValue cell, Label label) throws BadValueException {
        boolean isRate = label.field().kind() != ValueKind.TIME;
        UnitOfTime.Written own = quantity.unit();
        if (own != null && own.isRate() != isRate) {
            throw new BadValueException(
                    Problem.RATE_OR_TIME,
                    shown(cell, quantity),
                    isRate
                            ? "a time, but must be a rate, such as 60 per hour."
                            : "a rate, but must be a time, such as 30 s.",
                    label.field().isSpeed() ? " Or call the column Service " + (isRate ? "time." : "rate.") : "");
        }
        UnitOfTime.Written written = own != null ? own : label.unit();
        if (own == null && written != null && written.isRate() && !isRate) {
            throw new BadValueException(Problem.LABEL_GIVES_RATE, quote(label.text()));
        }
        UnitOfTime unit =
                written != null ? units.resolve(written.unit()) : label.field().isCounted() ? units.interval() : null;
        if (unit == null) {
            return new Value(quantity.value() + 0.0, false, null, cell);
        }
        if (written == null || written.unit().isAnOccasion()) {
            conversions.add(Field.INTERVAL);
        }
        WorkingTime.Route length = units.lengthOf(unit);
        conversions.addAll(length.exists() ? length.settings() : WorkingTime.FIELDS);
        if (length.exists()) {
            return new Value(
                    (isRate ? quantity.value() / length.ratio() : quantity.value() * length.ratio()) + 0.0,
                    false,
                    unit,
                    cell);
        }
        String clash = "is " + (isRate ? "per " + unit.spoken() : "in " + EnglishText.plural(unit.spoken()))
                + ", but the plan's time unit is " + unit() + ". " + units.advice(unit);
        if (units.cell() == null || units.unit().isFixed()) {
            throw new BadValueException(Problem.UNIT_NOT_CONVERTIBLE, clash);
        }
        // One setting mends every station, so it is asked for once.
        if (!messages.hasProblemAt(units.cell())) {
            messages.add(
                    Problem.UNIT_NOT_CONVERTIBLE, units.cell(), label.field().noun(), clash);
        }
        messages.blame(cell.address());
        return null;
    }

    private String shown(CellValue cell, Quantity quantity) {
        return cell.type() == CellValue.Type.NUMBER && (quantity.unit() != null || quantity.isPercent())
                ? quote(file.displayed(cell))
                : cell.shown();
    }
}
