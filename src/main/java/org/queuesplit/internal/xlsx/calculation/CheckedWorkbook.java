package org.queuesplit.internal.xlsx.calculation;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.formula.ExcelTables;

/** The workbook as POI's evaluator sees it. Of a formula it sees only the accepted result, so it calculates nothing unchecked. */
final class CheckedWorkbook extends BaseXSSFEvaluationWorkbook {
    private record Content(ValueEval value, OperandKind kind) {}

    private final XSSFEvaluationWorkbook plain;
    private final WorkbookEvaluator evaluator;
    private final Map<String, XSSFTable> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Object, Ptg> results = new HashMap<>();
    private final Map<XSSFCell, Content> contents = new HashMap<>();
    private final Map<SheetArea, Set<OperandKind>> kinds = new HashMap<>();

    CheckedWorkbook(XSSFWorkbook workbook) {
        super(workbook);
        ExcelTables.all(workbook).forEach(table -> tables.put(ExcelTables.name(table), table));
        plain = XSSFEvaluationWorkbook.create(workbook);
        evaluator = new WorkbookEvaluator(this, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    }

    void accept(XSSFCell formula, Ptg result) {
        results.put(formula, result);
    }

    /** Returns whether the cell holds a formula whose result has not been read yet. */
    boolean isOpenFormula(XSSFCell cell) {
        return !contents.containsKey(cell) && cell.getCellType() == CellType.FORMULA;
    }

    /** Calculates a part of the cell's formula. An empty cell as the result comes back as 0. */
    ValueEval evaluate(List<Ptg> tokens, XSSFCell cell) {
        return evaluator.evaluateFormula(
                new OperationEvaluationContext(
                        evaluator, this, sheetIndex(cell), cell.getRowIndex(), cell.getColumnIndex()),
                tokens.toArray(Ptg[]::new));
    }

    ValueEval value(XSSFCell cell) {
        return content(cell).value();
    }

    Set<OperandKind> kinds(SheetArea area) {
        return kinds.computeIfAbsent(area, key -> {
            Set<OperandKind> found = EnumSet.noneOf(OperandKind.class);
            area.cells().forEach(cell -> found.add(content(cell).kind()));
            return found;
        });
    }

    private Content content(XSSFCell cell) {
        return contents.computeIfAbsent(cell, key -> {
            ValueEval value =
                    evaluator.evaluate(getSheet(sheetIndex(cell)).getCell(cell.getRowIndex(), cell.getColumnIndex()));
            return new Content(value, OperandKind.of(value));
        });
    }

    int sheetIndex(XSSFCell cell) {
        return _uBook.getSheetIndex(cell.getSheet());
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return new Ptg[] {requireNonNull(results.get(cell.getIdentityKey()))};
    }

    /** Formulas use a table's display name, but POI looks for its other name. */
    @Override
    public @Nullable XSSFTable getTable(String name) {
        return tables.get(name);
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return plain.getSheetIndex(sheet);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return plain.getSheet(index);
    }
}
