package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** What planners do to a workbook, saved as Excel saves it. */
public final class Edits {
    private Edits() {}

    /** Takes a number, a text, or a formula with its equals sign. */
    public static XSSFCell type(XSSFWorkbook workbook, String reference, Object value) {
        if (workbook.getSheet(new CellReference(reference).getSheetName()) == null) {
            workbook.createSheet(new CellReference(reference).getSheetName());
        }
        XSSFCell cell = Books.cell(workbook, reference);
        cell.setBlank();
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value.toString().startsWith("=")) {
            cell.getCTCell().addNewF().setStringValue(value.toString().substring(1));
            cell.getCTCell().setV("0");
        } else {
            cell.setCellValue(value.toString());
        }
        return cell;
    }

    /** Fills a formula to the right, as a shared one. */
    public static void fillRight(XSSFWorkbook workbook, String reference, String formula, int count, int group) {
        XSSFCell first = type(workbook, reference, "=" + formula);
        for (int i = 0; i < count; i++) {
            XSSFCell cell =
                    i == 0 ? first : type(workbook, new CellReference(Books.near(first, 0, i)).formatAsString(), "=");
            cell.getCTCell().getF().setT(STCellFormulaType.SHARED);
            cell.getCTCell().getF().setSi(group);
        }
        first.getCTCell().getF().setRef(range(first, 0, count - 1));
    }

    /** Types a formula that spills down with these values. */
    public static void spill(XSSFWorkbook workbook, String reference, double... values) {
        XSSFCell first = type(
                workbook,
                reference,
                Arrays.stream(values).mapToObj(String::valueOf).collect(joining(";", "={", "}")));
        first.getCTCell().getF().setT(STCellFormulaType.ARRAY);
        first.getCTCell().getF().setRef(range(first, values.length - 1, 0));
        first.getCTCell().setV(String.valueOf(values[0]));
        for (int i = 1; i < values.length; i++) {
            type(workbook, new CellReference(Books.near(first, i, 0)).formatAsString(), values[i]);
        }
    }

    private static String range(Cell first, int down, int right) {
        return new CellRangeAddress(
                        first.getRowIndex(),
                        first.getRowIndex() + down,
                        first.getColumnIndex(),
                        first.getColumnIndex() + right)
                .formatAsString();
    }

    public static XSSFTable table(XSSFSheet sheet, String name, String range) {
        XSSFTable table = sheet.createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007));
        table.setName(name);
        table.setDisplayName(name);
        table.getCTTable().addNewAutoFilter().setRef(range);
        return table;
    }

    public static void dropDown(XSSFSheet sheet, int row, int column, String... choices) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        sheet.addValidationData(helper.createValidation(
                helper.createExplicitListConstraint(choices), new CellRangeAddressList(row, row, column, column)));
    }

    public static void link(XSSFCell cell, HyperlinkType type, String target) {
        XSSFHyperlink link = cell.getSheet().getWorkbook().getCreationHelper().createHyperlink(type);
        link.setAddress(target);
        cell.setHyperlink(link);
    }

    public static void comment(XSSFCell cell, String text) {
        cell.getSheet()
                .createDrawingPatriarch()
                .createCellComment(new XSSFClientAnchor(
                        0,
                        0,
                        0,
                        0,
                        cell.getColumnIndex(),
                        cell.getRowIndex(),
                        cell.getColumnIndex() + 2,
                        cell.getRowIndex() + 2))
                .setString(text);
    }

    /** Draws the first three stations' rates, from column M. */
    public static void chart(XSSFSheet sheet) {
        chart(sheet, sheet.getWorkbook().getSheet("Plan"), "A4:A6", "B4:B6");
    }

    public static void chart(XSSFSheet sheet, XSSFSheet source, String names, String values) {
        XSSFChart chart = sheet.createDrawingPatriarch().createChart(new XSSFClientAnchor(0, 0, 0, 0, 12, 2, 18, 14));
        XDDFChartData data = chart.createData(
                ChartTypes.BAR,
                chart.createCategoryAxis(AxisPosition.BOTTOM),
                chart.createValueAxis(AxisPosition.LEFT));
        data.addSeries(
                XDDFDataSourcesFactory.fromStringCellRange(source, CellRangeAddress.valueOf(names)),
                XDDFDataSourcesFactory.fromNumericCellRange(source, CellRangeAddress.valueOf(values)));
        chart.plot(data);
    }

    /** Swaps two rows' constants and styles up to a column, as sorting does. */
    public static void swapRows(XSSFSheet sheet, int first, int second, int lastColumn) {
        for (int column = 0; column <= lastColumn; column++) {
            CTCell one = ((XSSFCell) CellUtil.getCell(sheet.getRow(first), column)).getCTCell();
            CTCell other = ((XSSFCell) CellUtil.getCell(sheet.getRow(second), column)).getCTCell();
            CTCell copy = (CTCell) one.copy();
            String place = other.getR();
            one.set(other.copy());
            one.setR(copy.getR());
            other.set(copy);
            other.setR(place);
        }
    }

    /** Returns a workbook's bytes with each chart held by one corner, as Google Sheets saves them. */
    public static byte[] withOneCellAnchors(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = Books.parts(workbook);
        parts.replaceAll((name, bytes) -> !name.matches("xl/drawings/drawing\\d+\\.xml")
                ? bytes
                : new String(bytes, UTF_8)
                        .replaceAll("twoCellAnchor( editAs=\"\\w+\")?", "oneCellAnchor")
                        .replaceAll("(?s)<xdr:to>.*?</xdr:to>", "<xdr:ext cx=\"3600000\" cy=\"2400000\"/>")
                        .getBytes(UTF_8));
        return Books.zip(parts);
    }
}
