package org.queuesplit.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.testing.Thorough;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.renewal.ResultOpener;

/** Results whose long sheets are not loaded when they are solved again. */
class LargeResultTest {
    private static final int STATIONS = 620;
    private static final String FAR_DOWN = "Details!C700";

    private static byte[] result;

    @TempDir
    Path folder;

    private static String plan(String name) {
        return "[" + name + "] M|24000 // // Station|Service rate|k"
                + IntStream.range(0, STATIONS)
                        .mapToObj(i -> "// S" + i + "|" + (10 + i / 8.0) + "|" + i % 3)
                        .collect(joining());
    }

    @BeforeAll
    static void solve(@TempDir Path folder) throws IOException {
        result = Files.readAllBytes(Run.result(Books.save(plan("Plan") + "## [Mine]", folder.resolve("plan.xlsx"))));
    }

    private static XSSFWorkbook open() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(result));
    }

    private static List<String> shortened(byte[] workbook) throws UnreadableFileException {
        WorkbookFile book = ResultOpener.open(workbook, null).book();
        return book.sheets().stream()
                .filter(book::isShortened)
                .map(XSSFSheet::getSheetName)
                .toList();
    }

    private XSSFWorkbook again(byte[] workbook, Object... more) throws IOException {
        return Books.open(Run.result(Files.write(folder.resolve("again.xlsx"), workbook), more));
    }

    @Test
    void anUntouchedOneIsRenewedWithNothingLeftOverWhenThePlanShrinks() throws Exception {
        XSSFWorkbook workbook = open();
        XSSFSheet plan = workbook.getSheet("Plan");
        IntStream.range(6, 3 + STATIONS).forEach(row -> plan.removeRow(plan.getRow(row)));
        Edits.type(workbook, "Plan!B1", 20);
        byte[] shrunk = Books.bytes(workbook);

        XSSFWorkbook renewed = again(shrunk);

        assertThat(shortened(shrunk)).contains("Details", "What-if");
        assertThat(Books.sheetNames(renewed)).noneMatch(name -> name.startsWith("Old"));
        assertThat(renewed.getSheet("Details").getLastRowNum()).isLessThan(30);
        assertThat(renewed.getSheet("Details").getMergedRegions()).allMatch(region -> region.getLastRow() < 30);
        Soundness.assertSound(folder.resolve("again.result.xlsx"));
    }

    @Test
    @Thorough
    void soIsOneThatLibreOfficeSaved() throws Exception {
        Path file = Files.write(folder.resolve("plan.xlsx"), result);
        byte[] saved = Files.readAllBytes(
                Office.resave(List.of(file), folder.resolve("saved")).get(0));

        assertThat(shortened(saved)).contains("Details", "What-if");
        assertThat(Books.text(again(saved).getSheet("Details"))).isEqualTo(Books.text(open().getSheet("Details")));
    }

    /** Excel shares filled formulas, and lists all formula cells in a chain. A stale chain makes it offer a repair. */
    @Test
    @Thorough
    void soIsOneWithSharedFormulasAndACalculationChain() throws Exception {
        XSSFWorkbook workbook = open();
        CTCellFormula next = Books.cell(workbook, "'What-if'!G500").getCTCell().getF();
        for (CTCellFormula formula :
                List.of(next, Books.cell(workbook, "'What-if'!G501").getCTCell().getF())) {
            formula.setT(STCellFormulaType.SHARED);
            formula.setSi(0);
        }
        next.setRef("G500:G501");
        Books.cell(workbook, "'What-if'!G501").getCTCell().getF().setStringValue("");
        PackagePartName name = PackagingURIHelper.createPartName("/xl/calcChain.xml");
        try (OutputStream chain = workbook.getPackage()
                .createPart(name, XSSFRelation.CALC_CHAIN.getContentType())
                .getOutputStream()) {
            chain.write(
                    ("<calcChain xmlns=\"" + XSSFRelation.NS_SPREADSHEETML + "\"><c r=\"G500\" i=\"4\"/></calcChain>")
                            .getBytes(UTF_8));
        }
        workbook.getPackagePart().addRelationship(name, TargetMode.INTERNAL, XSSFRelation.CALC_CHAIN.getRelation());
        byte[] saved = Books.bytes(workbook);

        again(saved);

        assertThat(Books.parts(saved)).containsKey("xl/calcChain.xml");
        assertThat(shortened(saved)).contains("What-if");
        assertThat(Books.parts(Files.readAllBytes(folder.resolve("again.result.xlsx"))))
                .doesNotContainKey("xl/calcChain.xml");
        Soundness.assertSound(folder.resolve("again.result.xlsx"));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"Details!M700,Details!M700", FAR_DOWN + ",'Old Details'!C700", "Details!C9000,Details!C9000"})
    @Thorough
    void aCellThatThePlannerTypedFarDownIsKept(String typed, String kept) throws Exception {
        XSSFWorkbook workbook = open();
        Edits.type(workbook, typed, "mine");

        assertThat(Books.cell(again(Books.bytes(workbook)), kept).getStringCellValue())
                .isEqualTo("mine");
    }

    @Test
    void aSheetThatIsReferredToOrCommentedOnIsLoadedWhole() throws Exception {
        XSSFWorkbook workbook = open();
        Edits.type(workbook, "Plan!B1", 25_000);
        Edits.type(workbook, "Mine!A1", "=" + FAR_DOWN);
        Edits.comment(Books.cell(workbook, "'What-if'!B600"), "ask about this");
        byte[] saved = Books.bytes(workbook);

        assertThat(shortened(saved)).doesNotContain("Details", "What-if");
        XSSFWorkbook renewed = again(saved);
        assertThat(Books.cell(renewed, "Mine!A1").getNumericCellValue())
                .isEqualTo(Books.cell(renewed, FAR_DOWN).getNumericCellValue())
                .isGreaterThan(Books.cell(workbook, FAR_DOWN).getNumericCellValue());
    }

    @Test
    @Thorough
    void theResultsOfAPlanThatIsNotAskedForStayWholeAndOurs() throws Exception {
        XSSFWorkbook workbook = Books.fill(open(), "[Other]" + Books.CLEAN);

        XSSFWorkbook renewed = again(Books.bytes(workbook), "--sheet", "Other");

        assertThat(Books.text(renewed.getSheet("Details"))).isEqualTo(Books.text(workbook.getSheet("Details")));
        assertThat(shortened(Books.bytes(renewed))).contains("Details");
    }
}
