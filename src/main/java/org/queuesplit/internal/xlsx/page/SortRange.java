package org.queuesplit.internal.xlsx.page;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTableColumn;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STTableType;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.xlsx.file.SheetRanges;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/**
 * What a spreadsheet sorts when the planner sorts the stations: their Excel table, or else the filtered range, or else
 * the cells up to the first empty column. Our columns join it where they can, so that they stay with their stations.
 */
final class SortRange {
    private static final Pattern LOOKUP = Pattern.compile("(?i)\\b(VLOOKUP|ROWS?)\\(");

    private final XSSFSheet sheet;
    private final PlanLayout layout;
    private final FreeArea area;
    private final List<FormulaSite> formulas;
    private final Optional<XSSFTable> table;
    private final Optional<CellRange> range;

    SortRange(XSSFSheet sheet, PlanLayout layout, FreeArea area, List<FormulaSite> formulas) {
        this.sheet = sheet;
        this.layout = layout;
        this.area = area;
        this.formulas = formulas;
        CellAddress station = layout.place(
                layout.stationLines().get(0), Collections.min(layout.positions().values()));
        table = ExcelTables.around(sheet, station);
        range = layout.across()
                ? Optional.empty()
                : table.map(ExcelTables::range)
                        .or(() -> SheetRanges.filter(sheet)
                                .filter(cells -> cells.contains(station.row(), station.column())));
    }

    /** Returns whether columns at these positions will be sorted with the stations, once {@link #takeIn} has run. */
    boolean canTakeIn(List<Integer> positions) {
        int first = Math.min(
                Collections.min(positions), Collections.min(layout.positions().values()));
        int last = Math.max(
                Collections.max(positions), Collections.max(layout.positions().values()));
        if (range.isEmpty()) {
            return layout.across()
                    || IntStream.rangeClosed(first, last)
                            .allMatch(column -> positions.contains(column) || area.isFilled(column));
        }
        CellRange cells = range.get();
        int end = Collections.max(positions);
        if (Collections.min(positions) < cells.firstColumn() || end <= cells.lastColumn()) {
            return Collections.min(positions) >= cells.firstColumn();
        }
        CellRange added = new CellRange(cells.firstRow(), cells.lastRow(), cells.lastColumn() + 1, end);
        return IntStream.rangeClosed(added.firstColumn(), end).allMatch(positions::contains)
                && !area.isJoined(added)
                && SheetRanges.tables(sheet).stream().noneMatch(added::overlaps)
                && table.map(each -> mayGrow(each, added)).orElse(true);
    }

    private boolean mayGrow(XSSFTable each, CellRange added) {
        return each.getHeaderRowCount() > 0
                && each.getStartRowIndex() == layout.headerLine()
                && each.getCTTable().getTableType() == STTableType.WORKSHEET
                && SheetRanges.filter(sheet).filter(added::overlaps).isEmpty()
                && formulas.stream()
                        .map(FormulaSite::text)
                        .noneMatch(text -> FormulaText.usesWholeTable(text, each.getDisplayName())
                                && !LOOKUP.matcher(text).find());
    }

    /** Stretches the table or the filter over columns that it {@linkplain #canTakeIn can take in}. */
    void takeIn(List<Integer> positions) {
        int end = Collections.max(positions);
        if (range.isEmpty() || end <= range.get().lastColumn()) {
            return;
        }
        CellRange old = range.get();
        CellRange wider = new CellRange(old.firstRow(), old.lastRow(), old.firstColumn(), end);
        CTAutoFilter filter = table.isPresent()
                ? table.get().getCTTable().getAutoFilter()
                : sheet.getCTWorksheet().getAutoFilter();
        if (filter != null) {
            CellRange filtered = RangeReference.parse(filter.getRef()).orElse(old);
            filter.setRef(
                    new CellRange(filtered.firstRow(), filtered.lastRow(), filtered.firstColumn(), end).toString());
        }
        if (table.isEmpty()) {
            int index = sheet.getWorkbook().getSheetIndex(sheet);
            sheet.getWorkbook().getNames(XSSFName.BUILTIN_FILTER_DB).stream()
                    .filter(name -> name.getSheetIndex() == index)
                    .forEach(name -> DefinedNames.change(name, reference -> reference.at(wider)));
            return;
        }
        CTTable xml = table.get().getCTTable();
        List<CTTableColumn> columns = xml.getTableColumns().getTableColumnList();
        long id = columns.stream().mapToLong(CTTableColumn::getId).max().orElse(0);
        for (int column = old.lastColumn() + 1; column <= end; column++) {
            CTTableColumn added = xml.getTableColumns().addNewTableColumn();
            added.setId(++id);
            added.setName("");
        }
        xml.getTableColumns().setCount(columns.size());
        xml.setRef(wider.toString());
        table.get().updateReferences();
    }

    /**
     * Names a table's column, with a number if the name is taken, and renames it in the planner's formulas. Returns the
     * header to write.
     */
    String name(CellAddress header, String wanted) {
        XSSFTable around = ExcelTables.around(sheet, header)
                .filter(each -> each.getHeaderRowCount() > 0 && each.getStartRowIndex() == header.row())
                .orElse(null);
        if (around == null) {
            return wanted;
        }
        List<CTTableColumn> columns = around.getCTTable().getTableColumns().getTableColumnList();
        CTTableColumn own = columns.get(header.column() - around.getStartColIndex());
        String old = own.getName();
        String name = Stream.concat(
                        Stream.of(wanted),
                        IntStream.iterate(2, copy -> copy + 1).mapToObj(copy -> wanted + " " + copy))
                .filter(each -> each.equalsIgnoreCase(old)
                        || columns.stream().noneMatch(column -> each.equalsIgnoreCase(column.getName())))
                .findFirst()
                .orElseThrow();
        own.setName(name);
        if (!old.isEmpty() && !old.equals(name)) {
            formulas.forEach(site -> site.change(text -> FormulaText.renameColumn(
                    text, around.getDisplayName(), sheet.getSheetName().equals(site.sheet()), old, name)));
        }
        return name;
    }
}
