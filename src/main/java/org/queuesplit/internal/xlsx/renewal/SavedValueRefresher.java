package org.queuesplit.internal.xlsx.renewal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.ownership.Ownership;

/** Keeps the saved values of the planner's formulas in step with new results, for viewers that do not calculate. */
public final class SavedValueRefresher {
    private static final int MAX_FORMULAS = 20_000;

    private final WorkbookFile book;
    private final Map<CellAddress, String> before = new LinkedHashMap<>();
    private final List<CellAddress> formulas = new ArrayList<>();
    private final String allText;
    private final Predicate<CellAddress> readsResults;

    /** Call it before any cell changes. Without earlier results, no formula can depend on them. */
    public SavedValueRefresher(Ownership ownership) {
        book = ownership.book();
        readsResults = ownership::readsResults;
        boolean hadResults = !ownership.ownSheets().earlier(null).isEmpty();
        FormulaCalculator calculator = new FormulaCalculator(book.workbook());
        StringBuilder text = new StringBuilder();
        for (FormulaSite site : ownership.plannersFormulas()) {
            CellAddress address = site.cell();
            if (hadResults && (address != null || site.sheet() == null)) {
                text.append(site.text()).append('\n');
            }
            if (address != null) {
                formulas.add(address);
            }
            XSSFCell cell = address == null ? null : cell(address);
            if (address != null
                    && cell != null
                    && (hadResults || !FormulaCalculator.hasTrustedValue(cell))
                    && before.size() < MAX_FORMULAS) {
                before.put(
                        address,
                        FormulaCalculator.hasTrustedValue(cell) ? String.valueOf(calculator.calculate(cell)) : "");
            }
        }
        allText = text.toString();
    }

    private @Nullable XSSFCell cell(CellAddress address) {
        XSSFSheet sheet = book.workbook().getSheet(address.sheet());
        return sheet == null ? null : CellText.cell(sheet, address.row(), address.column());
    }

    /** Returns whether some formula of the planner's may refer to the sheet. */
    public boolean needs(String sheet) {
        return FormulaCalculator.refersTo(allText, sheet);
    }

    public boolean mentions(String name) {
        return allText.contains(name);
    }

    /**
     * Saves a new value with each formula that had none, or whose value the new results change. One that reads the results and cannot be
     * calculated here loses its old value, so that the spreadsheet calculates it on opening.
     */
    public void refresh() {
        FormulaCalculator calculator = new FormulaCalculator(book.workbook());

        before.forEach((address, old) -> {
            XSSFCell cell = cell(address);
            // The other values of an array stand in cells without a formula.
            if (cell == null
                    || cell.getCellType() != CellType.FORMULA
                    || (cell.isPartOfArrayFormulaGroup()
                            && cell.getArrayFormulaRange().getNumberOfCells() > 1
                            && FormulaCalculator.hasSavedValue(cell))) {
                return;
            }
            CellValue value = calculator.calculate(cell);
            if (readsResults.test(address) && value == null) {
                forget(cell);
            } else if (value != null && !String.valueOf(value).equals(old)) {
                store(cell, value);
            }
        });

        if (!before.isEmpty()) {
            for (CellAddress address : formulas) {
                XSSFCell cell = cell(address);
                if (cell != null && cell.getCellType() == CellType.FORMULA) {
                    FormulaCalculator.keepTrusted(cell);
                }
            }
            // POI's own way to ask for this also ends manual calculation.
            CTWorkbook xml = book.workbook().getCTWorkbook();
            (xml.isSetCalcPr() ? xml.getCalcPr() : xml.addNewCalcPr()).setFullCalcOnLoad(true);
        }
    }

    private static void forget(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        if (xml.isSetV()) {
            xml.unsetV();
            if (xml.isSetT()) {
                xml.unsetT();
            }
        }
    }

    private static void store(XSSFCell cell, CellValue value) {
        switch (value.getCellType()) {
            case NUMERIC -> cell.setCellValue(value.getNumberValue());
            case STRING -> cell.setCellValue(CellText.escape(value.getStringValue()));
            case BOOLEAN -> cell.setCellValue(value.getBooleanValue());
            default -> cell.setCellErrorValue(FormulaError.forInt(value.getErrorValue()));
        }
    }
}
