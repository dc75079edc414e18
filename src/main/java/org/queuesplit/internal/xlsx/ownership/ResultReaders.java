package org.queuesplit.internal.xlsx.ownership;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/** Finds the planner's formulas that read our results, themselves or through other cells. As inputs they would feed one run's answer into the next. */
final class ResultReaders {
    /** Longer chains of formulas are not followed. */
    private static final int MAX_STEPS = 5;

    private static final int MAX_FOLLOWED = 500;

    private ResultReaders() {}

    static Set<CellAddress> among(List<FormulaSite> formulas, List<OwnSheet> sheets, List<ResultColumn> columns) {
        Map<CellAddress, List<RangeReference>> left = new LinkedHashMap<>();
        Set<CellAddress> found = new LinkedHashSet<>();
        for (FormulaSite site : formulas) {
            CellAddress cell = site.cell();
            if (cell != null) {
                List<RangeReference> references = FormulaText.references(site.text());
                if (namesResults(site.text(), columns)
                        || references.stream().anyMatch(each -> isOnResults(each, cell, sheets, columns))) {
                    found.add(cell);
                } else {
                    left.put(cell, references);
                }
            }
        }
        List<CellAddress> latest = List.copyOf(found);
        for (int step = 0; step < MAX_STEPS && !latest.isEmpty(); step++) {
            List<CellAddress> sources = latest.subList(0, Math.min(MAX_FOLLOWED, latest.size()));
            latest = left.entrySet().stream()
                    .filter(formula -> formula.getValue().stream()
                            .anyMatch(reference ->
                                    sources.stream().anyMatch(source -> takesIn(reference, formula.getKey(), source))))
                    .map(Map.Entry::getKey)
                    .toList();
            found.addAll(latest);
            latest.forEach(left::remove);
        }
        return found;
    }

    private static boolean namesResults(String formula, List<ResultColumn> columns) {
        return formula.contains(WhatIfNames.PREFIX)
                || (formula.contains("[")
                        && columns.stream().anyMatch(column -> formula.contains("[" + column.headerText() + "]")));
    }

    /** A range that also takes in the planner's own columns, as a lookup's does, need not read ours. */
    private static boolean isOnResults(
            RangeReference reference, CellAddress from, List<OwnSheet> sheets, List<ResultColumn> columns) {
        CellRange range = reference.range();
        return range != null
                && (sheets.stream().anyMatch(own -> reference.isTo(own.name(), from.sheet()) && !isPlanners(range, own))
                        || columns.stream()
                                .anyMatch(
                                        column -> reference.isTo(column.header().sheet(), from.sheet())
                                                && column.position()
                                                        == (column.across() ? range.firstRow() : range.firstColumn())
                                                && extent(column).overlaps(range)));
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

    /** Returns whether a reference is to a cell, or to a row or a column that holds it. */
    private static boolean takesIn(RangeReference reference, CellAddress from, CellAddress source) {
        CellRange range = reference.range();
        return range != null
                && range.contains(source.row(), source.column())
                && (range.firstRow() == range.lastRow() || range.firstColumn() == range.lastColumn())
                && reference.isTo(source.sheet(), from.sheet());
    }
}
