package org.queuesplit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.xlsx.formats.FileCompleteness;
import org.queuesplit.internal.xlsx.formats.FileOpener;

class XmlSpreadsheetTest {
    private static final String PLAN = """
            <?xml version="1.0"?>
            <?mso-application progid="Excel.Sheet"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="clock"><NumberFormat ss:Format="mm:ss"/></Style>
            <Style ss:ID="bold" ss:Parent="clock"><Font ss:Bold="1"/></Style><Style ss:ID="plain"/></Styles>
            <Names><NamedRange ss:Name="Demand" ss:RefersTo="='R1C1 notes'!R1C2"/></Names>
            <Worksheet ss:Name="Plan"><Table><Column ss:Index="3" ss:StyleID="clock" ss:Width="80"/>
            <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Total arrival rate</Data></Cell>
              <Cell ss:StyleID="plain" ss:Formula="=Demand"><Data ss:Type="Number">150</Data></Cell></Row>
            <Row ss:Index="3"><Cell ss:Index="2"><Data ss:Type="String">Station</Data></Cell>
              <Cell><Data ss:Type="String">Service <B xmlns="http://www.w3.org/TR/REC-html40">time</B></Data></Cell>
              <Cell><Data ss:Type="String">k</Data></Cell></Row>
            <Row><Cell ss:MergeDown="2"/><Cell><Data ss:Type="String">Press A</Data></Cell>
              <Cell ss:StyleID="plain"><Data ss:Type="DateTime">1899-12-31T00:00:30.000</Data></Cell>
              <Cell><Comment><Data>Ask Kim</Data></Comment><Data ss:Type="Number">0.25</Data></Cell></Row>
            <Row><Cell ss:Index="2"><Data ss:Type="String">Press B</Data></Cell>
              <Cell ss:StyleID="bold" ss:Formula="=R[-1]C*2"/><Cell><Data ss:Type="Number">2.25</Data></Cell></Row>
            <Row><Cell ss:Index="2"><Data ss:Type="String">Bench</Data></Cell>
              <Cell><Data ss:Type="Number">1.3888888888888889E-3</Data></Cell><Cell><Data ss:Type="Number">1</Data></Cell></Row>
            </Table></Worksheet>
            <Worksheet ss:Name="R1C1 notes"><Table><Row><Cell><Data ss:Type="String">=1+1</Data></Cell><Cell><Data ss:Type="Number">150</Data></Cell></Row>
            <Row ss:Span="1"/><Row ss:Hidden="1"><Cell><Data ss:Type="Boolean">1</Data></Cell><Cell><Data ss:Type="Error">#REF!</Data></Cell></Row></Table>
            <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
            </Workbook>
            """;

    private static SolvedSketch read(String xml) throws IOException {
        return SolvedSketch.of(xml.getBytes(UTF_8));
    }

    @Test
    void keepsCellsFormulasAndFormats(@TempDir Path folder) throws Exception {
        assertThat(read(PLAN).isClean().noteCodes()).containsExactly("NOT_USED 'R1C1 notes'!A4");
        Path file = Run.result(Files.writeString(folder.resolve("plan.xls"), PLAN));
        XSSFWorkbook result = Books.open(file);
        assertThat(Books.cell(result, "Plan!C5").getCellFormula()).isEqualTo("C4*2");
        assertThat(Books.cell(result, "Plan!C5").getCellStyle().getDataFormatString())
                .isEqualTo("mm:ss");
        assertThat(result.getSheet("Plan").getMergedRegions().stream().map(range -> range.formatAsString()))
                .contains("A1:B1", "A4:A6");
        assertThat(Books.cell(result, "'R1C1 notes'!A1").getStringCellValue()).isEqualTo("=1+1");
        assertThat(Books.cell(result, "'R1C1 notes'!A4").getBooleanCellValue()).isTrue();
        assertThat(Books.cell(result, "'R1C1 notes'!B4").getErrorCellString()).isEqualTo("#REF!");
        assertThat(result.getSheet("R1C1 notes").getRow(3).getZeroHeight()).isTrue();
        assertThat(result.isSheetHidden(result.getSheetIndex("R1C1 notes"))).isTrue();
        Soundness.assertSound(file);
        Office.assertValid(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void readsAnyEncodingAfterBlankLines(String encoding) throws IOException {
        String xml = "\n"
                + PLAN.replace("\"1.0\"", "\"1.0\" encoding=\"" + encoding + "\"")
                        .replace("Bench", "Пресс");
        assertThat(SolvedSketch.of(xml.getBytes(Charset.forName(encoding))).names())
                .endsWith("Пресс");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "=SUM(R4C4:R[5]C[1])|SUM($D$4:D6)",
                "=SUM(C4)+SUM(R[1]:R[2])|SUM($D:$D)+SUM(2:3)",
                "=ROUND(RC[1],1)+LEN(&quot;RC[x]&quot;)|ROUND(D1,1)+LEN(\"RC[x]\")",
                "=Plan!R4C*1.5E+3|Plan!C$4*1.5E+3"
            })
    void rewritesReferences(String r1c1, String a1) throws Exception {
        XSSFWorkbook book =
                FileOpener.open(PLAN.replace("=Demand", r1c1).getBytes(UTF_8)).workbook();
        assertThat(Books.cell(book, "Plan!C1").getCellFormula()).isEqualTo(a1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "='[other.xls]Plan'!R1C1",
                "=[other.xls]Plan!R1C1",
                "of:=[.B4]",
                "=MYMACRO(1)",
                "=Unknown",
                "=R[-9]C",
                "=1\" ss:ArrayRange=\"RC"
            })
    void keepsTheValueOfAFormulaThatItCannotCopy(String formula) throws IOException {
        assertThat(read(PLAN.replace("=Demand", formula)).isClean().warnings()).contains("stand in for 1 formula");
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                arguments(PLAN.substring(0, PLAN.indexOf("</Table>")), "incomplete"),
                arguments(PLAN.replace("Bench", "R&D"), "line 18 is not well-formed"),
                arguments(PLAN.replace("Row ss:Index=\"3\"", "Row ss:Index=\"1\""), "out of order"),
                arguments(PLAN.replace("Row ss:Index=\"3\"", "Row ss:Index=\"2000000\""), "too large"),
                arguments(
                        PLAN.replace("<Row><Cell ss:Index=\"2\">", "<Row><Cell>"), "Plan!A5 has a value but overlaps"),
                arguments(PLAN.replace("=R[-1]C*2", "=MYMACRO(1)"), "#N/A"),
                arguments(PLAN.replace("1899-12-31T00:00:30", "2026-05-01T00:00:00"), "is a date (1 May)"),
                arguments(PLAN.replace("2.25", "NaN"), "not a number"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unusable")
    void refusesWhatItWouldHaveToGuess(String xml, String problem) throws IOException {
        assertThat(read(xml).problems()).contains(problem);
    }

    @Test
    void readsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Lathe");
        String xml = PLAN.replace(
                        "<Workbook", "<!DOCTYPE Workbook [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><Workbook")
                .replace("Bench", "&e;");
        assertThat(read(xml).problems()).contains("DOCTYPE").doesNotContain("Lathe");
    }

    @Test
    void tellsACopyUnderWay(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plan.xls");
        assertThat(FileCompleteness.of(Files.writeString(file, PLAN.strip()))).isEqualTo(FileCompleteness.COMPLETE);
        assertThat(FileCompleteness.of(Files.writeString(file, PLAN.replace("</Workbook>", ""))))
                .isEqualTo(FileCompleteness.INCOMPLETE);
    }
}
