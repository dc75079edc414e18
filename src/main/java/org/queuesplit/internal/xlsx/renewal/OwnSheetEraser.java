package org.queuesplit.internal.xlsx.renewal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFPictureData;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidations;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;
import org.queuesplit.internal.xlsx.file.SheetRanges;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;

/** Takes what we wrote off our own sheets. */
final class OwnSheetEraser {
    private final WorkbookFile book;
    private final Set<PackagePartName> doomed = new HashSet<>();

    OwnSheetEraser(WorkbookFile book) {
        this.book = book;
    }

    /** Leaves only the planner's additions, with room for a page and nothing to hide it. */
    void empty(OwnSheet own, PageOutline page) {
        XSSFSheet sheet = own.sheet();
        CellRange area = new CellRange(
                0,
                book.isShortened(sheet)
                        ? CellAddress.LAST_ROW
                        : own.cells().stream()
                                .mapToInt(Cell::getRowIndex)
                                .reduce(page.cells().height() - 1, Math::max),
                0,
                own.cells().stream()
                        .mapToInt(Cell::getColumnIndex)
                        .reduce(page.cells().width() - 1, Math::max));
        book.dropAppendedRows(sheet);
        eraseObjects(own);
        List<CellRange> merged = SheetRanges.merged(sheet);
        sheet.removeMergedRegions(IntStream.range(0, merged.size())
                .filter(i -> merged.get(i).overlaps(area)
                        && isFree(
                                CellText.cell(
                                        sheet,
                                        merged.get(i).firstRow(),
                                        merged.get(i).firstColumn()),
                                own))
                .boxed()
                .toList());
        own.cells().forEach(own.formulas()::unshare);
        List<XSSFRow> rows = new ArrayList<>();
        sheet.forEach(row -> rows.add((XSSFRow) row));
        // From the top: POI looks for a row's place by counting those before it.
        for (XSSFRow row : rows) {
            List<XSSFCell> erased = new ArrayList<>();
            for (Cell cell : row) {
                if (area.contains(row.getRowNum(), cell.getColumnIndex()) && isFree((XSSFCell) cell, own)) {
                    erased.add((XSSFCell) cell);
                }
            }
            erased.forEach(row::removeCell);
            if (row.getPhysicalNumberOfCells() == 0 && !sheet.hasComments()) {
                sheet.removeRow(row);
            }
        }
        CTWorksheet xml = sheet.getCTWorksheet();
        if (xml.isSetRowBreaks()) {
            xml.unsetRowBreaks();
        }
        if (xml.isSetAutoFilter()) {
            xml.getAutoFilter().getFilterColumnList().clear();
        }
    }

    private static boolean isFree(@Nullable XSSFCell cell, OwnSheet own) {
        return cell == null || !CellText.isFilled(cell) || own.owns(cell);
    }

    /** Erases our charts, validations and links. */
    void eraseObjects(OwnSheet own) {
        for (DrawingAnchor anchor : own.charts()) {
            doom(requireNonNull(anchor.chart()));
            anchor.remove();
        }
        own.links().forEach(own.sheet()::removeHyperlink);
        CTWorksheet xml = own.sheet().getCTWorksheet();
        if (xml.isSetDataValidations()) {
            CTDataValidations rules = xml.getDataValidations();
            for (int i = rules.sizeOfDataValidationArray() - 1; i >= 0; i--) {
                if (own.validations().contains(rules.getDataValidationArray(i))) {
                    rules.removeDataValidation(i);
                }
            }
            rules.setCount(rules.sizeOfDataValidationArray());
            if (rules.getCount() == 0) {
                xml.unsetDataValidations();
            }
        }
    }

    /** Removes a sheet that holds nothing of the planner's. */
    void remove(OwnSheet own) {
        book.dropAppendedRows(own.sheet());
        eraseObjects(own);
        doom(own.sheet());
        PackagePartName links = PackagingURIHelper.getRelationshipPartName(
                own.sheet().getPackagePart().getPartName());
        book.workbook().removeSheetAt(book.workbook().getSheetIndex(own.sheet()));
        // A new sheet may take the name of a part that POI has removed itself, and would inherit the relationships that
        // it leaves.
        if (book.workbook().getPackage().containPart(links)) {
            book.workbook().getPackage().removePart(links);
        }
        doomed.removeIf(part -> !book.workbook().getPackage().containPart(part));
    }

    private void doom(POIXMLDocumentPart part) {
        doomed.add(part.getPackagePart().getPartName());
        part.getRelations().stream()
                .filter(child -> !(child instanceof XSSFPictureData))
                .forEach(child -> doomed.add(child.getPackagePart().getPartName()));
    }

    /** Deletes the parts that are left over. */
    void finish() {
        if (!doomed.isEmpty()) {
            book.delete(doomed);
        }
    }
}
