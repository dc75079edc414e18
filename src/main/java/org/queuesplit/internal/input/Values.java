package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Figures.percent;
import static org.queuesplit.internal.text.Words.quote;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.text.Words;
import org.queuesplit.internal.workbook.Book;
import org.queuesplit.internal.workbook.FileKind;

/** Reads cells as the values of fields: in the plan's time unit, and within each field's range. */
final class Values {
    /** Between 1 and this, a share could as well be a slip for more than 100%. */
    private static final double LEAST_PERCENTAGE = 5;

    /**
     * @param isShare whether it is a share of the total, where a rate was allowed as well
     * @param unit the unit that it was written in, if any was named
     */
    record Value(double number, boolean isShare, @Nullable Unit unit, Entry entry) {}

    private final Book book;
    private final Entries entries;
    private final Amounts amounts;
    private final Remarks remarks;
    private final Set<Optional<Unit>> unitsSeen = new HashSet<>();
    private Unit unit = Unit.HOUR;
    private OptionalDouble hoursPerDay = OptionalDouble.empty();

    Values(Book book, Entries entries, Numerals numerals, Remarks remarks) {
        this.book = book;
        this.entries = entries;
        this.remarks = remarks;
        amounts = new Amounts(entries, numerals);
    }

    void convertTo(Unit planUnit, OptionalDouble hours) {
        unit = planUnit;
        hoursPerDay = hours;
    }

    Unit unit() {
        return unit;
    }

    /** Returns the unit that every rate and time so far has named, if there is one and it is not convertible. */
    Optional<Unit> sharedForeignUnit() {
        return unitsSeen.size() == 1
                ? unitsSeen.iterator().next().filter(seen -> Double.isNaN(seen.in(unit, hoursPerDay)))
                : Optional.empty();
    }

    /** Returns the entry with its formula calculated, or null if it is empty. */
    @Nullable
    Entry current(@Nullable Entry saved) {
        Entry entry = saved == null ? null : entries.current(saved.cell(), saved);
        if (entry != null && !entry.caveat().isEmpty()) {
            remarks.warn(entry.place(), entry.caveat());
        }
        return entry;
    }

    /** Returns null for an empty cell, and for a bad one after noting the problem. */
    @Nullable
    Value read(@Nullable Entry saved, Label label) {
        Entry entry = current(saved);
        Field field = label.field();
        if (entry == null || isNone(entry, field)) {
            return null;
        }
        try {
            Amount amount = amounts.read(entry, label);
            Value value = interpret(amount, entry, label);
            check(value.number(), entry, field);
            if (book.kind() == FileKind.TEXT
                    && entry.type() == Entry.Type.TEXT
                    && amount.unit() == null
                    && !amount.isPercent()
                    && entry.equals(entries.saved(entry.cell()))) {
                // In the workbook made from a text file, it should be a number that Excel can calculate with.
                entry.cell().setCellValue(amount.value());
            }
            return value;
        } catch (BadValue e) {
            remarks.problem(entry.place(), field.noun() + " " + e.getMessage());
            return null;
        }
    }

    private boolean isNone(Entry entry, Field field) {
        String text = entry.words();
        boolean zeroDiffers = field.isVariability()
                || field == Field.SERVERS
                || (field == Field.MAX_ARRIVALS && text.equalsIgnoreCase("nil"));
        if (zeroDiffers && Marks.couldMeanZero(text)) {
            remarks.warn(
                    entry.place(),
                    field.noun() + " is " + entry.shown() + ", which is read as empty (" + field.whenEmpty()
                            + "). Type 0 if you mean 0.");
        }
        return !text.isEmpty()
                && (Marks.isNone(text)
                        || (Marks.isNoLimit(text)
                                && (field.isUpperLimit()
                                        || (field == Field.MIN_ARRIVALS && !text.matches("(?i)∞|inf.*")))));
    }

