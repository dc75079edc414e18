package org.queuesplit.internal.xlsx.ownership;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.file.WorkbookGrids;

/** The sheets of a workbook that we did not write, and the result columns that an earlier run left on them. */
public final class PlannerSheets {
    private final WorkbookFile book;
    private final WorkbookGrids grids;
    private final Map<String, List<CellAddress>> oldResults = new HashMap<>();

    public PlannerSheets(WorkbookFile book) {
        this.book = book;
        Map<XSSFSheet, Set<XSSFCell>> sheets = new LinkedHashMap<>();
        book.sheets().stream()
                .filter(sheet -> !OwnSheets.isStamped(sheet))
                .forEach(sheet -> sheets.put(sheet, OldResultColumns.find(sheet)));
        // By address, since deleting a part of the workbook makes POI's cells stale.
        sheets.forEach((sheet, cells) -> oldResults.put(
                sheet.getSheetName(),
                cells.stream()
                        .map(cell -> new CellAddress(sheet.getSheetName(), cell.getRowIndex(), cell.getColumnIndex()))
                        .toList()));
        grids = new WorkbookGrids(book, sheets);
    }

    public WorkbookFile book() {
        return book;
    }

    public WorkbookGrids grids() {
        return grids;
    }

    /** Removes a sheet's earlier result columns, and returns where each header stood. */
    public Map<ResultHeader, CellAddress> removeOldResults(XSSFSheet sheet) {
        Map<ResultHeader, CellAddress> headers = new EnumMap<>(ResultHeader.class);
        for (CellAddress address : oldResults.getOrDefault(sheet.getSheetName(), List.of())) {
            XSSFCell cell = requireNonNull(CellText.cell(sheet, address.row(), address.column()));
            ResultHeader.of(CellText.of(cell)).ifPresent(header -> headers.putIfAbsent(header, address));
            cell.getRow().removeCell(cell);
        }
        return headers;
    }
}
