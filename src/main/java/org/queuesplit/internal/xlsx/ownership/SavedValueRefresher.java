package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Keeps the saved values of the planner's formulas in step with new results, for viewers that do not calculate. */
public final class SavedValueRefresher {
    private static final int MAX_FORMULAS = 20_000;

    private final WorkbookFile book;
    private final Map<String, String> before = new HashMap<>();
    private final Map<String, List<CellAddress>> formulas = new LinkedHashMap<>();
    private final String allText;

    /** Call it before any cell changes. Without earlier results, no formula can depend on them. */
    public SavedValueRefresher(WorkbookFile book) {
        this.book = book;
        boolean hadResults = book.sheets().stream().anyMatch(OwnSheets::isStamped);
        FormulaCalculator calculator = new FormulaCalculator(book.workbook());
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (XSSFSheet sheet : book.sheets()) {
            for (XSSFCell cell :
                    OwnSheets.holdsOurFormulas(sheet) ? List.<XSSFCell>of() : FormulaCalculator.of(sheet)) {
                text.append(hadResults ? FormulaCalculator.text(cell) : "").append('\n');
                if ((hadResults || !FormulaCalculator.hasSavedValue(cell)) && count++ < MAX_FORMULAS) {
                    formulas.computeIfAbsent(sheet.getSheetName(), name -> new ArrayList<>())
                            .add(cell.getAddress());
                    before.put(
                            key(cell),
                            FormulaCalculator.hasSavedValue(cell) ? String.valueOf(calculator.calculate(cell)) : "");
                }
            }
        }
        OwnSheets.plannersNamedFormulas(book.workbook())
                .forEach(formula -> text.append(formula).append('\n'));
        allText = text.toString();
    }

    /** Returns whether some formula of the planner's may refer to the sheet. */
    public boolean needs(String sheet) {
        return FormulaCalculator.refersTo(allText, sheet);
    }

    public boolean mentions(String name) {
        return allText.contains(name);
    }

    /** Saves a new value with each formula that had none, or whose value the new results change. */
    public void refresh() {
        FormulaCalculator calculator = new FormulaCalculator(book.workbook());
        formulas.forEach((name, addresses) -> {
            XSSFSheet sheet = book.workbook().getSheet(name);
            for (CellAddress address : sheet == null ? List.<CellAddress>of() : addresses) {
                XSSFCell cell = CellText.cell(sheet, address.getRow(), address.getColumn());
                CellValue value =
                        cell == null || cell.getCellType() != CellType.FORMULA ? null : calculator.calculate(cell);
                if (cell != null && value != null && !String.valueOf(value).equals(before.get(key(cell)))) {
                    store(cell, value);
                }
            }
        });
        if (!formulas.isEmpty()) {
            book.workbook().setForceFormulaRecalculation(true);
        }
    }

    private static void store(XSSFCell cell, CellValue value) {
        switch (value.getCellType()) {
            case NUMERIC -> cell.setCellValue(value.getNumberValue());
            case STRING -> cell.setCellValue(CellText.escape(value.getStringValue()));
            case BOOLEAN -> cell.setCellValue(value.getBooleanValue());
            default -> cell.setCellErrorValue(FormulaError.VALUE);
        }
    }

    private static String key(XSSFCell cell) {
        return cell.getSheet().getSheetName() + "!" + cell.getReference();
    }
}
