package org.queuesplit.internal.xlsx.record;

import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;

/** A cell as a workbook has it, with the saved value of its formula. */
public record SavedCell(@Nullable String text, double number, String formula) implements CellContent {
    public static SavedCell of(XSSFCell cell, String formula) {
        CTCell xml = cell.getCTCell();
        String saved = xml.isSetT() ? null : xml.getV();
        if (saved != null && !saved.isEmpty()) {
            // The commonest kind of cell, which POI takes several times as long to read.
            return new SavedCell(null, Double.parseDouble(saved), formula);
        }
        CellType type = cell.getCellType() != CellType.FORMULA
                ? cell.getCellType()
                : FormulaCalculator.hasSavedValue(cell) ? cell.getCachedFormulaResultType() : CellType.BLANK;
        return switch (type) {
            case NUMERIC -> new SavedCell(null, cell.getNumericCellValue(), formula);
            case STRING -> new SavedCell(cell.getStringCellValue(), Double.NaN, formula);
            case BLANK -> new SavedCell(null, Double.NaN, formula);
            default -> new SavedCell(type + " " + cell.getRawValue(), Double.NaN, formula);
        };
    }

    /** Takes a cell of which only a constant matters. */
    public static SavedCell of(XSSFCell cell) {
        return of(cell, cell.getCellType() == CellType.FORMULA ? "?" : "");
    }
}
