package org.queuesplit.internal.xlsx.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.queuesplit.internal.input.grid.CellRange;

/** The formulas in one sheet's cells. Excel saves filled ones as shared, with the text in the first cell only. */
public final class CellFormulas {
    private record Group(String text, int row, int column) {}

    private final List<XSSFCell> cells = new ArrayList<>();
    private final Map<Long, Group> groups = new HashMap<>();
    private final Map<Long, List<XSSFCell>> members = new HashMap<>();

    public CellFormulas(XSSFSheet sheet) {
        for (Row row : sheet) {
            for (Cell each : row) {
                XSSFCell cell = (XSSFCell) each;
                CTCellFormula formula = cell.getCTCell().getF();
                if (formula == null) {
                    continue;
                }
                cells.add(cell);
                if (isShared(formula)) {
                    members.computeIfAbsent(formula.getSi(), group -> new ArrayList<>())
                            .add(cell);
                    if (!formula.getStringValue().isEmpty()) {
                        groups.putIfAbsent(
                                formula.getSi(),
                                new Group(formula.getStringValue(), cell.getRowIndex(), cell.getColumnIndex()));
                    }
                }
            }
        }
    }

    private static boolean isShared(CTCellFormula formula) {
        return formula.getT() == STCellFormulaType.SHARED;
    }

    public List<XSSFCell> cells() {
        return cells;
    }

    /** Returns the ranges that array formulas, spilled ones and data tables fill. A cell may have lost its formula since. */
    public List<CellRange> arrays() {
        return cells.stream()
                .map(cell -> cell.getCTCell().getF())
                .filter(formula -> formula != null && formula.isSetRef() && !isShared(formula))
                .flatMap(formula -> RangeReference.parse(formula.getRef()).stream())
                .toList();
    }

    /** Returns "" for a cell without a formula. */
    public String text(XSSFCell cell) {
        CTCellFormula formula = cell.getCTCell().getF();
        if (formula == null) {
            return "";
        }
        Group group = isShared(formula) && formula.getStringValue().isEmpty() ? groups.get(formula.getSi()) : null;
        return group == null
                ? formula.getStringValue()
                : FormulaText.shift(
                        group.text(), cell.getRowIndex() - group.row(), cell.getColumnIndex() - group.column());
    }

    void set(XSSFCell cell, String text) {
        unshare(cell);
        cell.getCTCell().getF().setStringValue(text);
    }

    /** Gives each cell that shares this one's formula its own text, so that this one can change or go. */
    public void unshare(XSSFCell cell) {
        CTCellFormula own = cell.getCTCell().getF();
        List<XSSFCell> group = own != null && isShared(own) ? members.remove(own.getSi()) : null;
        for (XSSFCell member : group == null ? List.<XSSFCell>of() : group) {
            String text = text(member);
            member.getCTCell().unsetF();
            member.getCTCell().addNewF().setStringValue(text);
        }
    }
}
