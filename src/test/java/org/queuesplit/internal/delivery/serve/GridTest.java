package org.queuesplit.internal.delivery.serve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesplit.internal.delivery.serve.Browser.cell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;

/** Corrects sheets in the page's grid. */
class GridTest extends BrowserTestBase {

    @BeforeEach
    void open() {
        browser.open(server.url("/"), 1100);
    }

    private static void choose(Path file) throws Exception {
        browser.find("#file").sendKeys(file.toString());
        browser.await("#answer h2", file.toFile().getName());
        browser.driver.executeScript("document.querySelector('.reading').open = true");
    }

    private static void choose(String name, String sketch) throws Exception {
        choose(Books.save(sketch, folder.resolve(name + ".xlsx")));
    }

    private static String text(String selector) {
        return browser.find(selector).getText();
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private static void assertIsTheOptimum() {
        assertThat(text(".check")).contains("3 stations", "150", "210", "71% busy");
        assertThat(text(".scroller table"))
                .contains(Arrays.stream(Books.optimum())
                        .mapToObj(rate -> String.format(Locale.ROOT, "%.2f", rate))
                        .toList());
    }

    @Test
    void gibberishIsCorrectedToTheRightAnswerAndTheDownloadRemembers() throws Exception {
        Books.save(TestServer.GIBBERISH, folder.resolve("wug.xlsx"));
        browser.find("#file").sendKeys(folder.resolve("wug.xlsx").toString());
        browser.await(".badge", "Not solved");
        assertThat(text(cell("Plan!C3"))).contains("Fnord", "? In doubt");
        browser.assertUsable("grid-refused");
        browser.find(".problems [aria-label='C3 “Fnord” is Service time']").click();
        browser.answerMenu("minutes");
        browser.find(cell("Plan!A1")).click();
        assertThat(text("#menu-title")).isEqualTo("B1 Zorp: 150");
        assertThat(text(".menu .choice")).isEqualTo("Total arrival rate");
        browser.assertUsable("grid-menu");
        browser.answerMenu("Total arrival rate", "per hour");
        browser.correct("Plan!B3", "Columns of stations", "k");
        assertIsTheOptimum();
        assertThat(text(cell("Plan!C3"))).contains("Fnord", "✎ Service time (minutes)");
        browser.assertUsable("grid-corrected");

        choose(browser.download("#download", "wug.result.xlsx"));
        assertIsTheOptimum();
        assertThat(browser.texts(".tab, .undo")).isEmpty();
        browser.correct("Plan!C3", "Take my correction back");
        assertThat(text(".badge")).isEqualTo("Not solved");

        choose("next", TestServer.GIBBERISH);
        assertThat(browser.texts(".grid .mark-corrected, .undo")).isEmpty();
    }

    @Test
    void aRowIsTakenOutByKeyboardAndPutBackByUndo() throws Exception {
        choose("clean", Books.CLEAN);
        browser.find(".reading summary").sendKeys(Keys.TAB);
        press(Keys.PAGE_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
        assertThat(browser.value("document.activeElement.innerText").asText()).isEqualTo("Take row 6 out");
        press(Keys.ENTER);
        browser.await(".check", "2 stations");
        assertThat(text(".check")).contains("83% busy");
        assertThat(browser.texts(".taken-out .value")).containsExactly("Bench", "30", "1");
        assertThat(browser.value("document.activeElement.dataset.cell").asText())
                .isEqualTo("Plan!B6");
        browser.find(".undo").click();
        browser.awaitAnswer();
        assertIsTheOptimum();
        assertThat(browser.texts(".taken-out, .undo")).isEmpty();
    }

    @Test
    void aNoteIsNoWarningAndLeadsToItsCell() throws Exception {
        choose("note", Books.CLEAN + " // // // Glorp|4711");
        assertThat(browser.texts(".warnings")).isEmpty();
        browser.find(".reading summary").click();
        browser.find(".what-was-read summary").click();
        assertThat(text(".what-was-read .remarks")).contains("Glorp");
        browser.click(".remarks .cell", "Plan!B9");
        assertThat(text(".grid td:focus")).contains("4711", "– Not used");
    }

    @Test
    void aRowThatWasTakenForATotalIsMadeAStation() throws Exception {
        choose("total", Books.CLEAN.replace("Bench", "Total"));
        assertThat(text(".check")).contains("2 stations");
        browser.click(".grid tbody th", "6");
        browser.answerMenu("Make row 6 a station");
        assertIsTheOptimum();
    }

    @Test
    void aSettingIsAddedAndRemoved() throws Exception {
        choose("bare", "Station|Service rate (per hour)|k // Press A|120|0.25 // Press B|60|2.25 // Bench|30|1");
        browser.find(".add-setting summary").click();
        browser.find(".add-setting input").sendKeys("150", Keys.ENTER);
        browser.await(".added", "Total arrival rate (per hour): 150");
        assertIsTheOptimum();
        browser.click(".added button", "Remove");
        browser.await(".badge", "Not solved");
    }

    @Test
    void aSuggestionIsAppliedInOneClick() throws Exception {
        choose(
                "hours",
                "Total arrival rate (per day)|1200 // Glorp|8 // // Station|Service rate (per hour)|k // Press A|120|0.25 // Press B|60|2.25 // Bench|30|1");
        browser.find(".problems [aria-label='B2 “Glorp” is Hours per day']").click();
        browser.await(".check", "71% busy");
    }

    @Test
    void periodsOnAnotherSheetAreCorrected() throws Exception {
        choose("periods", Books.CLEAN + " ## [Tijd] Mimsy|Borogove // Early|100 // Late|200");
        browser.click(".tab", "Tijd");
        browser.correct("Tijd!A1", "Period");
        browser.correct("Tijd!B1", "Arrivals", "per hour");
        assertThat(text("#answer")).contains("Solved");
        assertThat(text(".tab[aria-pressed=true]")).startsWith("Tijd");
        browser.assertUsable("grid-periods");
        assertThat(Books.text(Books.open(browser.download("#download", "periods.result.xlsx"))
                        .getSheet("By period")))
                .contains("Early", "Late");
    }

    @Test
    void jobTypesAreCorrected() throws Exception {
        choose("types", Books.CLEAN + " ## [Soorten] Mome|Raths|Gyre|Gimble // Small|100|x|x // Large|50|x");
        browser.click(".tab", "Soorten");
        browser.correct("Soorten!A1", "Job type");
        browser.correct("Soorten!B1", "Arrivals", "per hour");
        browser.correct("Soorten!C1", "Press A");
        browser.correct("Soorten!D1", "Press B");
        assertThat(text(".badge")).isEqualTo("Solved");
        assertThat(browser.texts(".plan > .scroller").toString()).contains("Small", "Large");
        assertThat(text(cell("Soorten!C1"))).contains("✎ Press A");
        browser.correct("Soorten!B3", "Take row 3 out");
        assertThat(browser.texts(".plan > .scroller").toString()).doesNotContain("Large");
    }

    @Test
    void aLogsColumnsAreCorrected() throws Exception {
        LocalDateTime start = LocalDateTime.of(2026, 3, 2, 9, 0);
        choose(Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, 200)
                        .mapToObj(job -> "%s,%s,%d\n"
                                .formatted(
                                        job % 2 == 0 ? "Ann" : "Bob",
                                        start.plusMinutes(2L * job).toString().replace('T', ' '),
                                        job % 2 == 0 ? 60 : 120))
                        .collect(joining("", "Vorp,Tulgey,Frumious\n", ""))));
        browser.correct("Plan!B1", "Start of service");
        browser.correct("Plan!A1", "Station");
        browser.correct("Plan!C5", "Service time", "seconds");
        assertThat(text(".check")).contains("2 stations", "90 can be done");
        assertThat(text(cell("Plan!C1"))).contains("Frumious", "Service time (seconds)");
        assertThat(text(".reading")).contains("Only the first rows of the log");
        browser.assertUsable("grid-log");
    }