    private Value interpret(Amount amount, Entry entry, Label label) throws BadValue {
        Kind kind = label.field().kind();
        double number = amount.value() + 0.0;
        Unit.Written own = amount.unit();
        if (kind == Kind.HOURS && own != null) {
            return new Value(number * own.unit().in(Unit.HOUR, OptionalDouble.empty()), false, null, entry);
        }
        if ((own != null && !kind.hasUnit())
                || (amount.isPercent() && kind != Kind.SHARE && kind != Kind.RATIO && kind != Kind.RATE_OR_SHARE)) {
            throw new BadValue("is " + shown(entry, amount) + ", but cannot be "
                    + (own == null ? "a percentage" : "a time or a rate") + ". Type a plain number.");
        }
        boolean isShareLimit = kind == Kind.RATE_OR_SHARE
                && label.field() != Field.CURRENT_ARRIVALS
                && own == null
                && label.text().toLowerCase(Locale.ROOT).contains("share");
        if (kind == Kind.SHARE || isShareLimit) {
            return new Value(amount.isPercent() ? number : share(number, entry, label), isShareLimit, null, entry);
        }
        boolean percent = own == null && (amount.isPercent() || label.isPercent());
        if (kind == Kind.RATIO || (kind == Kind.RATE_OR_SHARE && percent)) {
            return new Value(percent && !amount.isPercent() ? number / 100 : number, kind != Kind.RATIO, null, entry);
        }
        return kind.hasUnit() ? converted(amount, entry, label) : new Value(number, false, null, entry);
    }

    private static double share(double number, Entry entry, Label label) throws BadValue {
        if (number > 1 && number < LEAST_PERCENTAGE && !label.isPercent()) {
            throw new BadValue(
                    "is " + entry.shown()
                            + ", which is more than 100% as a share and very little as a percentage. Type it with a percent sign.");
        }
        return number > 1 ? number / 100 : number;
    }

    private Value converted(Amount amount, Entry entry, Label label) throws BadValue {
        boolean isRate = label.field().kind() != Kind.TIME;
        Unit.Written own = amount.unit();
        if (own != null && own.isRate() != isRate) {
            throw new BadValue("is " + shown(entry, amount) + ", which is "
                    + (isRate
                            ? "a time, but must be a rate, such as 60 per hour."
                            : "a rate, but must be a time, such as 30 s.")
                    + (label.field().isSpeed() ? " Or call the column Service " + (isRate ? "time." : "rate.") : ""));
        }
        Unit.Written written = own != null ? own : label.unit();
        if (own == null && written != null && written.isRate() && !isRate) {
            throw new BadValue(
                    "must be a time, but its label " + quote(label.text()) + " gives a rate. Correct the label.");
        }
        unitsSeen.add(Optional.ofNullable(written).map(Unit.Written::unit));
        double length = written == null ? 1 : written.unit().in(unit, hoursPerDay);
        if (written != null && Double.isNaN(length)) {
            boolean days = !Double.isNaN(written.unit().in(unit, OptionalDouble.of(1)));
            throw new BadValue(
                    "is "
                            + (isRate
                                    ? "per " + written.unit()
                                    : "in " + Words.plural(written.unit().toString()))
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

    private void check(double number, Entry entry, Field field) throws BadValue {
        String rule = brokenRule(number, field);
        if (!rule.isEmpty()) {
            throw new BadValue("is " + (entries.shape(entry).isPercent() ? percent(entry.number()) : entry.shown())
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
        if (field.kind() == Kind.SHARE && (number > 1 || (number == 1 && !field.isUpperLimit()))) {
            return field.isUpperLimit()
                    ? "at most 100%. Type it as 85% or 0.85."
                    : "below 100%, since some jobs always wait longer. Type it as 80% or 0.8.";
        }
        if (field.kind() == Kind.WHOLE && Math.abs(number - Math.rint(number)) > 1e-9) {
            return "a whole number."
                    + (field == Field.SERVERS
                            ? " For part-time staff, round it and adjust the service rate."
                            : " Round it.");
        }
        double most = switch (field) {
            case HOURS_PER_DAY -> 24;
            case SERVERS -> Ranges.MOST_SERVERS;
            case K -> Ranges.MOST_K;
            case CV -> Math.sqrt(Ranges.MOST_K);
            case ARRIVAL_K -> 100;
            case REPLICATIONS -> 10_000;
            case SERVICE_TIME -> 1 / Ranges.SMALLEST;
            default -> field.isUpperLimit() ? Double.MAX_VALUE : Ranges.LARGEST;
        };
        if (!(number <= most)) {
            return "at most " + figure(most) + ". Check the number and its unit.";
        }
        return number > 0 && number < Ranges.SMALLEST && !field.isVariability()
                ? "at least " + figure(Ranges.SMALLEST) + ". Check the number and its unit."
                : "";
    }

    private String shown(Entry entry, Amount amount) {
        return entry.type() == Entry.Type.NUMBER && (amount.unit() != null || amount.isPercent())
                ? quote(entries.displayed(entry))
                : entry.shown();
    }
}
