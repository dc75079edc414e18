package org.queuesplit.internal.xlsx.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.Spreadsheet.Reference;

/** Finds the cells that a formula reads, through defined names and table columns too. */
final class FormulaReferences {
    private static final int MAX_NAME_DEPTH = 5;

    private FormulaReferences() {}

    static List<Reference> of(XSSFCell cell) {
        XSSFWorkbook workbook = cell.getSheet().getWorkbook();
        XSSFEvaluationWorkbook names = XSSFEvaluationWorkbook.create(workbook);
        try {
            Ptg[] tokens = FormulaParser.parse(
                    FormulaCalculator.text(cell),
                    names,
                    FormulaType.CELL,
                    workbook.getSheetIndex(cell.getSheet()),
                    cell.getRowIndex());
            return of(tokens, cell.getSheet().getSheetName(), names, MAX_NAME_DEPTH)
                    .toList();
        } catch (RuntimeException | StackOverflowError e) {
            // POI cannot parse every formula. The cells that feed this one are then listed as not used.
            return List.of();
        }
    }

    private static Stream<Reference> of(Ptg[] tokens, String ownSheet, XSSFEvaluationWorkbook names, int depth) {
        return Arrays.stream(tokens)
                .filter(token -> !(token instanceof Pxg link && link.getExternalWorkbookNumber() > 0))
                .flatMap(token -> {
                    String sheet = token instanceof Pxg other && other.getSheetName() != null
                            ? other.getSheetName()
                            : ownSheet;
                    if (token instanceof RefPtgBase cell) {
                        return Stream.of(new Reference(sheet, CellRange.cell(cell.getRow(), cell.getColumn())));
                    }
                    if (token instanceof AreaPtgBase area) {
                        return Stream.of(new Reference(
                                sheet,
                                new CellRange(
                                        area.getFirstRow(),
                                        area.getLastRow(),
                                        area.getFirstColumn(),
                                        area.getLastColumn())));
                    }
                    EvaluationName name = token instanceof NamePtg named && depth > 0 ? names.getName(named) : null;
                    return name != null && name.hasFormula()
                            ? of(name.getNameDefinition(), ownSheet, names, depth - 1)
                            : Stream.empty();
                });
    }
}
