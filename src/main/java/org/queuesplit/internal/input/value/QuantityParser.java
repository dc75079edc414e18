package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.delivery.functions.Parameter.RATE;
import static org.queuesplit.internal.input.label.WordRole.SHARE;

import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.Problem;

/** Reads one cell as a number, with the unit or the percent sign that its text or its format gives it. */
final class QuantityParser {
    private static final double SECONDS_PER_DAY = 86_400;
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?(?:[.,](\\d{1,9}))? ?(\\p{L}*)");
    private static final Pattern PART = Pattern.compile("\\G(\\d{1,9}(?:\\.\\d{1,2})?) ?(\\p{L}+)\\.?,? ?(?:and )?");

    private final Spreadsheet file;
    private final NumberParser numbers;

    QuantityParser(Spreadsheet file, NumberParser numbers) {
        this.file = file;
        this.numbers = numbers;
    }

    Quantity read(CellValue cell, Label label) throws BadValueException {
        return switch (cell.type()) {
            case NUMBER -> number(cell, label);
            case TEXT -> text(cell, label);
            case FLAG -> throw notANumber(cell, label);
            case ERROR -> throw new BadValueException(Problem.CELL_ERROR, cell.text());
            case UNKNOWN -> throw new BadValueException(Problem.FORMULA_WITHOUT_VALUE, cell.text());
        };
    }

    private Quantity number(CellValue cell, Label label) throws BadValueException {
        NumberFormat format = cell.format();
        boolean isTime = label.field().kind() == ValueKind.TIME || label.field().kind() == ValueKind.HOURS;
        if (format.isDate() && !(isTime && format.isClock() && cell.number() < 1)) {
            throw new BadValueException(Problem.VALUE_IS_A_DATE, file.day(cell));
        }
        if (!format.isClock()) {
            UnitOfTime.Written unit = format.words().isEmpty() ? null : UnitOfTime.parse(Spelling.fold(format.words()));
            return new Quantity(cell.number(), unit, format.isPercent());
        }
        if (!isTime) {
            throw new BadValueException(
                    Problem.VALUE_IS_A_CLOCK_TIME,
                    file.displayed(cell),
                    label.field() == Field.SERVICE_RATE ? ", or call the column Service time." : ".");
        }
        if (!format.hasSeconds() && clockOrder(label).equals("m:s")) {
            throw new BadValueException(Problem.CLOCK_IN_HOURS, file.displayed(cell));
        }
        // A day's fraction is not exact in binary; no clock shows more than microseconds.
        return Quantity.seconds(Math.rint(cell.number() * SECONDS_PER_DAY * 1e6) / 1e6);
    }

    static String withoutPlusMinus(String text) {
        return text.replaceFirst("^(±|\\+ ?/? ?-) ?", "");
    }

