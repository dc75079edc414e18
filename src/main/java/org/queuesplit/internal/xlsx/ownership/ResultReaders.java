package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.formula.Dependents;
import org.queuesplit.internal.xlsx.formula.FormulaReferences;
import org.queuesplit.internal.xlsx.formula.FormulaReferences.Operand;
import org.queuesplit.internal.xlsx.formula.FormulaSite;

/** Finds the planner's formulas that read our results, themselves or through other cells. As inputs they would feed one run's answer into the next. */
final class ResultReaders {
    private final List<OwnSheet> sheets;
    private final List<ResultColumn> columns;

    ResultReaders(List<OwnSheet> sheets, List<ResultColumn> columns) {
        this.sheets = sheets;
        this.columns = columns;
    }

    /** Returns the caveat of each formula that reads our results, or may. */
    Map<CellAddress, String> caveats(XSSFWorkbook workbook, List<FormulaSite> sites) {
        FormulaReferences references = new FormulaReferences(workbook);
        Map<CellAddress, Set<Operand>> formulas = new LinkedHashMap<>();
        List<CellAddress> sure = new ArrayList<>();
        List<CellAddress> possible = new ArrayList<>();
        for (FormulaSite site : sites) {
            CellAddress cell = site.cell();
            if (cell != null) {
                String text = site.text();
                Set<Operand> operands = references.of(text, cell);
                formulas.put(cell, operands);
                if (text.contains(WhatIfNames.PREFIX) || operands.stream().anyMatch(this::reads)) {
                    sure.add(cell);
                } else if (spellsOurSheet(text) || operands.stream().anyMatch(this::mayRead)) {
                    possible.add(cell);
                }
            }
        }
        possible.addAll(sure);
        Map<CellAddress, String> caveats = new HashMap<>();
        Dependents.of(possible, formulas, operand -> true)
                .forEach(cell -> caveats.put(cell, CellValue.MAYBE_FROM_RESULTS));
        Dependents.of(sure, formulas, Operand::isAllRead).forEach(cell -> caveats.put(cell, CellValue.FROM_RESULTS));
        return caveats;
    }

    /** A range that starts in the planner's own columns, as a lookup's does, need not read ours. */
    private boolean reads(Operand operand) {
        return sheets.stream()
                        .anyMatch(
                                own -> own.name().equalsIgnoreCase(operand.sheet()) && !isPlanners(operand.read(), own))
                || (operand.isAllRead() && mayRead(operand))
                || startsInOurs(operand.sheet(), operand.read())
                || startsInOurs(operand.sheet(), operand.range());
    }

    private boolean mayRead(Operand operand) {
        return columnsIn(operand.sheet(), operand.read()).findAny().isPresent();
    }

    private boolean startsInOurs(String sheet, CellRange range) {
        return columnsIn(sheet, range)
                .anyMatch(column -> column.position() == (column.across() ? range.firstRow() : range.firstColumn()));
    }

    private boolean spellsOurSheet(String formula) {
        String text = formula.toUpperCase(Locale.ROOT);
        return text.contains("INDIRECT(")
                && sheets.stream().anyMatch(own -> text.contains(own.name().toUpperCase(Locale.ROOT)));
    }

    private Stream<ResultColumn> columnsIn(String sheet, CellRange range) {
        return columns.stream()
                .filter(column -> column.header().sheet().equalsIgnoreCase(sheet)
                        && extent(column).overlaps(range));
    }

    /** Takes the cell under its last too, where a total may stand. {@link ResultColumn#range} would be slow for each of many formulas. */
    private static CellRange extent(ResultColumn column) {
        CellAddress header = column.header();
        int length = column.cells().size();
        return new CellRange(
                header.row(),
                header.row() + (column.across() ? 0 : length),
                header.column(),
                header.column() + (column.across() ? length : 0));
    }

    private static boolean isPlanners(CellRange range, OwnSheet own) {
        XSSFCell cell = CellText.cell(own.sheet(), range.firstRow(), range.firstColumn());
        return range.isCell() && (cell == null || !own.owns(cell));
    }
}
