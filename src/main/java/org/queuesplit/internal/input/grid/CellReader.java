package org.queuesplit.internal.input.grid;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;

/** Reads the cells of one workbook, formulas included. */
public final class CellReader {
    private final XSSFWorkbook workbook;
    private final FormulaCalculator formulas;
    private final Map<Long, CellValue.NumberFormat> shapes = new HashMap<>();
    private @Nullable DataFormatter formatter;

    public CellReader(XSSFWorkbook workbook) {
        this.workbook = workbook;
        formulas = new FormulaCalculator(workbook);
    }

    /** Returns what the file says the cell holds, or null if that is nothing. Good enough to find labels. */
    public @Nullable CellValue saved(XSSFCell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA && !isTrusted(cell)) {
            org.apache.poi.ss.usermodel.CellValue value = formulas.calculate(cell);
            return value == null
                    ? new CellValue(cell, CellValue.Type.UNKNOWN, 0, quote("=" + FormulaCalculator.text(cell)), "")
                    : of(cell, value, "");
        }
        try {
            return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
                case NUMERIC -> number(cell, cell.getNumericCellValue(), "");
                case STRING -> text(cell, savedText(cell), "");
                case BOOLEAN ->
                    new CellValue(cell, CellValue.Type.FLAG, 0, cell.getBooleanCellValue() ? "TRUE" : "FALSE", "");
                case ERROR ->
                    new CellValue(
                            cell,
                            CellValue.Type.ERROR,
                            0,
                            EnglishText.brief(Objects.requireNonNullElse(cell.getErrorCellString(), "#N/A")),
                            "");
                default -> null;
            };
        } catch (RuntimeException e) {
            // The cell's type and content do not fit each other.
            return new CellValue(cell, CellValue.Type.ERROR, 0, "\"damaged cell\"", "");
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
        return FormulaCalculator.hasSavedValue(cell)
                && !("0".equals(cell.getRawValue()) && calculation != null && calculation.getFullCalcOnLoad());
    }

    /** Returns what the cell holds now: a formula is calculated, since its saved value may be stale. */
    public @Nullable CellValue current(XSSFCell cell, @Nullable CellValue saved) {
        if (cell.getCellType() != CellType.FORMULA || !isTrusted(cell)) {
            return saved;
        }
        org.apache.poi.ss.usermodel.CellValue value =
                FormulaCalculator.usesWhatIf(cell) ? null : formulas.calculate(cell);
        if (value == null
                || (value.getCellType() == CellType.ERROR
                        && (saved == null || saved.type() != CellValue.Type.ERROR)
                        && !isSure(value))) {
            return saved == null
                    ? null
                    : new CellValue(
                            cell,
                            saved.type(),
                            saved.number(),
                            saved.text(),
                            "This formula cannot be calculated here, so its saved value, " + saved.shown()
                                    + ", is used. It may be out of date if it needs another file.");
        }
        CellValue fresh = of(cell, value, "");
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
    private static boolean isSure(org.apache.poi.ss.usermodel.CellValue error) {
        return error.getErrorValue() == FormulaError.DIV0.getCode();
    }

    private static @Nullable CellValue of(XSSFCell cell, org.apache.poi.ss.usermodel.CellValue value, String caveat) {
        return switch (value.getCellType()) {
            case NUMERIC -> number(cell, value.getNumberValue(), caveat);
            case STRING -> text(cell, value.getStringValue(), caveat);
            case BOOLEAN -> new CellValue(cell, CellValue.Type.FLAG, 0, value.formatAsString(), caveat);
            default -> new CellValue(cell, CellValue.Type.ERROR, 0, errorName(value.getErrorValue()), "");
        };
    }

    private static String errorName(byte code) {
        return code == (byte) FormulaError.CIRCULAR_REF.getLongCode()
                ? "\"circular reference\""
                : FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A";
    }

    private static CellValue number(XSSFCell cell, double number, String caveat) {
        return Double.isFinite(number)
                ? new CellValue(cell, CellValue.Type.NUMBER, number, "", caveat)
                : new CellValue(cell, CellValue.Type.ERROR, 0, "#NUM!", "");
    }

    private static @Nullable CellValue text(XSSFCell cell, String text, String caveat) {
        String tidy = Spelling.tidy(text);
        return tidy.isEmpty() ? null : new CellValue(cell, CellValue.Type.TEXT, 0, tidy, caveat);
    }

    public CellValue.NumberFormat shape(CellValue entry) {
        if (entry.type() != CellValue.Type.NUMBER || !entry.cell().getCTCell().isSetS()) {
            return CellValue.NumberFormat.PLAIN;
        }
        return shapes.computeIfAbsent(
                entry.cell().getCTCell().getS(), style -> CellValue.NumberFormat.of(format(entry)));
    }

    /** Returns the entry as a name: a number keeps its leading zeros and a date its look, but no digit is rounded away. */
    public String asName(CellValue entry) {
        if (entry.type() != CellValue.Type.NUMBER) {
            return entry.text();
        }
        CellValue.NumberFormat shape = shape(entry);
        boolean isWhole = entry.number() == Math.rint(entry.number());
        return shape.isDate()
                        || shape.isClock()
                        || (isWhole
                                && (format(entry).matches("0+")
                                        || !shape.words().isEmpty()))
                ? displayed(entry)
                : NumberText.typed(entry.number());
    }

    public String displayed(CellValue entry) {
        if (formatter == null) {
            formatter = new DataFormatter(Locale.UK);
        }
        return Spelling.tidy(formatter.formatRawCellContents(entry.number(), -1, format(entry), workbook.isDate1904()));
    }

    /** Returns a date as in "1 May". */
    public String day(CellValue entry) {
        LocalDateTime date = DateUtil.getLocalDateTime(entry.number(), workbook.isDate1904());
        return date == null
                ? entry.shown()
                : DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH).format(date);
    }

    private String format(CellValue entry) {
        boolean known = entry.cell().getCTCell().getS() < workbook.getNumCellStyles();
        return Objects.requireNonNullElse(known ? entry.cell().getCellStyle().getDataFormatString() : null, "General");
    }
}
