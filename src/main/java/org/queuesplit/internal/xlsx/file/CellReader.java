package org.queuesplit.internal.xlsx.file;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.calculation.WorkbookCalculation.Obstacle;

/** Reads POI's cells as plain values, formulas included. */
public final class CellReader {
    private record StyleUse(long index, boolean isUnderADay) {}

    private final XSSFWorkbook workbook;
    private final FormulaCalculator formulas;
    private final Map<StyleUse, CellValue.Style> styles = new HashMap<>();

    CellReader(XSSFWorkbook workbook) {
        this.workbook = workbook;
        formulas = new FormulaCalculator(workbook);
    }

    /** Returns what the file says the cell holds, or null if that is nothing. Good enough to find labels. */
    @Nullable
    CellValue saved(XSSFCell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA && !FormulaCalculator.hasTrustedValue(cell)) {
            if (formulas.obstacle(cell) == Obstacle.CIRCLE) {
                return other(cell, CellValue.Type.ERROR, "\"circular reference\"");
            }
            var value = formulas.calculate(cell);
            return value == null
                    ? other(cell, CellValue.Type.UNKNOWN, quote("=" + FormulaCalculator.text(cell)))
                    : of(cell, value);
        }
        try {
            return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
                case NUMERIC -> number(cell, cell.getNumericCellValue());
                case STRING -> text(cell, savedText(cell));
                case BOOLEAN -> other(cell, CellValue.Type.FLAG, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
                case ERROR ->
                    other(
                            cell,
                            CellValue.Type.ERROR,
                            EnglishText.brief(Objects.requireNonNullElse(cell.getErrorCellString(), "#N/A")));
                default -> null;
            };
        } catch (RuntimeException e) {
            // The cell's type and content do not fit each other.
            return other(cell, CellValue.Type.ERROR, "\"damaged cell\"");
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

    /** Returns what the cell holds now: a formula is calculated, since its saved value may be stale. */
    @Nullable
    CellValue current(XSSFCell cell, @Nullable CellValue saved) {
        if (cell.getCellType() != CellType.FORMULA || !FormulaCalculator.hasTrustedValue(cell)) {
            return saved;
        }
        var value = formulas.calculate(cell);
        if (value == null) {
            if (saved == null) {
                return null;
            }
            return formulas.obstacle(cell) == Obstacle.OTHER_FILE
                    ? saved.withCaveat(Warning.SAVED_VALUE_OF_OTHER_FILE, saved.shown())
                    : saved.withCaveat(Note.SAVED_VALUE_USED, saved.shown());
        }
        CellValue fresh = of(cell, value);
        if (fresh == null
                || fresh.type() == CellValue.Type.ERROR
                || (saved != null
                        && fresh.type() == saved.type()
                        && fresh.text().equals(saved.text())
                        && Math.abs(fresh.number() - saved.number()) <= 1e-9 * Math.abs(saved.number()))) {
            return fresh;
        }
        return fresh.withCaveat(Warning.SAVED_VALUE_STALE, fresh.shown(), saved == null ? "no value" : saved.shown());
    }

    private @Nullable CellValue of(XSSFCell cell, org.apache.poi.ss.usermodel.CellValue value) {
        return switch (value.getCellType()) {
            case NUMERIC -> number(cell, value.getNumberValue());
            case STRING -> text(cell, value.getStringValue());
            case BOOLEAN -> other(cell, CellValue.Type.FLAG, value.formatAsString());
            default -> other(cell, CellValue.Type.ERROR, value.formatAsString());
        };
    }

    private CellValue number(XSSFCell cell, double number) {
        return Double.isFinite(number)
                ? value(cell, CellValue.Type.NUMBER, number, "")
                : other(cell, CellValue.Type.ERROR, "#NUM!");
    }

    private @Nullable CellValue text(XSSFCell cell, String text) {
        String tidy = Spelling.tidy(text);
        return tidy.isEmpty() ? null : other(cell, CellValue.Type.TEXT, tidy);
    }

    private CellValue other(XSSFCell cell, CellValue.Type type, String text) {
        return value(cell, type, 0, text);
    }

    private CellValue value(XSSFCell cell, CellValue.Type type, double number, String text) {
        CellAddress address =
                new CellAddress(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
        CellValue.Style style = cell.getCTCell().isSetS()
                ? styles.computeIfAbsent(new StyleUse(cell.getCTCell().getS(), number < 1), this::style)
                : CellValue.Style.PLAIN;
        return new CellValue(address, type, number, text, cell.getCellType() == CellType.FORMULA, style);
    }

    private CellValue.Style style(StyleUse use) {
        if (use.index() >= workbook.getNumCellStyles()) {
            return CellValue.Style.PLAIN;
        }
        XSSFCellStyle style = workbook.getCellStyleAt((int) use.index());
        XSSFFont font = style.getFont();
        return new CellValue.Style(
                format(style, use.isUnderADay()), font.getBold(), font.getItalic(), font.getStrikeout());
    }

    public static NumberFormat format(XSSFCellStyle style, boolean isUnderADay) {
        String pattern = style.getDataFormatString();
        if (LocalFormats.isLocal(style.getDataFormat(), pattern)) {
            pattern = LocalFormats.pattern(style.getDataFormat(), isUnderADay);
        }
        return NumberFormat.of(Objects.requireNonNullElse(pattern, "General"));
    }
}