    @Test
    void aLateReplyDoesNotReplaceANewerOne() throws Exception {
        choose("late", Books.CLEAN + " // Lathe|10|1");
        // Holds the next reply back, whole, even if the page gives up its request.
        browser.driver.executeScript("""
                const send = fetch;
                window.fetch = async (url, request) => {
                  window.fetch = send;
                  const reply = await (await send(url, { ...request, signal: undefined })).arrayBuffer();
                  await new Promise((resolve) => { window.release = resolve; });
                  const chunks = [{ value: new Uint8Array(reply) }];
                  const read = async () => { setTimeout(() => { window.isDelivered = true; }); return chunks.pop() ?? {}; };
                  return { ok: true, body: { getReader: () => ({ read }) } };
                };
                """);
        browser.find(cell("Plan!A7")).click();
        browser.click(".menu .choice", "Take row 7 out");
        Await.until(
                "the first reply", () -> browser.value("'release' in window").asBoolean());
        assertThat(browser.value("document.querySelector('#download').closest('[inert]') !== null")
                        .asBoolean())
                .isTrue();
        browser.correct("Plan!A6", "Take row 6 out");
        browser.driver.executeScript("release()");
        Await.until("its delivery", () -> browser.value("window.isDelivered").asBoolean());
        assertThat(text(".check")).contains("2 stations");
    }

    @Test
    void aCellsTextStaysText() throws Exception {
        String markup = "<img src=x onerror=alert(1)>";
        choose("markup", TestServer.GIBBERISH.replace("Fnord", markup) + " ## [<img src=x>] " + markup);
        browser.find(cell("Plan!C3")).click();
        assertThat(List.of(text(cell("Plan!C3")), text(".menu h2"), text(".why"), text(".problems")))
                .allMatch(shown -> shown.contains(markup));
        assertThat(text(".tabs")).contains("<img src=x>");
        assertThat(browser.texts("main img, dialog img")).isEmpty();
    }
}
