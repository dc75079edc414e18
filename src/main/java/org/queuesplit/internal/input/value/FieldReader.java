package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellReader;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Reads cells as the values of fields: in the plan's time unit, and within each field's range. */
public final class FieldReader {
    /** Between 1 and this, a share could as well be a slip for more than 100%. */
    private static final double MIN_PERCENTAGE = 5;

    /**
     * @param isShare whether it is a share of the total, where a rate was allowed as well
     * @param unit the unit that it was written in, if any was named
     */
    public record Value(
            double number, boolean isShare, @Nullable UnitOfTime unit, CellValue entry) {}

    private final WorkbookFile book;
    private final CellReader entries;
    private final QuantityParser amounts;
    private final Messages messages;
    private final Set<Optional<UnitOfTime>> unitsSeen = new HashSet<>();
    private UnitOfTime unit = UnitOfTime.HOUR;
    private OptionalDouble hoursPerDay = OptionalDouble.empty();

    public FieldReader(WorkbookFile book, CellReader entries, NumberParser numerals, Messages messages) {
        this.book = book;
        this.entries = entries;
        this.messages = messages;
        amounts = new QuantityParser(entries, numerals);
    }

    public void convertTo(UnitOfTime planUnit, OptionalDouble hours) {
        unit = planUnit;
        hoursPerDay = hours;
    }

    public UnitOfTime unit() {
        return unit;
    }

    /** Returns the unit that every rate and time so far has named, if there is one and it is not convertible. */
    public Optional<UnitOfTime> sharedForeignUnit() {
        return unitsSeen.size() == 1
                ? unitsSeen.iterator().next().filter(seen -> Double.isNaN(seen.in(unit, hoursPerDay)))
                : Optional.empty();
    }

    /** Returns the entry with its formula calculated, or null if it is empty. */
    public @Nullable CellValue current(@Nullable CellValue saved) {
        CellValue entry = saved == null ? null : entries.current(saved.cell(), saved);
        if (entry != null && !entry.caveat().isEmpty()) {
            messages.warn(entry.address(), entry.caveat());
        }
        return entry;
    }

    /** Returns null for an empty cell, and for a bad one after noting the problem. */
    public @Nullable Value read(@Nullable CellValue saved, Label label) {
        CellValue entry = current(saved);
        Field field = label.field();
        if (entry == null || isNone(entry, field)) {
            return null;
        }
        try {
            Quantity amount = amounts.read(entry, label);
            Value value = interpret(amount, entry, label);
            check(value.number(), entry, field);
            if (book.kind() == FileKind.TEXT
                    && entry.type() == CellValue.Type.TEXT
                    && amount.unit() == null
                    && !amount.isPercent()
                    && entry.equals(entries.saved(entry.cell()))) {
                // In the workbook made from a text file, it should be a number that Excel can calculate with.
                entry.cell().setCellValue(amount.value());
            }
            return value;
        } catch (BadValueException e) {
            messages.problem(entry.address(), field.noun() + " " + e.getMessage());
            return null;
        }
    }

    private boolean isNone(CellValue entry, Field field) {
        String text = entry.words();
        boolean zeroDiffers = field.isVariability()
                || field == Field.SERVERS
                || (field == Field.MAX_ARRIVALS && text.equalsIgnoreCase("nil"));
        if (zeroDiffers && EmptyMarkers.couldMeanZero(text)) {
            messages.warn(
                    entry.address(),
                    field.noun() + " is " + entry.shown() + ", which is read as empty (" + field.whenEmpty()
                            + "). Type 0 if you mean 0.");
        }
        return !text.isEmpty()
                && (EmptyMarkers.isNone(text)
                        || (EmptyMarkers.isNoLimit(text)
                                && (field.isUpperLimit()
                                        || (field == Field.MIN_ARRIVALS && !text.matches("(?i)∞|inf.*")))));
    }

    private Value interpret(Quantity amount, CellValue entry, Label label) throws BadValueException {
        ValueKind kind = label.field().kind();
        double number = amount.value() + 0.0;
        UnitOfTime.Written own = amount.unit();
        if (kind == ValueKind.HOURS && own != null) {
            return new Value(number * own.unit().in(UnitOfTime.HOUR, OptionalDouble.empty()), false, null, entry);
        }
        if ((own != null && !kind.hasUnit())
                || (amount.isPercent()
                        && kind != ValueKind.SHARE
                        && kind != ValueKind.RATIO
                        && kind != ValueKind.RATE_OR_SHARE)) {
            throw new BadValueException("is " + shown(entry, amount) + ", but cannot be "
                    + (own == null ? "a percentage" : "a time or a rate") + ". Type a plain number.");
        }
        boolean isShareLimit = kind == ValueKind.RATE_OR_SHARE
                && label.field() != Field.CURRENT_ARRIVALS
                && own == null
                && label.text().toLowerCase(Locale.ROOT).contains("share");
        if (kind == ValueKind.SHARE || isShareLimit) {
            return new Value(amount.isPercent() ? number : share(number, entry, label), isShareLimit, null, entry);
        }
        boolean percent = own == null && (amount.isPercent() || label.isPercent());
        if (kind == ValueKind.RATIO || (kind == ValueKind.RATE_OR_SHARE && percent)) {
            return new Value(
                    percent && !amount.isPercent() ? number / 100 : number, kind != ValueKind.RATIO, null, entry);
        }
        return kind.hasUnit() ? converted(amount, entry, label) : new Value(number, false, null, entry);
    }

