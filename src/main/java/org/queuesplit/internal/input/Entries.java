package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Words.quote;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.text.Figures;
import org.queuesplit.internal.text.Words;
import org.queuesplit.internal.workbook.Formulas;

/** Reads the cells of one workbook, formulas included. */
final class Entries {
    private final XSSFWorkbook workbook;
    private final Formulas formulas;
    private final Map<Long, Entry.Shape> shapes = new HashMap<>();
    private @Nullable DataFormatter formatter;

    Entries(XSSFWorkbook workbook) {
        this.workbook = workbook;
        formulas = new Formulas(workbook);
    }

    /** Returns what the file says the cell holds, or null if that is nothing. Good enough to find labels. */
    @Nullable
    Entry saved(XSSFCell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA && !isTrusted(cell)) {
            CellValue value = formulas.calculate(cell);
            return value == null
                    ? new Entry(cell, Entry.Type.UNKNOWN, 0, quote("=" + Formulas.text(cell)), "")
                    : of(cell, value, "");
        }
        try {
            return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
                case NUMERIC -> number(cell, cell.getNumericCellValue(), "");
                case STRING -> text(cell, savedText(cell), "");
                case BOOLEAN -> new Entry(cell, Entry.Type.FLAG, 0, cell.getBooleanCellValue() ? "TRUE" : "FALSE", "");
                case ERROR ->
                    new Entry(
                            cell,
                            Entry.Type.ERROR,
                            0,
                            Words.brief(Objects.requireNonNullElse(cell.getErrorCellString(), "#N/A")),
                            "");
                default -> null;
            };
        } catch (RuntimeException e) {
            // The cell's type and content do not fit each other.
            return new Entry(cell, Entry.Type.ERROR, 0, "\"damaged cell\"", "");
        }
    }

    /** POI gives "" for a shared text that is missing from the file, which would read as an empty cell. */
    private String savedText(XSSFCell cell) {
        String text = cell.getStringCellValue();
        boolean isShared = text.isEmpty()
                && cell.getCTCell().getT() == STCellType.S
                && cell.getCTCell().isSetV();
        return isShared
                ? workbook.getSharedStringSource()
                        .getItemAt(Integer.parseInt(cell.getCTCell().getV()))
                        .getString()
                : text;
    }

    /** Some programs save 0 for every formula, and ask the spreadsheet to calculate on opening. */
    private boolean isTrusted(XSSFCell cell) {
        CTCalcPr calculation = workbook.getCTWorkbook().getCalcPr();
        return Formulas.hasSavedValue(cell)
                && !("0".equals(cell.getRawValue()) && calculation != null && calculation.getFullCalcOnLoad());
    }

    /** Returns what the cell holds now: a formula is calculated, since its saved value may be stale. */
    @Nullable
    Entry current(XSSFCell cell, @Nullable Entry saved) {
        if (cell.getCellType() != CellType.FORMULA || !isTrusted(cell)) {
            return saved;
        }
        CellValue value = Formulas.usesWhatIf(cell) ? null : formulas.calculate(cell);
        if (value == null
                || (value.getCellType() == CellType.ERROR
                        && (saved == null || saved.type() != Entry.Type.ERROR)
                        && !isSure(value))) {
            return saved == null
                    ? null
                    : new Entry(
                            cell,
                            saved.type(),
                            saved.number(),
                            saved.text(),
                            "This formula cannot be calculated here, so its saved value, " + saved.shown()
                                    + ", is used. It may be out of date if it needs another file.");
        }
        Entry fresh = of(cell, value, "");
        if (fresh == null
                || (saved != null
                        && fresh.type() == saved.type()
                        && fresh.text().equals(saved.text())
                        && Math.abs(fresh.number() - saved.number()) <= 1e-9 * Math.abs(saved.number()))) {
            return fresh;
        }
        return of(
                cell,
                value,
                "This formula gives " + fresh.shown() + ", but was saved with "
                        + (saved == null ? "no value" : saved.shown())
                        + ". The new value is used. Press F9 in Excel and check it.");
    }

    /** POI gives other errors for what Excel can do, such as adding text in a local number format. */
    private static boolean isSure(CellValue error) {
        return error.getErrorValue() == FormulaError.DIV0.getCode();
    }

    private static @Nullable Entry of(XSSFCell cell, CellValue value, String caveat) {
        return switch (value.getCellType()) {
            case NUMERIC -> number(cell, value.getNumberValue(), caveat);
            case STRING -> text(cell, value.getStringValue(), caveat);
            case BOOLEAN -> new Entry(cell, Entry.Type.FLAG, 0, value.formatAsString(), caveat);
            default -> new Entry(cell, Entry.Type.ERROR, 0, errorName(value.getErrorValue()), "");
        };
    }

    private static String errorName(byte code) {
        return code == (byte) FormulaError.CIRCULAR_REF.getLongCode()
                ? "\"circular reference\""
                : FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A";
    }

    private static Entry number(XSSFCell cell, double number, String caveat) {
        return Double.isFinite(number)
                ? new Entry(cell, Entry.Type.NUMBER, number, "", caveat)
                : new Entry(cell, Entry.Type.ERROR, 0, "#NUM!", "");
    }

    private static @Nullable Entry text(XSSFCell cell, String text, String caveat) {
        String tidy = Spelling.tidy(text);
        return tidy.isEmpty() ? null : new Entry(cell, Entry.Type.TEXT, 0, tidy, caveat);
    }

    Entry.Shape shape(Entry entry) {
        if (entry.type() != Entry.Type.NUMBER || !entry.cell().getCTCell().isSetS()) {
            return Entry.Shape.PLAIN;
        }
        return shapes.computeIfAbsent(entry.cell().getCTCell().getS(), style -> Entry.Shape.of(format(entry)));
    }

    /** Returns the entry as a name: a number keeps its leading zeros and a date its look, but no digit is rounded away. */
    String asName(Entry entry) {
        if (entry.type() != Entry.Type.NUMBER) {
            return entry.text();
        }
        Entry.Shape shape = shape(entry);
        boolean isWhole = entry.number() == Math.rint(entry.number());
        return shape.isDate()
                        || shape.isClock()
                        || (isWhole
                                && (format(entry).matches("0+")
                                        || !shape.words().isEmpty()))
                ? displayed(entry)
                : Figures.typed(entry.number());
    }

    String displayed(Entry entry) {
        if (formatter == null) {
            formatter = new DataFormatter(Locale.UK);
        }
        return Spelling.tidy(formatter.formatRawCellContents(entry.number(), -1, format(entry), workbook.isDate1904()));
    }

    /** Returns a date as in "1 May". */
    String day(Entry entry) {
        LocalDateTime date = DateUtil.getLocalDateTime(entry.number(), workbook.isDate1904());
        return date == null
                ? entry.shown()
                : DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH).format(date);
    }

    private String format(Entry entry) {
        boolean known = entry.cell().getCTCell().getS() < workbook.getNumCellStyles();
        return Objects.requireNonNullElse(known ? entry.cell().getCellStyle().getDataFormatString() : null, "General");
    }
}
