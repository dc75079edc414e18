package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.queuesplit.internal.xlsx.file.CellText;

/** Rules that the schema does not express. Excel repairs a file that breaks one, or shows what was not meant. */
final class ExcelRules {
    private static final Pattern STRUCTURED = Pattern.compile("(\\w+)\\[([^\\[\\]#]+)\\]");
    private static final Pattern SHEET = Pattern.compile("'((?:[^']|'')+)'!");

    private ExcelRules() {}

    static void assertKept(Map<String, byte[]> parts) {
        parts.forEach((name, bytes) -> {
            String xml = new String(bytes, UTF_8);
            assertThat(xml.contains("invalid.uri") || xml.contains("link.invalid"))
                    .as("a dead link in " + name)
                    .isFalse();
            if (name.matches("xl/charts/chart\\d+\\.xml")
                    && xml.toUpperCase(Locale.ROOT).contains("1B2733")) {
                assertThat(xml).as(name).doesNotContainPattern("sourceLinked=\"(true|1)\"");
            }
            if (name.matches("xl/drawings/drawing\\d+\\.xml")) {
                assertThat(Pattern.compile("cNvPr id=\"(\\d{3,})\"")
                                .matcher(xml)
                                .results()
                                .map(id -> id.group(1)))
                        .doesNotHaveDuplicates();
            }
        });
    }

    static void assertKept(XSSFSheet sheet) {
        assertThat(sheet.getSheetName())
                .hasSizeLessThan(32)
                .doesNotStartWith("'")
                .doesNotEndWith("'");
        for (XSSFTable table : sheet.getTables()) {
            List<String> names =
                    table.getColumns().stream().map(XSSFTableColumn::getName).toList();
            assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates();
            assertThat(IntStream.rangeClosed(table.getStartColIndex(), table.getEndColIndex())
                            .mapToObj(column -> CellText.of(CellText.cell(sheet, table.getStartRowIndex(), column))))
                    .as("the headers of " + table.getDisplayName())
                    .doesNotContain("")
                    .containsExactlyElementsOf(names);
            assertThat(sheet.getMergedRegions())
                    .noneMatch(CellRangeAddress.valueOf(table.getCTTable().getRef())::intersects);
        }
        List<CTCellFormula> formulas = Books.cells(sheet).stream()
                .map(cell -> ((XSSFCell) cell).getCTCell().getF())
                .filter(Objects::nonNull)
                .toList();
        assertThat(formulas.stream()
                        .filter(formula ->
                                formula.isSetSi() && !formula.getStringValue().isEmpty())
                        .map(CTCellFormula::getSi))
                .as("shared formulas with their text")
                .containsAll(formulas.stream()
                        .filter(CTCellFormula::isSetSi)
                        .map(CTCellFormula::getSi)
                        .toList());
        formulas.forEach(formula -> assertResolves(formula.getStringValue(), sheet.getWorkbook()));
    }

    private static void assertResolves(String formula, XSSFWorkbook workbook) {
        SHEET.matcher(formula.replaceAll("\"[^\"]*\"", ""))
                .results()
                .forEach(name -> assertThat(workbook.getSheet(name.group(1).replace("''", "'")))
                        .as(formula)
                        .isNotNull());
        STRUCTURED
                .matcher(formula)
                .results()
                .forEach(part -> assertThat(workbook.getTable(part.group(1)).findColumnIndex(part.group(2)))
                        .as(formula)
                        .isNotNegative());
    }
}
