package org.queuesplit.internal.input.log;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.grid.Spreadsheet.Reference;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;

/** Reads one column of a log as lengths of time, in the forms that a plan's times may have. */
public final class DurationParser {
    private static final Pattern CLOCK = Pattern.compile("(-?)(\\d{1,5}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,9}[.,](\\d\\d?|\\d{4,17})");

    /** The cells of a log belong to no workbook in memory. Only a message asks it anything. */
    private record NoWorkbook(boolean isCommaSeparated) implements Spreadsheet {
        @Override
        public List<Grid> grids() {
            return List.of();
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }

        @Override
        public String formula(CellValue cell) {
            return "";
        }

        @Override
        public CellValue calculate(CellValue cell) {
            return cell;
        }

        @Override
        public List<Reference> references(CellValue cell) {
            return List.of();
        }

        @Override
        public String displayed(CellValue cell) {
            return cell.shown();
        }

        @Override
        public String day(CellValue cell) {
            return cell.shown();
        }
    }

    private final Spreadsheet file;
    private final NumberParser numbers;
    private final FieldReader values;
    private Label label;

    /** Takes the column's first cells, which show its decimal mark. */
    DurationParser(String title, List<CellValue> sample, boolean isCommaSeparated) {
        file = new NoWorkbook(isCommaSeparated);
        numbers = new NumberParser(isCommaSeparated);
        sample.forEach(cell -> numbers.learnFrom(cell.words()));
        values = new FieldReader(file, numbers, new Messages());
        label = labelOf(title);
    }

    /** Returns a column's label with the unit that it names, as in "Duration (s)" or "talk_secs". */
    public static Label labelOf(String title) {
        String folded = Spelling.fold(title);
        return new Label(
                Field.LOGGED_TIME,
                title,
                Certainty.LIKELY,
                unitOf(title).map(unit -> new UnitOfTime.Written(unit, false)).orElse(null),
                false,
                folded.matches(".*(?<![h:m])m+:ss.*") ? "m:s" : folded.matches(".*h:mm(?!:).*") ? "h:m" : "",
                "");
    }

    /** Returns the last unit of fixed length that a label names. */
    public static Optional<UnitOfTime> unitOf(String title) {
        return title.contains(":m") || title.contains(":s")
                ? Optional.empty()
                : LogHeader.words(title).stream()
                        .map(UnitOfTime::known)
                        .filter(unit -> unit != null && unit.isFixed())
                        .reduce((first, last) -> last);
    }

    /** Returns the unit of a bare number. */
    Optional<UnitOfTime> unit() {
        return Optional.ofNullable(label.unit()).map(UnitOfTime.Written::unit);
    }

    void assume(UnitOfTime unit) {
        label = label.withUnit(new UnitOfTime.Written(unit, false));
    }

    /** Returns NaN if the cell holds no length of time, or a bare number other than 0 while the unit is not known. */
    double seconds(CellValue cell) {
        double perUnit = unit().map(UnitOfTime::seconds).orElse(Double.NaN);
        if (cell.type() == CellValue.Type.NUMBER
                && cell.format().isClock()
                && cell.format().hasSeconds()
                && !cell.format().isDate()) {
            return Timestamp.secondsIn(cell.number());
        }
        Matcher clock = CLOCK.matcher(cell.words());
        if (clock.matches()) {
            return (clock.group(1).isEmpty() ? 1 : -1)
                    * (3600 * Double.parseDouble(clock.group(2))
                            + 60 * Double.parseDouble(clock.group(3))
                            + Double.parseDouble(clock.group(4)));
        }
        double bare = bare(cell);
        if (!Double.isNaN(bare)) {
            return bare == 0 ? 0 : bare * perUnit;
        }
        Quantity quantity = values.quantity(cell, label);
        UnitOfTime.Written unit = quantity == null ? null : quantity.unit();
        return quantity == null || unit == null || unit.isRate() || quantity.isPercent()
                ? Double.NaN
                : quantity.value() * unit.unit().seconds();
    }

    /** Returns the number in a cell that has nothing else, or else NaN. */
    double bare(CellValue cell) {
        if (cell.type() == CellValue.Type.NUMBER) {
            return cell.format().isClock()
                            || cell.format().isDate()
                            || !cell.format().words().isEmpty()
                    ? Double.NaN
                    : cell.number();
        }
        if (DECIMAL.matcher(cell.words()).matches()) {
            return Double.parseDouble(cell.words().replace(',', '.'));
        }
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        return numeral == null || !numeral.rest().isEmpty() ? Double.NaN : numbers.value(numeral);
    }

    /** Says why a cell cannot be read. */
    String whyNot(CellValue cell) {
        Messages messages = new Messages();
        new FieldReader(file, numbers, messages).read(cell, label);
        if (cell.words().matches("\\d+:\\d\\d")) {
            return "This is the text " + cell.shown()
                    + ", which can be minutes and seconds or hours and minutes. Add (mm:ss) or (h:mm) to the label.";
        }
        return messages.problems().stream()
                .map(problem -> problem.text().replaceFirst("^Service time", "This"))
                .findFirst()
                .orElse("This is " + cell.shown() + ", which is no length of time.");
    }
}
