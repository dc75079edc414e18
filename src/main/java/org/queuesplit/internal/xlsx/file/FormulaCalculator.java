package org.queuesplit.internal.xlsx.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.ExcelTables;

/** Calculates a planner's formulas with POI, which knows most functions but not all. */
public final class FormulaCalculator {

    private final XSSFWorkbook workbook;
    private final XSSFFormulaEvaluator evaluator;
    private final Map<Pattern, DoubtfulFormulas> doubts = new HashMap<>();

    /** Returns whether a formula refers to the What-if sheet, whose own formulas are beyond POI. */
    public static boolean usesWhatIf(XSSFCell cell) {
        return text(cell).contains("WhatIf_") || text(cell).contains("'What-if");
    }

    /** Results are remembered, so make a new one after cells change. */
    public FormulaCalculator(XSSFWorkbook workbook) {
        this.workbook = workbook;
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }

    /** Returns null if the formula needs another workbook, or a function that POI lacks or gets wrong. */
    public @Nullable CellValue calculate(XSSFCell cell) {
        boolean isSaved = hasSavedValue(cell) && !"0".equals(cell.getRawValue());
        if (isSaved && DoubtfulFormulas.UNSURE.matcher(text(cell)).find()) {
            return null;
        }
        CellValue first = evaluate(cell);
        CellValue value = first != null ? first : evaluateWithTablesAsNames(cell);
        if (value == null || (isSaved && isAsSaved(cell, value))) {
            return value;
        }
        return reaches(cell, isSaved ? DoubtfulFormulas.UNSURE : DoubtfulFormulas.WRONG) ? null : value;
    }

    private static boolean isAsSaved(XSSFCell cell, CellValue value) {
        return value.getCellType() == cell.getCachedFormulaResultType()
                && switch (value.getCellType()) {
                    case NUMERIC ->
                        Math.abs(value.getNumberValue()
                                        - Objects.requireNonNullElse(
                                                OperandResolver.parseDouble(cell.getRawValue()), Double.NaN))
                                <= 1e-9 * Math.abs(value.getNumberValue());
                    case STRING -> value.getStringValue().equals(cell.getRawValue());
                    case BOOLEAN -> value.getBooleanValue() == "1".equals(cell.getRawValue());
                    default -> true;
                };
    }

    /** Returns whether POI's value for a formula may be wrong. */
    public boolean isDoubtful(XSSFCell cell) {
        return reaches(cell, DoubtfulFormulas.UNSURE);
    }

    private boolean reaches(XSSFCell cell, Pattern formulas) {
        return doubts.computeIfAbsent(formulas, pattern -> new DoubtfulFormulas(workbook, pattern))
                .reach(cell);
    }

    /** LibreOffice saves Excel's {@code Stations[]} as {@code Stations}, which POI takes for a name. */
    private @Nullable CellValue evaluateWithTablesAsNames(XSSFCell cell) {
        List<XSSFTable> tables = ExcelTables.all(workbook)
                .filter(table -> workbook.getNames(ExcelTables.name(table)).isEmpty())
                .toList();
        if (tables.isEmpty()) {
            return null;
        }
        try {
            tables.forEach(table -> DefinedNames.define(
                    workbook,
                    ExcelTables.name(table),
                    CellAddress.quoted(table.getSheetName()) + "!" + ExcelTables.body(table)));
            return evaluate(cell);
        } catch (IllegalArgumentException e) {
            // POI allows fewer names than Excel does for tables.
            return null;
        } finally {
            tables.forEach(table -> DefinedNames.undefine(workbook, ExcelTables.name(table)));
        }
    }

    private @Nullable CellValue evaluate(XSSFCell cell) {
        try {
            return evaluator.evaluate(cell);
        } catch (RuntimeException | StackOverflowError e) {
            evaluator.clearAllCachedResultValues();
            return null;
        }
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

    public static boolean refersTo(@Nullable String formula, String sheet) {
        return formula != null
                && (formula.contains(CellAddress.quoted(sheet) + "!")
                        || Pattern.compile("(?<![\\p{L}\\d_.])" + Pattern.quote(sheet) + "!")
                                .matcher(formula)
                                .find());
    }
}
