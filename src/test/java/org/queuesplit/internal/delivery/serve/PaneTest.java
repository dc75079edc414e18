package org.queuesplit.internal.delivery.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

/** Runs the pane on the real Office.js, with excel-stand-in.js in the place of Excel. */
class PaneTest extends BrowserTestBase {
    @BeforeAll
    static void standInForExcel() throws Exception {
        browser.driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", Files.readString(Path.of("src/test/js/excel-stand-in.js"))));
    }

    private static void solve(byte[] workbook) throws Exception {
        browser.open(server.url("/pane.html"), 320);
        Await.until("Office.js", () -> browser.find("#solve").isEnabled());
        solveAgain(workbook);
    }

    private static void solveAgain(byte[] workbook) throws Exception {
        browser.driver.executeScript(
                "OfficeExtension.CommonUtility._doApiNotSupportedCheck = true; standIn.workbook = arguments[0]",
                Base64.getEncoder().encodeToString(workbook));
        browser.find("#solve").click();
        browser.awaitAnswer();
    }

    private static void useSelected(int row, int column) throws Exception {
        browser.driver.executeScript(
                "standIn.selected = {Name: 'Plan', RowIndex: arguments[0], ColumnIndex: arguments[1]}", row, column);
        browser.find(".use-selected").click();
        browser.await(".menu", "All meanings");
    }

    /** Waits until Excel has been asked for something whose path ends so. */
    private static JsonNode action(String end) throws Exception {
        String find = "standIn.actions.find(action => action.path.endsWith(arguments[0]))";
        Await.until(end, () -> !browser.value(find, end).isNull());
        return browser.value(find, end);
    }

    @Test
    void solvesTheOpenWorkbookAndOpensTheResult() throws Exception {
        solve(Files.readAllBytes(Path.of("examples/technocraft.xlsx")));
        browser.await(".instruction", "Send 200 jobs per hour to Fully automated and 40 to Semi-automated.");
        String base64 =
                action(").Open").get("path").asText().replaceAll("Application\\.CreateWorkbook\\(|\\)\\.Open", "");
        assertThat(Books.text(Books.open(Files.write(
                                folder.resolve("opened.xlsx"),
                                Base64.getDecoder().decode(base64)))
                        .getSheet("Summary")))
                .contains("12.5%");
        assertThat(browser.find("#download").getDomAttribute("download")).isEqualTo("Week 3.result.xlsx");
        assertThat(browser.value("standIn.openFiles").asInt()).isZero();
        assertThat(browser.hosts()).containsExactlyInAnyOrder("localhost", "appsforoffice.microsoft.com");
        browser.assertUsable("pane-answer");
    }

    @Test
    void aClickOnAProblemSelectsItsCell() throws Exception {
        solve(TestServer.BAD);
        browser.await(".problems", "Plan!B5");
        browser.assertUsable("pane-problems");
        browser.find(".problems button").click();
        assertThat(browser.value("document.activeElement.dataset.cell").asText())
                .isEqualTo("Plan!B5");
        assertThat(action(".Select").get("path").asText()).isEqualTo("Worksheets.GetItem(Plan).GetRange(B5).Select");
        browser.driver.executeScript("standIn.sheets = ['Renamed']");
        browser.find(".problems button").click();
        browser.await("#notice", "Plan!B5 cannot be selected");
        assertThat(browser.value("standIn.actions").toString()).doesNotContain("CreateWorkbook");
    }

    @Test
    void theSelectedCellIsCorrectedAndTheResultOnlyOffered() throws Exception {
        solve(Books.bytes(Books.sketch(TestServer.GIBBERISH)));
        browser.assertUsable("pane-grid-refused");
        browser.find(".use-selected").click();
        browser.await("#notice", "did not say which cell is selected");
        useSelected(2, 2);
        assertThat(browser.find("#menu-title").getText()).isEqualTo("C3 Fnord");
        browser.assertUsable("pane-grid-menu");
        browser.answerMenu("Service time", "minutes");
        useSelected(0, 1);
        browser.answerMenu("Total arrival rate", "per hour");
        assertThat(browser.find(".check").getText()).contains("150", "210", "71% busy");
        browser.assertUsable("pane-grid-corrected");
        assertThat(browser.value("standIn.actions").toString()).doesNotContain("CreateWorkbook");
        browser.find(".open-result").click();
        assertThat(action(").Open").get("path").asText()).startsWith("Application.CreateWorkbook(");
    }

    @Test
    void correctionsOutlastAnEditButNotAMoveOfTheirCells() throws Exception {
        solve(Books.bytes(Books.sketch(TestServer.GIBBERISH)));
        browser.correct("Plan!C3", "Service time", "minutes");
        browser.correct("Plan!B1", "Total arrival rate", "per hour");
        solveAgain(Books.bytes(Books.sketch(TestServer.GIBBERISH.replace("150", "105"))));
        assertThat(browser.find(".check").getText()).contains("50% busy");
        solveAgain(Books.bytes(Books.sketch(TestServer.GIBBERISH.replace("Zorp|150 //", "Snark|40 // Zorp|150 //"))));
        assertThat(browser.find("#notice").getText()).contains("has changed at Plan!C3, Plan!B1");
        assertThat(browser.texts(".grid .mark-corrected, .instruction")).isEmpty();
    }

    @Test
    void whereExcelHandsNothingOverAFileCanBeChosen() throws Exception {
        solve(new byte[0]);
        browser.await("#notice", "choose the file");
        browser.find("#file")
                .sendKeys(Files.write(folder.resolve("saved.xlsx"), TestServer.GOOD)
                        .toString());
        browser.await(".badge", "Solved");
        assertThat(browser.download("#download", "saved.result.xlsx")).isNotEmptyFile();
    }

    @Test
    void outsideExcelItOffersOnlyThePicker(@TempDir Path own) throws Exception {
        try (Browser alone = new Browser(own)) {
            alone.open(server.url("/pane.html"), 320);
            Await.until("Office.js", () -> alone.find("#no-handover").isDisplayed());
            assertThat(alone.find("#solve").isDisplayed()).isFalse();
            alone.driver.executeScript(
                    "document.querySelectorAll('.more, .function:first-of-type').forEach(each => each.open = true)");
            alone.assertUsable("pane-help");
        }
    }

    @Test
    void theFunctionsOfAStaticCopyAnswerWithNoServer() throws Exception {
        Run.of("addin", folder.resolve("site"), "--url", "https://example.org");
        for (String page :
                List.of(folder.resolve("site/functions.html").toUri().toString(), server.url("/pane.html"))) {
            browser.open(page, 320);
            Await.until(
                    "the functions",
                    () -> browser.value("Boolean(standIn.onMessage)").asBoolean());
            browser.driver.executeScript("""
                    standIn.calculate(1, "SPLIT", [240, [[240], [60], [""]], null, null, null]);
                    standIn.calculate(2, "WAIT", [300, 240, null, null]);
                    """);
            String results = "JSON.stringify(standIn.actions.filter(action => action.path.includes('SetInvocation')))";
            Await.until(
                    "both results",
                    () -> browser.value(results).asText().contains("Overload")
                            && browser.value(results).asText().contains("[[200],[40],[0]]"));
            assertThat(
                            browser.value(
                                    "performance.getEntriesByType('resource').filter(each => /fetch|xmlhttp/.test(each.initiatorType))"))
                    .isEmpty();
        }
    }
}
