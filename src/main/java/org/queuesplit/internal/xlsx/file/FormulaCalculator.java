package org.queuesplit.internal.xlsx.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.calculation.WorkbookCalculation;

/** Calculates a planner's formulas, as far as they keep to the allowed functions and argument forms. */
public final class FormulaCalculator {
    private final XSSFWorkbook workbook;
    private @Nullable WorkbookCalculation calculation;

    /** Results are remembered, so make a new one after cells change. */
    public FormulaCalculator(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** Returns null unless the formula, and each one that it reads, is allowed. */
    public @Nullable CellValue calculate(XSSFCell cell) {
        return calculation().value(cell);
    }

    WorkbookCalculation.Obstacle obstacle(XSSFCell cell) {
        return calculation().obstacle(cell);
    }

    /** A workbook without formulas need not load POI's evaluator. */
    private WorkbookCalculation calculation() {
        if (calculation == null) {
            calculation = new WorkbookCalculation(workbook);
        }
        return calculation;
    }

    public static List<XSSFCell> of(XSSFSheet sheet) {
        List<XSSFCell> cells = new ArrayList<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.FORMULA) {
                    cells.add((XSSFCell) cell);
                }
            }
        }
        return cells;
    }

    public static String text(XSSFCell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException e) {
            // A shared formula that POI cannot parse. The cell that holds its text still gives that.
            return cell.getCTCell().isSetF() ? cell.getCTCell().getF().getStringValue() : "";
        }
    }

    public static boolean hasSavedValue(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        return xml.isSetIs() || (xml.isSetV() && (!xml.getV().isEmpty() || xml.getT() == STCellType.STR));
    }

    /** Some programs save 0 for every formula, or "" for an array formula, and ask the spreadsheet to calculate on opening. That is no value. */
    public static boolean hasTrustedValue(XSSFCell cell) {
        CTCalcPr settings = cell.getSheet().getWorkbook().getCTWorkbook().getCalcPr();
        return hasSavedValue(cell)
                && !((isPlainZero(cell) || isEmptyArray(cell)) && settings != null && settings.getFullCalcOnLoad());
    }

    /** Writes a trusted 0 as 0.0, so that it is still trusted once the workbook asks to be calculated on opening. */
    public static void keepTrusted(XSSFCell cell) {
        if (isPlainZero(cell) && hasTrustedValue(cell)) {
            cell.getCTCell().setV("0.0");
        }
    }

    private static boolean isEmptyArray(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        return xml.isSetF() && xml.getF().getT() == STCellFormulaType.ARRAY && "".equals(xml.getV());
    }

    private static boolean isPlainZero(XSSFCell cell) {
        return cell.getCTCell().getT() == STCellType.N
                && "0".equals(cell.getCTCell().getV());
    }

    public static boolean refersTo(@Nullable String formula, String sheet) {
        return formula != null
                && (formula.contains(CellAddress.quoted(sheet) + "!")
                        || Pattern.compile("(?<![\\p{L}\\d_.])" + Pattern.quote(sheet) + "!")
                                .matcher(formula)
                                .find());
    }
}
