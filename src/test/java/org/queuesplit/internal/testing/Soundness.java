package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;

/** Checks for the faults that make Excel offer a repair, and that the Open XML validator misses. */
public final class Soundness {
    private static final Pattern REFERENCE =
            Pattern.compile("(?s)<(?:\\w+:)?f>([^<]+)</(?:\\w+:)?f>(.*?)</(?:\\w+:)?(?:num|str)Ref>");
    private static final Pattern POINT = Pattern.compile("idx=\"(\\d+)\"[^>]*>\\s*<(?:\\w+:)?v>([^<]*)<");

    private Soundness() {}

    public static void assertSound(Path file) throws IOException {
        XSSFWorkbook workbook = Books.open(file);
        ExcelRules.assertKept(Books.parts(Files.readAllBytes(file)));
        int charts = 0;
        for (Sheet each : workbook) {
            XSSFSheet sheet = (XSSFSheet) each;
            sheet.validateMergedRegions();
            ExcelRules.assertKept(sheet);
            boolean isResult =
                    OwnSheets.stamp(sheet).isPresent() && !sheet.getSheetName().startsWith("Old ");
            for (Cell cell : isResult ? Books.cells(sheet) : List.<Cell>of()) {
                assertThat(cell.getCellType()).isNotEqualTo(CellType.ERROR);
                assertThat(((XSSFCell) cell).getRawValue() != null || cell.getCellType() != CellType.FORMULA)
                        .as("a saved value")
                        .isTrue();
            }
            assertThat(isResult ? Books.text(sheet) : "").doesNotContain("NaN", "Infinity", "null", "FAILED");
            for (XSSFChart chart : charts(sheet)) {
                charts++;
                assertSound(chart, workbook);
            }
        }
        assertThat(Books.parts(Files.readAllBytes(file)).keySet().stream()
                        .filter(name -> name.matches("xl/charts/chart\\d+\\.xml")))
                .as("chart parts")
                .hasSize(charts);
        assertThat(workbook.getAllNames())
                .noneMatch(name -> name.getRefersToFormula().contains("#REF"));
        assertThat(StreamSupport.stream(workbook.spliterator(), false).filter(Sheet::isSelected))
                .containsExactly(workbook.getSheetAt(workbook.getActiveSheetIndex()));
    }

    /** Asserts that each of our cells has the same value in a copy that a spreadsheet has recalculated. */
    public static void assertSameValues(XSSFWorkbook ours, XSSFWorkbook recalculated) {
        for (Sheet sheet : ours) {
            for (Cell cell : Books.cells(sheet)) {
                String name = new CellReference(cell).formatAsString();
                XSSFCell other = Books.cell(recalculated, name);
                if ((cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType())
                        == CellType.NUMERIC) {
                    assertThat(other.getNumericCellValue())
                            .as(name)
                            .isCloseTo(
                                    cell.getNumericCellValue(),
                                    within(1e-9 + 1e-7 * Math.abs(cell.getNumericCellValue())));
                } else {
                    assertThat(other.getStringCellValue()).as(name).isEqualTo(cell.getStringCellValue());
                }
            }
        }
    }

    public static List<XSSFChart> charts(XSSFSheet sheet) {
        return sheet.getDrawingPatriarch() == null
                ? List.of()
                : sheet.getDrawingPatriarch().getCharts();
    }

    private static void assertSound(XSSFChart chart, XSSFWorkbook workbook) {
        String xml = chart.getCTChart().xmlText();
        assertThat(values(xml, "order")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(values(xml, "axId")).containsAll(values(xml, "crossAx"));
        List<MatchResult> references = REFERENCE.matcher(xml).results().toList();
        assertThat(references).isNotEmpty();
        for (MatchResult reference : references) {
            CellReference[] cells = new AreaReference(
                            StringEscapeUtils.unescapeXml(reference.group(1)), SpreadsheetVersion.EXCEL2007)
                    .getAllReferencedCells();
            assertThat(reference.group(2)).contains("Cache");
            for (MatchResult point : POINT.matcher(reference.group(2)).results().toList()) {
                XSSFCell cell = Books.cell(workbook, cells[Integer.parseInt(point.group(1))].formatAsString());
                if (reference.group(2).contains("numCache")) {
                    assertThat(Double.parseDouble(point.group(2)))
                            .as(reference.group(1))
                            .isCloseTo(cell.getNumericCellValue(), withinPercentage(1e-8));
                } else {
                    assertThat(StringEscapeUtils.unescapeXml(point.group(2))).isEqualTo(cell.getStringCellValue());
                }
            }
        }
    }

    private static List<String> values(String xml, String element) {
        return Pattern.compile("<(?:\\w+:)?" + element + " val=\"(-?\\d+)\"")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
