package org.queuesplit.internal.report.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFPictureData;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;

class KeepingTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("plan.xlsx");
    }

    /** Saves, solves in place and reopens. */
    private XSSFWorkbook again(XSSFWorkbook workbook) throws IOException {
        Run.result(Books.save(workbook, file()), "--in-place");
        Soundness.assertSound(file());
        return Books.open(file());
    }

    private static Map<String, String> content(XSSFWorkbook workbook) {
        Map<String, String> content = new TreeMap<>();
        workbook.forEach(sheet -> Books.cells(sheet)
                .forEach(cell -> content.put(
                        sheet.getSheetName() + "!" + cell.getAddress(),
                        cell + " as " + cell.getCellStyle().getDataFormatString())));
        return content;
    }

    private static int charts(XSSFWorkbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .map(i -> Soundness.charts(workbook.getSheetAt(i)).size())
                .sum();
    }

    @Test
    void keepsEveryCellAndObjectOfThePlanners() throws Exception {
        XSSFWorkbook original = Books.sketch(Books.CLEAN.replace("|2.25", "|2.25@0.000|||mine")
                + "// Total|=SUM(B4:B6)@210 ## [Summary] My own|=Plan!B1*2@300");
        XSSFSheet plan = original.getSheet("Plan");
        plan.createTable(new AreaReference("A3:C6", SpreadsheetVersion.EXCEL2007))
                .setDisplayName("Stations");
        XSSFDrawing drawing = plan.createDrawingPatriarch();
        byte[] picture = {1, 2, 3};
        drawing.createPicture(
                new XSSFClientAnchor(0, 0, 0, 0, 8, 2, 9, 4), original.addPicture(picture, Workbook.PICTURE_TYPE_PNG));
        drawing.createCellComment(new XSSFClientAnchor(0, 0, 0, 0, 1, 3, 3, 5)).setString("measured");
        Edits.chart(original.getSheet("Summary"));
        Map<String, String> before = content(original);
        XSSFWorkbook result = again(again(original));
        assertThat(content(result)).containsAllEntriesOf(before);
        assertThat(Books.sheetNames(result)).startsWith("Summary (2)", "Plan", "Summary");
        assertThat(Books.find(result.getSheet("Plan"), "Recommended arrivals").getColumnIndex())
                .isEqualTo(10);
        assertThat(Books.cell(result, "Plan!K7").getNumericCellValue()).isCloseTo(150, within(1e-9));
        assertThat(Books.cell(result, "Plan!B4").getCellComment().getString().getString())
                .isEqualTo("measured");
        assertThat(result.getAllPictures())
                .singleElement()
                .extracting(XSSFPictureData::getData)
                .isEqualTo(picture);
        assertThat(result.getSheet("Plan").getTables().get(0).getArea().formatAsString())
                .isEqualTo("A3:C6");
        assertThat(Soundness.charts(result.getSheet("Summary"))).hasSize(1);
    }

    @Test
    void leavesAValidWorkbookValid() throws Exception {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        workbook.getSheetAt(0).getCTWorksheet().unsetPageMargins();
        String themed =
                "<a:theme xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\"><a:themeElements><a:clrScheme><a:lt1><a:srgbClr val=\"FFFFFF\"/></a:lt1></a:clrScheme></a:themeElements></a:theme>";
        workbook.getStylesSource().ensureThemesTable();
        workbook.getFontAt(0).getCTFont().getColorArray(0).setTheme(0);
        Files.write(file(), Books.edit(Books.bytes(workbook), "xl/theme/theme.xml", xml -> themed));
        Map<String, byte[]> parts = Books.parts(Files.readAllBytes(Run.result(file())));
        assertThat(new String(parts.get("xl/styles.xml"), UTF_8)).doesNotContainPattern("rgb=\"\\w{6}\"");
        assertThat(new String(parts.get("xl/worksheets/sheet1.xml"), UTF_8)).doesNotContain("<pageMargins/>");
        HSSFWorkbook old = Books.fill(new HSSFWorkbook(), Books.CLEAN);
        old.getFontAt(0).setBold(true);
        Office.assertValid(Run.result(Books.save(old, folder.resolve("old.xls"))));
    }

    @Test
    void keepsMacrosInAnXlsm() throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        workbook.setVBAProject(new ByteArrayInputStream(new byte[] {4, 5, 6}));
        Path result = Run.result(Books.save(workbook, folder.resolve("plan.xlsm")));
        assertThat(result).hasFileName("plan.result.xlsm");
        assertThat(Books.parts(Files.readAllBytes(result)).get("xl/vbaProject.bin"))
                .containsExactly(4, 5, 6);
    }

    @Test
    void solvingAgainReplacesResultsAndPilesNothingUp() throws IOException {
        XSSFWorkbook first = again(Books.sketch(Books.CLEAN));
        Map<String, String> before = content(first);
        XSSFWorkbook third = again(again(first));
        assertThat(content(third)).isEqualTo(before);
        assertThat(List.of(third.getNumCellStyles(), third.getNumberOfNames(), charts(third)))
                .containsExactly(first.getNumCellStyles(), first.getNumberOfNames(), charts(first));
    }

    @Test
    void theEverydayLoopKeepsWhatThePlannerAddsToResults() throws IOException {
        XSSFWorkbook workbook = again(Books.sketch(Books.CLEAN));
        int charts = charts(workbook);
        Books.cell(workbook, "Plan!B1").setCellValue(200);
        Books.cell(workbook, "Plan!A7").setCellValue("Lathe");
        Books.cell(workbook, "Plan!B7").setCellValue(90);
        Books.cell(workbook, "Plan!F1").setCellFormula("Summary!C9*2");
        Books.cell(workbook, "Plan!G1").setCellFormula("SUM(D4:D9)");
        Books.cell(workbook, "Summary!K2").setCellValue("ask Ann");
        Books.cell(workbook, "Plan!H1").setCellFormula("SUM(WhatIf_Optimal)");
        Books.cell(workbook, "Details!C9").setCellValue("in the way");
        Edits.chart(workbook.getSheet("Summary"));
        workbook.setSheetName(workbook.getSheetIndex("Sensitivity"), "Curves");
        XSSFWorkbook result = again(workbook);
        assertThat(Books.sheetNames(result))
                .startsWith(Books.sheetNames(workbook).toArray(String[]::new))
                .endsWith("What-if steps", "Old Details");
        assertThat(Books.cell(result, "Plan!F1").getNumericCellValue())
                .isPositive()
                .isEqualTo(2 * Books.cell(result, "Summary!C9").getNumericCellValue());
        assertThat(Books.cell(result, "Plan!G1").getNumericCellValue()).isCloseTo(200, within(1e-9));
        assertThat(Books.cell(result, "Plan!H1").getNumericCellValue()).isCloseTo(200, within(1e-6));
        assertThat(Books.cell(result, "Summary!K2").getStringCellValue()).isEqualTo("ask Ann");
        assertThat(Books.cell(result, "'Old Details'!C9").getStringCellValue()).isEqualTo("in the way");
        assertThat(Books.text(result.getSheet("Details"))).contains("Lathe").doesNotContain("in the way");
        assertThat(charts(result)).isEqualTo(charts + 1);
    }

    @Test
    void resultColumnsStayWhereThePlannersFormulasExpectThem() throws IOException {
        XSSFWorkbook workbook = again(Books.sketch(Books.CLEAN));
        Books.cell(workbook, "Plan!A7").setCellValue("Lathe");
        Books.cell(workbook, "Plan!B7").setCellValue(90);
        Books.cell(workbook, "Plan!E7").setCellValue("new in May");
        Books.cell(workbook, "Plan!A9").setCellValue("Total");
        Books.cell(workbook, "Plan!D9").setCellFormula("SUM(D4:D7)");
        Books.cell(workbook, "Plan!L3").setCellValue("Max arrivals");
        Books.cell(workbook, "Plan!L4").setCellValue(50);
        XSSFWorkbook result = again(workbook);
        assertThat(Books.cell(result, "Plan!D4").getNumericCellValue()).isEqualTo(50);
        assertThat(Books.cell(result, "Plan!D9").getCellFormula()).isEqualTo("SUM(D4:D7)");
        assertThat(Books.cell(result, "Plan!D9").getNumericCellValue()).isCloseTo(150, within(1e-9));
        assertThat(Books.cell(result, "Plan!E7").getStringCellValue()).isEqualTo("new in May");
    }

    @Test
    void aCopyOfAResultSheetIsNeitherReadNorRewritten() throws IOException {
        XSSFWorkbook workbook = again(Books.sketch(Books.CLEAN));
        workbook.cloneSheet(workbook.getSheetIndex("Details"), "March");
        Books.cell(workbook, "Plan!B1").setCellValue(100);
        XSSFWorkbook result = again(workbook);
        assertThat(Books.cell(result, "March!C7").getNumericCellValue()).isCloseTo(150, within(1e-9));
        assertThat(Books.cell(result, "Details!C7").getNumericCellValue()).isCloseTo(100, within(1e-9));
    }

    @Test
    void theLoopWorksThroughLibreOffice() throws Exception {
        XSSFWorkbook first = again(Books.sketch(Books.CLEAN));
        XSSFWorkbook resaved = Books.open(
                Office.resave(List.of(file()), folder.resolve("saved")).get(0));
        XSSFWorkbook second = again(resaved);
        assertThat(content(second).keySet()).isEqualTo(content(first).keySet());
        assertThat(charts(second)).isEqualTo(charts(first));
    }

    @Test
    void aRefusalMarksItsCellsAndLeavesNoOldResult() throws Exception {
        XSSFWorkbook workbook = again(Books.sketch(Books.CLEAN));
        List<String> sheets = Books.sheetNames(workbook);
        Books.cell(workbook, "Plan!B5").setCellValue("fast");
        Books.cell(workbook, "Plan!F1").setCellFormula("Summary!C9");
        Run run = Run.of("solve", "--json", Books.save(workbook, file()));
        Path copy = folder.resolve("plan.refused.xlsx");
        assertThat(run.json().get("output").asText()).isEqualTo(copy.toString());
        Soundness.assertSound(copy);
        XSSFWorkbook refused = Books.open(copy);
        assertThat(Books.sheetNames(refused)).containsExactly("Problems", "Reading", "Summary", "Plan");
        assertThat(Books.text(refused.getSheet("Summary")))
                .startsWith("No result")
                .doesNotContain("Send", "can be done");
        assertThat(Books.text(refused.getSheet("Plan"))).doesNotContain("Recommended");
        assertThat(Books.cell(refused, "Plan!F1").getStringCellValue()).isEqualTo("–");
        assertThat(charts(refused)).isZero();
        assertThat(Books.find(refused.getSheet("Problems"), "Plan!B5")
                        .getHyperlink()
                        .getAddress())
                .isEqualTo("Plan!B5");
        assertThat(refused.getSheet("Plan")
                        .getSheetConditionalFormatting()
                        .getConditionalFormattingAt(0)
                        .getFormattingRanges())
                .containsExactly(CellRangeAddress.valueOf("B5"));
        Books.cell(refused, "Plan!B5").setCellValue(60);
        XSSFWorkbook corrected = again(refused);
        assertThat(Books.sheetNames(corrected)).isEqualTo(sheets);
        assertThat(Books.cell(corrected, "Plan!F1").getNumericCellValue())
                .isEqualTo(Books.cell(corrected, "Summary!C9").getNumericCellValue());
        assertThat(corrected.getSheet("Plan").getSheetConditionalFormatting().getNumConditionalFormattings())
                .isZero();
        Office.assertValid(copy);
        Office.assertValid(file());
    }

    @Test
    void severalPlansGetSheetsOfTheirOwn() throws IOException {
        String name = "A rather long name for a plan ";
        XSSFWorkbook result = again(again(Books.sketch(
                "[" + name + "1]" + Books.CLEAN + "## [" + name + "2]" + Books.CLEAN.replace("150", "100"))));
        assertThat(Books.sheetNames(result).stream()
                        .filter(sheet -> sheet.startsWith("Summary"))
                        .map(sheet ->
                                result.getSheet(sheet).getRow(0).getCell(0).getStringCellValue()))
                .containsExactly("The best split of 150 jobs per hour", "The best split of 100 jobs per hour");
        assertThat(Books.sheetNames(Books.open(Run.result(file(), "--sheet", name + "2"))))
                .isEqualTo(Books.sheetNames(result).stream()
                        .filter(sheet -> !sheet.equals("Compare"))
                        .toList());
    }

    @Test
    void resultsGoBelowStationsThatRunAcross() throws IOException {
        XSSFWorkbook result = again(again(
                Books.sketch("M|150 // // Station|Press A|Press B|Bench // Service rate|120|60|30 // k|0.25|2.25|1")));
        assertThat(Books.cell(result, "Plan!C6").getNumericCellValue()).isCloseTo(Books.optimum()[1], within(1e-7));
        assertThat(Books.cells(result.getSheet("Plan"))).hasSize(2 + 4 * (3 + 8));
    }

    @Test
    void keepsFormattingThatRunsToTheLastRow() throws IOException {
        String rows = IntStream.rangeClosed(7, 1 << 20)
                .mapToObj(row -> "<row r=\"" + row + "\"><c r=\"A" + row + "\" s=\"0\"/></row>")
                .collect(joining());
        Files.write(
                file(),
                Books.edit(
                        Books.bytes(Books.sketch(Books.CLEAN)),
                        "xl/worksheets/sheet1.xml",
                        xml -> xml.replace("</sheetData>", rows + "</sheetData>")));
        String saved =
                new String(Books.parts(Files.readAllBytes(Run.result(file()))).get("xl/worksheets/sheet1.xml"), UTF_8);
        assertThat(Pattern.compile("<row r=\"(\\d+)\"")
                        .matcher(saved)
                        .results()
                        .mapToInt(row -> Integer.parseInt(row.group(1)))
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(1, 1 << 20).toArray());
    }

    @Test
    void aTextFileBecomesAWorkbookWithNumbersAndNoFormulas() throws IOException {
        XSSFWorkbook result = Books.open(Run.result(
                Files.writeString(folder.resolve("plan.csv"), "M;1\nStation;Service rate\n=1+1;2,5\n007;3")));
        assertThat(Books.cell(result, "Plan!A3").getStringCellValue()).isEqualTo("=1+1");
        assertThat(Books.cell(result, "Plan!A4").getStringCellValue()).isEqualTo("007");
        assertThat(Books.cell(result, "Plan!B3").getNumericCellValue()).isEqualTo(2.5);
    }
}
