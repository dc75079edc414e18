package org.queuesplit.internal.xlsx.ownership;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFPictureData;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTGraphicalObjectFrame;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Takes what we wrote off our own sheets, and leaves what the planner added to them. */
public final class OwnSheetEraser {
    private OwnSheetEraser() {}

    /**
     * Empties the sheets. They stay, so that the planner's references to them hold, unless they are not wanted again
     * and nothing needs them. Sheet objects from before this call go stale.
     */
    public static void erase(WorkbookFile book, Collection<String> names, Set<String> wantedAgain) throws IOException {
        XSSFWorkbook workbook = book.workbook();
        Predicate<XSSFCell> hasOwnColour = OwnFontColour.detector();
        List<XSSFSheet> sheets =
                names.stream().map(workbook::getSheet).filter(Objects::nonNull).toList();
        Set<PackagePartName> doomed = new HashSet<>();
        boolean sheetsRemoved = false;
        for (XSSFSheet sheet : sheets) {
            book.dropAppendedRows(sheet);
            eraseCells(sheet, hasOwnColour);
            eraseCharts(sheet, doomed);
        }
        for (XSSFSheet sheet : sheets) {
            if (!wantedAgain.contains(sheet.getSheetName())
                    && !hasContent(sheet)
                    && !isReferenced(book, sheet.getSheetName(), doomed)) {
                doom(sheet, doomed);
                workbook.getAllNames().stream()
                        .filter(name -> FormulaCalculator.refersTo(name.getRefersToFormula(), sheet.getSheetName()))
                        .toList()
                        .forEach(workbook::removeName);
                workbook.removeSheetAt(workbook.getSheetIndex(sheet));
                sheetsRemoved = true;
            }
        }
        if (sheetsRemoved || !doomed.isEmpty()) {
            book.delete(doomed);
        }
    }

    private static void doom(POIXMLDocumentPart part, Set<PackagePartName> doomed) {
        doomed.add(part.getPackagePart().getPartName());
        part.getRelations().stream()
                .filter(child -> !(child instanceof XSSFPictureData))
                .forEach(child -> doomed.add(child.getPackagePart().getPartName()));
    }

    private static void eraseCells(XSSFSheet sheet, Predicate<XSSFCell> hasOwnColour) {
        // On most of our sheets, a formula in our colour was typed over one of our cells, or beside one.
        Predicate<XSSFCell> ours = OwnSheets.holdsOurFormulas(sheet)
                ? hasOwnColour
                : hasOwnColour.and(cell -> cell.getCellType() != CellType.FORMULA);
        List<CellRangeAddress> merged = sheet.getMergedRegions();
        sheet.removeMergedRegions(IntStream.range(0, merged.size())
                .filter(i -> {
                    XSSFCell first = CellText.cell(
                            sheet, merged.get(i).getFirstRow(), merged.get(i).getFirstColumn());
                    return first == null || !CellText.isFilled(first) || ours.test(first);
                })
                .boxed()
                .toList());
        for (XSSFHyperlink link : List.copyOf(sheet.getHyperlinkList())) {
            XSSFCell cell = CellText.cell(sheet, link.getFirstRow(), link.getFirstColumn());
            if (cell == null || ours.test(cell)) {
                sheet.removeHyperlink(link);
            }
        }
        List<XSSFRow> rows = new ArrayList<>();
        sheet.forEach(row -> rows.add((XSSFRow) row));
        // From the top: POI looks for a row's place by counting those before it.
        for (XSSFRow row : rows) {
            List<XSSFCell> erased = new ArrayList<>();
            for (Cell cell : row) {
                if (!CellText.isFilled(cell) || ours.test((XSSFCell) cell)) {
                    erased.add((XSSFCell) cell);
                }
            }
            erased.forEach(row::removeCell);
            if (row.getPhysicalNumberOfCells() == 0 && !sheet.hasComments()) {
                sheet.removeRow(row);
            }
        }
        CTWorksheet xml = sheet.getCTWorksheet();
        if (xml.isSetDataValidations()) {
            xml.unsetDataValidations();
        }
        if (xml.isSetRowBreaks()) {
            xml.unsetRowBreaks();
        }
        if (xml.isSetAutoFilter()) {
            xml.unsetAutoFilter();
        }
    }

    private static void eraseCharts(XSSFSheet sheet, Set<PackagePartName> doomed) {
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        if (drawing == null) {
            return;
        }
        CTDrawing xml = drawing.getCTDrawing();
        for (int i = xml.sizeOfTwoCellAnchorArray() - 1; i >= 0; i--) {
            CTGraphicalObjectFrame frame = xml.getTwoCellAnchorArray(i).getGraphicFrame();
            String id = frame == null ? null : chartId(frame);
            if (id != null && drawing.getRelationById(id) instanceof XSSFChart chart && isOurs(chart)) {
                doom(chart, doomed);
                xml.removeTwoCellAnchor(i);
            }
        }
    }

    /** Some programs rename charts when they save, so ours are told by the colour of their titles. */
    private static boolean isOurs(XSSFChart chart) {
        return chart.getCTChart().isSetTitle()
                && chart.getCTChart()
                        .getTitle()
                        .xmlText()
                        .toUpperCase(Locale.ROOT)
                        .contains(String.format(Locale.ROOT, "\"%06X\"", OwnFontColour.TEXT.rgb()));
    }

    private static @Nullable String chartId(CTGraphicalObjectFrame frame) {
        try (XmlCursor cursor = frame.getGraphic().getGraphicData().newCursor()) {
            return cursor.toFirstChild()
                    ? cursor.getAttributeText(new QName(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS, "id"))
                    : null;
        }
    }

    private static boolean hasContent(XSSFSheet sheet) {
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        return sheet.getPhysicalNumberOfRows() > 0
                || sheet.hasComments()
                || (drawing != null && drawing.getCTDrawing().getDomNode().hasChildNodes());
    }

    private static boolean isReferenced(WorkbookFile book, String name, Set<PackagePartName> doomed) {
        Stream<String> charts = StreamSupport.stream(book.workbook().spliterator(), false)
                .map(sheet -> ((XSSFSheet) sheet).getDrawingPatriarch())
                .filter(Objects::nonNull)
                .flatMap(drawing -> drawing.getCharts().stream())
                .filter(chart -> !doomed.contains(chart.getPackagePart().getPartName()))
                .map(chart -> chart.getCTChart().xmlText());
        Stream<String> cells = book.sheets().stream()
                .flatMap(sheet -> FormulaCalculator.of(sheet).stream())
                .map(FormulaCalculator::text);
        return Stream.concat(Stream.concat(charts, cells), OwnSheets.plannersNamedFormulas(book.workbook()))
                .anyMatch(formula -> FormulaCalculator.refersTo(formula, name));
    }
}
