package org.queuesplit.internal.xlsx.page;

import java.util.Optional;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Gives the values of a workbook's cells, to be put on a page. */
public final class CellCopies {
    private final XSSFWorkbook workbook;
    private final FormulaCalculator calculator;

    public CellCopies(WorkbookFile book) {
        workbook = book.workbook();
        calculator = new FormulaCalculator(workbook);
    }

    /** Returns nothing for an error, and for a formula whose value is not known. */
    public Optional<PageCell> at(CellAddress address) {
        XSSFCell cell = CellText.cell(workbook.getSheet(address.sheet()), address.row(), address.column());
        CellStyle style = CellStyle.PLAIN;
        if (cell == null) {
            return Optional.of(PageCell.blank(style));
        }
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        CellValue value = isFormula && !FormulaCalculator.hasSavedValue(cell)
                ? calculator.calculate(cell)
                : switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                    case NUMERIC -> new CellValue(cell.getNumericCellValue());
                    case STRING, BLANK -> new CellValue(cell.getStringCellValue());
                    case BOOLEAN -> CellValue.valueOf(cell.getBooleanCellValue());
                    default -> null;
                };
        return Optional.ofNullable(value).map(known -> switch (known.getCellType()) {
            case NUMERIC -> PageCell.number(known.getNumberValue(), style);
            case STRING -> PageCell.text(known.getStringValue(), style);
            case BOOLEAN ->
                PageCell.formula(known.getBooleanValue() ? "1=1" : "1=0", known.getBooleanValue() ? 1 : 0, style);
            default -> null;
        });
    }
}
