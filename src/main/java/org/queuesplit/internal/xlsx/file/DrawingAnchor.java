package org.queuesplit.internal.xlsx.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * A chart, picture or shape on a sheet, however it is anchored.
 *
 * @param cells those that it covers
 * @param chart null for anything else, a group with a chart included
 */
public record DrawingAnchor(
        XmlObject xml, CellRange cells, @Nullable XSSFChart chart) {
    private static final String SHEET =
            "declare namespace x='http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing' ";
    private static final String CHART =
            SHEET + "declare namespace a='http://schemas.openxmlformats.org/drawingml/2006/main' "
                    + "declare namespace r='" + PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS
                    + "' ./x:graphicFrame/a:graphic/a:graphicData/*/@r:id";

    public static List<DrawingAnchor> all(XSSFSheet sheet) {
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        return drawing == null
                ? List.of()
                : Arrays.stream(drawing.getCTDrawing()
                                .selectPath(SHEET + ".//x:twoCellAnchor | .//x:oneCellAnchor | .//x:absoluteAnchor"))
                        .map(xml -> new DrawingAnchor(
                                xml,
                                cells(xml, sheet),
                                text(xml, CHART).map(drawing::getRelationById).orElse(null) instanceof XSSFChart chart
                                        ? chart
                                        : null))
                        .toList();
    }

    private static CellRange cells(XmlObject xml, XSSFSheet sheet) {
        int[] rows = span(
                xml,
                "row",
                "y",
                CellAddress.LAST_ROW,
                row -> Units.toEMU(
                        sheet.getRow(row) == null
                                ? sheet.getDefaultRowHeightInPoints()
                                : sheet.getRow(row).getHeightInPoints()));
        int[] columns = span(xml, "col", "x", CellAddress.LAST_COLUMN, column ->
                (int) (sheet.getColumnWidthInPixels(column) * Units.EMU_PER_PIXEL));
        return new CellRange(rows[0], rows[1], columns[0], columns[1]);
    }

    /** Returns the first and the last row or column. */
    private static int[] span(XmlObject xml, String line, String axis, int last, IntUnaryOperator size) {
        int from = (int) Math.min(last, number(xml, "x:from/x:" + line));
        if (text(xml, SHEET + "./x:to/x:" + line).isPresent()) {
            long to = number(xml, "x:to/x:" + line) - (number(xml, "x:to/x:" + line + "Off") == 0 ? 1 : 0);
            return new int[] {from, (int) Math.max(from, Math.min(last, to))};
        }
        long start = number(xml, "x:from/x:" + line + "Off") + number(xml, "x:pos/@" + axis);
        return new int[] {
            lineAt(from, start, last, size), lineAt(from, start + number(xml, "x:ext/@c" + axis) - 1, last, size)
        };
    }

    private static int lineAt(int from, long distance, int last, IntUnaryOperator size) {
        int line = from;
        for (long left = distance; line < last && left >= size.applyAsInt(line); line++) {
            left -= size.applyAsInt(line);
        }
        return line;
    }

    private static long number(XmlObject xml, String path) {
        return text(xml, SHEET + "./" + path)
                .map(String::strip)
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::parseLong)
                .orElse(0L);
    }

    private static Optional<String> text(XmlObject xml, String path) {
        try (XmlCursor cursor = xml.newCursor()) {
            cursor.selectPath(path);
            return cursor.toNextSelection() ? Optional.of(cursor.getTextValue()) : Optional.empty();
        }
    }

    /** Takes it off the sheet. Its chart's part has to be deleted too. */
    public void remove() {
        try (XmlCursor cursor = xml.newCursor()) {
            cursor.removeXml();
        }
    }
}
