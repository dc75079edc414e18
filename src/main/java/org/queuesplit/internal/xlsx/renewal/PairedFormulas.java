package org.queuesplit.internal.xlsx.renewal;

import java.util.List;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/**
 * Finds the planner's formulas that pair our rows of stations with rows of their own, and no longer match. Ours follow
 * their stations, while a spreadsheet leaves a reference to a sorted table where it is.
 */
final class PairedFormulas {
    private final String name;
    private final FigureMap figures;
    private final XSSFSheet plan;

    /** Takes the name of one of our sheets, and the sheet of its plan. */
    PairedFormulas(String name, FigureMap figures, XSSFSheet plan) {
        this.name = name;
        this.figures = figures;
        this.plan = plan;
    }

    boolean isOutOfStep(FormulaSite site) {
        return site.rangesOn(name).stream()
                .filter(figures::listsStations)
                .anyMatch(old -> figures.follow(old)
                        .filter(now -> !now.equals(old)
                                && (old.isCell() ? meetsAnotherStation(site, old) : outgrows(site, old, now)))
                        .isPresent());
    }

    private boolean outgrows(FormulaSite site, CellRange old, CellRange now) {
        return length(old) != length(now)
                && FormulaText.references(site.text()).stream()
                        .filter(reference -> !reference.isTo(name, site.sheet()))
                        .map(RangeReference::range)
                        .anyMatch(other -> other != null && length(other) == length(old));
    }

    private static int length(CellRange range) {
        return Math.max(range.lastRow() - range.firstRow(), range.lastColumn() - range.firstColumn());
    }

    private boolean meetsAnotherStation(FormulaSite site, CellRange old) {
        List<CellRange> cells = site.rangesOn(plan.getSheetName()).stream()
                .filter(CellRange::isCell)
                .toList();
        Set<String> all = cells.isEmpty() ? Set.of() : figures.newStations();
        List<String> met = cells.stream()
                .flatMap(cell -> CellText.filled(plan)
                        .filter(other ->
                                other.getRowIndex() == cell.firstRow() || other.getColumnIndex() == cell.firstColumn()))
                .map(CellText::of)
                .filter(all::contains)
                .toList();
        return !met.isEmpty() && !met.contains(figures.station(old.firstRow()));
    }
}
