package org.queuesplit.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;

/** Ordinary workbooks with something that POI or Excel trips over. */
class AwkwardWorkbooksTest {
    @TempDir
    Path folder;

    private SolvedBook solve(XSSFWorkbook workbook) throws IOException {
        return SolvedBook.of(workbook, folder.resolve("plan.xlsx"));
    }

    private SolvedBook solve(String sketch) throws IOException {
        return solve(Books.sketch(sketch));
    }

    @Test
    void linksKeepTheirTargetsToTheLetter() throws IOException {
        List<String> targets = List.of(
                "https://example.com/r?f=a|b&amp;g=$1", "file:///C:\\Plans\\Week\u00a051.xlsx", "..\\計画\u30001.xlsx");
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        IntStream.range(0, 3)
                .forEach(i -> Edits.link(
                        Books.cell(workbook, "Plan!A" + (4 + i)), HyperlinkType.URL, "https://example.com/" + i));
        String part = "xl/worksheets/_rels/sheet1.xml.rels";
        Path file = Files.write(
                folder.resolve("plan.xlsx"),
                Books.edit(
                        Books.bytes(workbook),
                        part,
                        xml -> Pattern.compile("https://example.com/(\\d)")
                                .matcher(xml)
                                .replaceAll(link ->
                                        Matcher.quoteReplacement(targets.get(Integer.parseInt(link.group(1)))))));
        Run.result(Run.result(file, "--in-place"), "--in-place");
        assertThat(new String(Books.parts(Files.readAllBytes(file)).get(part), UTF_8))
                .contains(targets);
    }

    @Test
    void aWorkbookFullOfNumberFormatsGetsNoMore() throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        IntStream.range(0, 250)
                .forEach(i -> workbook.createCellStyle()
                        .setDataFormat(workbook.createDataFormat().getFormat("0 \"u" + i + "\"")));
        SolvedBook book = solve(workbook);
        assertThat(book.workbook().getStylesSource().getNumDataFormats()).isEqualTo(250);
        assertThat(Books.cell(book.workbook(), "Plan!E4").getCellStyle().getDataFormatString())
                .isEqualTo("0.00%");
    }

    @Test
    void aSheetNameIsNeverCutAtAnApostrophe() throws IOException {
        assertThat(Books.sheetNames(solve("[North drivers' desk]" + Books.CLEAN + "## [South]" + Books.CLEAN)
                        .again()
                        .workbook()))
                .contains("What-if steps - North drivers");
    }

    @Test
    void aRatioToNextToNothingIsADash() throws IOException {
        SolvedBook book = solve("M|9000 // Station|Service rate|Servers // A|10|3000 // B|12|900");
        assertThat(book.text("Summary!D12")).isEqualTo("–");
        assertThat(Books.cells(book.sheet("Details")))
                .noneMatch(
                        cell -> cell.getCellType() == CellType.NUMERIC && Math.abs(cell.getNumericCellValue()) > 1e5);
    }

    @Test
    void manualCalculationStaysAndIsWarnedOf() throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN + "## [Mine] =Plan!B1");
        workbook.getCTWorkbook().addNewCalcPr().setCalcMode(STCalcMode.MANUAL);
        SolvedBook book = solve(workbook);
        assertThat(book.warnings()).anyMatch(warning -> warning.contains("manual calculation"));
        assertThat(book.workbook().getCTWorkbook().getCalcPr().getCalcMode()).isEqualTo(STCalcMode.MANUAL);
    }

    @Test
    void aSignatureIsRemovedAndWarnedOf() throws Exception {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        OPCPackage parts = workbook.getPackage();
        PackagePart origin = parts.createPart(
                PackagingURIHelper.createPartName("/_xmlsignatures/origin.sigs"),
                "application/vnd.openxmlformats-package.digital-signature-origin");
        PackagePart signature = parts.createPart(
                PackagingURIHelper.createPartName("/_xmlsignatures/sig1.xml"),
                "application/vnd.openxmlformats-package.digital-signature-xmlsignature+xml");
        try (OutputStream out = signature.getOutputStream()) {
            out.write("<Signature/>".getBytes(UTF_8));
        }
        origin.getOutputStream().close();
        origin.addRelationship(
                signature.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.DIGITAL_SIGNATURE);
        parts.addRelationship(
                origin.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.DIGITAL_SIGNATURE_ORIGIN);
        SolvedBook book = solve(workbook);
        assertThat(book.warnings()).singleElement().asString().contains("digitally signed");
        assertThat(Books.parts(Files.readAllBytes(book.file())).keySet())
                .noneMatch(name -> name.contains("_xmlsignatures"));
        Office.assertValid(book.file());
    }
}