    private static double share(double number, CellValue entry, Label label) throws BadValueException {
        if (number > 1 && number < MIN_PERCENTAGE && !label.isPercent()) {
            throw new BadValueException(
                    "is " + entry.shown()
                            + ", which is more than 100% as a share and very little as a percentage. Type it with a percent sign.");
        }
        return number > 1 ? number / 100 : number;
    }

    private Value converted(Quantity amount, CellValue entry, Label label) throws BadValueException {
        boolean isRate = label.field().kind() != ValueKind.TIME;
        UnitOfTime.Written own = amount.unit();
        if (own != null && own.isRate() != isRate) {
            throw new BadValueException("is " + shown(entry, amount) + ", which is "
                    + (isRate
                            ? "a time, but must be a rate, such as 60 per hour."
                            : "a rate, but must be a time, such as 30 s.")
                    + (label.field().isSpeed() ? " Or call the column Service " + (isRate ? "time." : "rate.") : ""));
        }
        UnitOfTime.Written written = own != null ? own : label.unit();
        if (own == null && written != null && written.isRate() && !isRate) {
            throw new BadValueException(
                    "must be a time, but its label " + quote(label.text()) + " gives a rate. Correct the label.");
        }
        unitsSeen.add(Optional.ofNullable(written).map(UnitOfTime.Written::unit));
        double length = written == null ? 1 : written.unit().in(unit, hoursPerDay);
        if (written != null && Double.isNaN(length)) {
            boolean days = !Double.isNaN(written.unit().in(unit, OptionalDouble.of(1)));
            throw new BadValueException(
                    "is "
                            + (isRate
                                    ? "per " + written.unit()
                                    : "in " + EnglishText.plural(written.unit().toString()))
                            + ", but the plan's time unit is " + unit + ". "
                            + (days
                                    ? "Add the setting \"Hours per day\", with the working hours of one day."
                                    : "These cannot be converted; give all rates and times in one unit, and name it under Time unit."));
        }
        return new Value(
                (isRate ? amount.value() / length : amount.value() * length) + 0.0,
                false,
                written == null ? null : written.unit(),
                entry);
    }

    private void check(double number, CellValue entry, Field field) throws BadValueException {
        String rule = brokenRule(number, field);
        if (!rule.isEmpty()) {
            throw new BadValueException(
                    "is " + (entries.shape(entry).isPercent() ? percent(entry.number()) : entry.shown())
                            + ", but must be " + rule);
        }
    }

    private static String brokenRule(double number, Field field) {
        if (number < 0 || (number == 0 && field.isPositive())) {
            return (field.isPositive() ? "above 0." : "0 or more.")
                    + (field.isSpeed() && number == 0
                            ? " To close a station, give it 0 Servers."
                            : " Correct the number.");
        }
        if (field.kind() == ValueKind.SHARE && (number > 1 || (number == 1 && !field.isUpperLimit()))) {
            return field.isUpperLimit()
                    ? "at most 100%. Type it as 85% or 0.85."
                    : "below 100%, since some jobs always wait longer. Type it as 80% or 0.8.";
        }
        if (field.kind() == ValueKind.WHOLE && Math.abs(number - Math.rint(number)) > 1e-9) {
            return "a whole number."
                    + (field == Field.SERVERS
                            ? " For part-time staff, round it and adjust the service rate."
                            : " Round it.");
        }
        double most = switch (field) {
            case HOURS_PER_DAY -> 24;
            case SERVERS -> InputRanges.MAX_SERVERS;
            case K -> InputRanges.MAX_K;
            case CV -> Math.sqrt(InputRanges.MAX_K);
            case ARRIVAL_K -> 100;
            case REPLICATIONS -> 10_000;
            case SERVICE_TIME -> 1 / InputRanges.SMALLEST;
            default -> field.isUpperLimit() ? Double.MAX_VALUE : InputRanges.LARGEST;
        };
        if (!(number <= most)) {
            return "at most " + figure(most) + ". Check the number and its unit.";
        }
        return number > 0 && number < InputRanges.SMALLEST && !field.isVariability()
                ? "at least " + figure(InputRanges.SMALLEST) + ". Check the number and its unit."
                : "";
    }

    private String shown(CellValue entry, Quantity amount) {
        return entry.type() == CellValue.Type.NUMBER && (amount.unit() != null || amount.isPercent())
                ? quote(entries.displayed(entry))
                : entry.shown();
    }
}