    private Quantity text(CellValue cell, Label label) throws BadValueException {

        String text = label.field().isUpperLimit()
                ? cell.text().replaceFirst("^(<=?|≤) ?", "")
                : label.field().isLowerLimit()
                        ? cell.text().replaceFirst("^(>=?|≥) ?", "")
                        : label.field().isUncertainty() ? withoutPlusMinus(cell.text()) : cell.text();
        OptionalInt open = label.field().kind() == ValueKind.HOURS || label.field() == Field.INTERVAL
                ? ClockSpan.minutes(Spelling.fold(text))
                : OptionalInt.empty();
        if (open.isPresent()) {
            int shortest = ClockSpan.shortest(Spelling.fold(text));
            if (shortest != open.getAsInt()) {
                throw new BadValueException(
                        Problem.HALF_OF_DAY_UNKNOWN,
                        cell.shown(),
                        NumberText.figure(shortest / 60.0),
                        NumberText.figure(open.getAsInt() / 60.0));
            }
            return Quantity.seconds(60.0 * open.getAsInt());
        }
        Matcher clock = CLOCK.matcher(Spelling.fold(text));
        if (clock.matches()) {
            return clock(clock, cell, label);
        }
        NumberParser.Numeral numeral = NumberParser.split(text);
        if (numeral == null) {
            throw notANumber(cell, label);
        }
        double value = numbers.value(numeral);
        if (Double.isNaN(value)) {
            double large = Math.max(numeral.withDot(), numeral.withComma());
            throw new BadValueException(
                    Problem.AMBIGUOUS_NUMBER,
                    cell.shown(),
                    NumberText.typed(large),
                    NumberText.typed(Math.min(numeral.withDot(), numeral.withComma())));
        }
        String rest = Spelling.fold(numeral.rest());
        if (rest.isEmpty()
                || UnitOfTime.isThing(rest)
                || (Spelling.allWords(Spelling.fold(label.text())).contains(rest)
                        && UnitOfTime.parse(rest) == null
                        && rest.length() > 1)) {
            return new Quantity(value, null, false);
        }
        if (rest.matches("%|percent|per cent|pct")
                || (label.field() == Field.PERCENTILE && rest.matches("(st|nd|rd|th)( percentile)?"))) {
            return new Quantity(value / 100, null, true);
        }
        UnitOfTime.Written unit =
                rest.matches("(\\d|k\\b|thousand|million|hundred|dozen).*") ? null : UnitOfTime.parse(rest);
        return unit != null ? new Quantity(value, unit, false) : compound(cell, label);
    }

    /** Reads "1 min 30 s". */
    private static Quantity compound(CellValue cell, Label label) throws BadValueException {
        String text = Spelling.fold(cell.text());
        double seconds = 0;
        int end = 0;
        for (MatchResult part : PART.matcher(text).results().toList()) {
            UnitOfTime unit = UnitOfTime.known(part.group(2));
            seconds += Double.parseDouble(part.group(1)) * (unit == null ? Double.NaN : unit.seconds());
            end = part.end();
        }
        if (end < text.length() || Double.isNaN(seconds)) {
            throw notANumber(cell, label);
        }
        return Quantity.seconds(seconds);
    }

    private static Quantity clock(Matcher clock, CellValue cell, Label label) throws BadValueException {
        UnitOfTime suffix = UnitOfTime.known(clock.group(5));
        if (suffix == null && !clock.group(5).isEmpty()) {
            throw notANumber(cell, label);
        }
        double fraction = clock.group(4) == null ? 0 : Double.parseDouble("0." + clock.group(4));
        double sixtieths = 60 * Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2));
        if (clock.group(3) != null) {
            return Quantity.seconds(60 * sixtieths + Double.parseDouble(clock.group(3)) + fraction);
        }
        return switch (clock.group(4) != null ? "m:s" : suffix != null ? clockOrder(suffix) : clockOrder(label)) {
            case "m:s" -> Quantity.seconds(sixtieths + fraction);
            case "h:m" -> Quantity.seconds(60 * sixtieths);
            default -> throw new BadValueException(Problem.AMBIGUOUS_CLOCK, cell.shown());
        };
    }

    private static String clockOrder(Label label) {
        UnitOfTime.Written unit = label.unit();
        return label.field().kind() == ValueKind.HOURS
                ? "h:m"
                : unit == null || !label.clock().isEmpty() ? label.clock() : clockOrder(unit.unit());
    }

    private static String clockOrder(UnitOfTime unit) {
        return switch (unit.name()) {
            case "hour" -> "h:m";
            case "minute", "second" -> "m:s";
            default -> "";
        };
    }

    private static BadValueException notANumber(CellValue cell, Label label) {
        String example = switch (label.field().kind()) {
            case RATE, RATE_OR_SHARE -> "60 or 60 per hour";
            case TIME -> "0.5, 30 s or 0:00:30";
            case SHARE -> "85%";
            case HOURS -> "8";
            default -> "1";
        };
        return new BadValueException(Problem.NOT_A_NUMBER, cell.shown(), example);
    }
}
