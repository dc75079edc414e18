package org.queuesplit.internal.delivery.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;

class PageTest extends BrowserTestBase {
    private static final Path FACTORY = Path.of("examples/technocraft.xlsx").toAbsolutePath();

    @BeforeEach
    void open() {
        browser.open(server.url("/"), 1100);
    }

    private static void choose(Path file) {
        browser.find("#file").sendKeys(file.toString());
    }

    private static void drop(String name, byte[] bytes) {
        browser.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), letter => letter.charCodeAt(0))], arguments[0]));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                """, name, Base64.getEncoder().encodeToString(bytes));
    }

    private static String press(CharSequence... keys) throws IOException {
        new Actions(browser.driver).sendKeys(keys).perform();
        return browser.value("document.activeElement.id").asText();
    }

    @Test
    void solvesTheFactoryAndHandsBackItsResult() throws Exception {
        browser.assertUsable("page");
        assertThat(press(Keys.TAB)).isEqualTo("file");
        choose(FACTORY);
        browser.await(".instruction", "Send 200 jobs per hour to Fully automated and 40 to Semi-automated.");
        assertThat(press(Keys.TAB)).isEqualTo("download");
        assertThat(browser.find(".check:has(+ .instruction)").getText()).contains("240", "300", "80% busy");
        assertThat(browser.find(".grid").isDisplayed()).isFalse();
        assertThat(
                        browser.value(
                                "[...document.querySelectorAll('.bar')].map(bar => Math.round(200 * bar.offsetWidth / document.querySelectorAll('.bar')[1].offsetWidth))"))
                .hasToString("[192,200,48,40]");
        assertThat(browser.hosts()).containsExactly("localhost");
        browser.assertUsable("page-answer");
        assertThat(Books.text(Books.open(browser.download("#download", "technocraft.result.xlsx"))
                        .getSheet("Summary")))
                .contains("12.5%");
    }

    @Test
    void aTemplateFromThePageSolvesAtThePanesWidth() throws Exception {
        browser.open(server.url("/"), 320);
        choose(browser.download("a[href$='call-centre.xlsx']", "call-centre.xlsx"));
        browser.await(".instruction", "calls per hour to Main site");
        browser.assertUsable("page-narrow");
    }

    @Test
    void problemsTakeThePlaceOfTheLastAnswer() throws Exception {
        choose(FACTORY);
        browser.await(".badge", "Solved");
        drop("week.xlsx", TestServer.BAD);
        browser.await(".problems", "Plan!B5");
        assertThat(browser.texts(".instruction")).isEmpty();
        browser.assertUsable("page-problems");
        assertThat(browser.download("#download", "week.refused.xlsx")).isNotEmptyFile();
        drop("big.xlsx", new byte[2 << 20]);
        browser.await("#notice", "limit of 1 MB");
        assertThat(browser.texts(".problems")).isEmpty();
    }

    @Test
    void aWorkbooksTextStaysText() throws Exception {
        String markup = "<img src=x onerror=alert(1)>";
        drop(
                markup + ".xlsx",
                Books.bytes(Books.sketch(Books.CLEAN.replace("Press A", markup).replace("Bench", "W".repeat(200)))));
        browser.await(".instruction", markup);
        assertThat(List.of(
                        browser.find("#answer h2").getText(),
                        browser.find(".chart").getText(),
                        browser.find(".scroller table").getText()))
                .allMatch(text -> text.contains(markup));
        assertThat(browser.texts("main img")).isEmpty();
        browser.assertUsable("page-odd-names");
    }

    @Test
    void showsProgressAndCancels() throws Exception {
        drop("slow.xlsx", TestServer.ENDLESS);
        browser.await("#progress", "Simulating");
        browser.assertUsable("page-progress");
        browser.find("#cancel").click();
        browser.await("#notice", "Cancelled");
        choose(FACTORY);
        browser.await(".instruction", "Send 200");
    }

    @Test
    void asksForTheTokenAndSaysWhenTheServerIsGone() throws Exception {
        try (TestServer guarded = TestServer.start("secret")) {
            browser.open(guarded.url("/"), 600);
            choose(FACTORY);
            Await.until("the question", () -> browser.find("#token").isDisplayed());
            press("wrong", Keys.ENTER);
            browser.await("#notice", "not this server's token");
            browser.assertUsable("page-token");
            press("secret", Keys.ENTER);
            browser.await(".instruction", "Send 200");
        }
        choose(FACTORY);
        browser.await("#notice", "cannot be reached");
    }
}
