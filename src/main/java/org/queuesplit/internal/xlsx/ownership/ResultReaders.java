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
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.formula.Dependents;
import org.queuesplit.internal.xlsx.formula.FormulaReferences;
import org.queuesplit.internal.xlsx.formula.FormulaReferences.Operand;
import org.queuesplit.internal.xlsx.formula.FormulaSite;

/** Finds the planner's formulas that read our results, themselves or through other cells. As inputs they would feed one run's answer into the next. */
final class ResultReaders {
    private final List<OwnSheet> sheets;
    private final List<ResultColumn> columns;
    private final List<String> quotedHeaders;
    private final Map<CellAddress, Set<Operand>> formulas = new LinkedHashMap<>();
    private final List<CellAddress> sure = new ArrayList<>();
    private final List<CellAddress> possible = new ArrayList<>();

    private ResultReaders(List<OwnSheet> sheets, List<ResultColumn> columns) {
        this.sheets = sheets;
        this.columns = columns;
        quotedHeaders = columns.stream()
                .map(ResultColumn::headerText)
                .filter(header -> !header.isEmpty())
                .map(header -> '"' + header + '"')
                .toList();
    }

    /** Returns the caveat of each formula that reads our results, or may. */
    static Map<CellAddress, Warning> caveats(
            XSSFWorkbook workbook, List<FormulaSite> sites, List<OwnSheet> sheets, List<ResultColumn> columns) {
        ResultReaders readers = new ResultReaders(sheets, columns);
        FormulaReferences references = new FormulaReferences(workbook);
        for (FormulaSite site : sites) {
            CellAddress cell = site.cell();
            if (cell != null) {
                String formula = site.text();
                readers.judge(cell, formula, references.of(formula, cell));
            }
        }
        Map<CellAddress, Warning> caveats = new HashMap<>();
        Dependents.of(readers.possible, readers.formulas, operand -> true)
                .forEach(cell -> caveats.put(cell, Warning.MAY_READ_RESULTS));
        Dependents.of(readers.sure, readers.formulas, Operand::isAllRead)
                .forEach(cell -> caveats.put(cell, Warning.READS_RESULTS));
        return caveats;
    }

    private void judge(CellAddress cell, String formula, Set<Operand> operands) {
        formulas.put(cell, operands);
        boolean takesInOurs = operands.stream().anyMatch(this::takesInOurs);
        boolean isSure = formula.contains(WhatIfNames.PREFIX)
                || operands.stream().anyMatch(this::reads)
                || (takesInOurs && quotedHeaders.stream().anyMatch(formula::contains));
        if (isSure) {
            sure.add(cell);
        }
        if (isSure || takesInOurs || mayJumpToOurs(cell, formula.toUpperCase(Locale.ROOT), operands)) {
            possible.add(cell);
        }
    }

    /** A range that starts in the planner's own columns, as a lookup's does, need not read ours. */
    private boolean reads(Operand operand) {
        return sheets.stream()
                        .anyMatch(
                                own -> own.name().equalsIgnoreCase(operand.sheet()) && !isPlanners(operand.read(), own))
                || (operand.isAllRead() && takesInOurs(operand))
                || startsInOurs(operand.sheet(), operand.read())
                || startsInOurs(operand.sheet(), operand.range());
    }

    private boolean takesInOurs(Operand operand) {
        return columnsIn(operand.sheet(), operand.read()).findAny().isPresent();
    }

    private boolean startsInOurs(String sheet, CellRange range) {
        return columnsIn(sheet, range)
                .anyMatch(column -> column.position() == (column.across() ? range.firstRow() : range.firstColumn()));
    }

    /** OFFSET can land anywhere on the sheet from which it starts, and INDIRECT on its own or on one that it spells. */
    private boolean mayJumpToOurs(CellAddress cell, String formula, Set<Operand> operands) {
        Stream<String> withResults = Stream.concat(
                sheets.stream().map(OwnSheet::name),
                columns.stream().map(column -> column.header().sheet()));
        if (formula.contains("INDIRECT(")) {
            return withResults.anyMatch(sheet -> formula.contains("!")
                    ? formula.contains(sheet.toUpperCase(Locale.ROOT))
                    : sheet.equals(cell.sheet()));
        }
        return formula.contains("OFFSET(")
                && withResults.anyMatch(sheet ->
                        operands.stream().anyMatch(operand -> operand.sheet().equalsIgnoreCase(sheet)));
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
