package org.queuesplit.internal.delivery.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Certificate;
import org.queuesplit.internal.testing.Tools;

/** Headless Chromium. It reaches only loopback, where a local copy of Office.js stands in for Microsoft's host. */
final class Browser implements AutoCloseable {
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");
    private static final String OFFICE_PATH = "/lib/1/hosted/";

    final ChromeDriver driver;
    private final Path downloads;
    private final HttpsServer office;

    Browser(Path folder) throws Exception {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options =
                new ChromeOptions().setBinary(Tools.program("chromium").toFile());
        // With the driver named, Selenium downloads nothing.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.program("chromedriver").toFile())
                .withTimeout(Duration.ofMinutes(3))
                .build();
        office = serveOffice(Tools.npmPackage("@microsoft/office-js").resolve("dist"), Certificate.in(folder));
        downloads = Files.createDirectory(folder.resolve("downloads"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-component-update",
                "--ignore-certificate-errors",
                "--no-proxy-server",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP appsforoffice.microsoft.com 127.0.0.1:"
                        + office.getAddress().getPort() + ", MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        if (Tools.isRoot()) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        driver = new ChromeDriver(service, options);
    }

    private static HttpsServer serveOffice(Path library, Certificate certificate) throws IOException {
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(certificate.tls()));
        server.createContext(OFFICE_PATH, exchange -> {
            String name = exchange.getRequestURI().getPath().substring(OFFICE_PATH.length());
            boolean isServed = !name.contains("telemetry") && Files.isRegularFile(library.resolve(name));
            exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
            exchange.sendResponseHeaders(isServed ? 200 : 404, 0);
            exchange.getResponseBody().write(isServed ? Files.readAllBytes(library.resolve(name)) : new byte[0]);
            exchange.close();
        });
        // The browser opens connections ahead of need, and each holds a thread.
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        return server;
    }

    void open(String url, int width) {
        resize(width, 800);
        driver.get(url);
    }

    private void resize(long width, long height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Returns the value of a JavaScript expression. */
    JsonNode value(String expression, Object... arguments) throws IOException {
        return new ObjectMapper().readTree((String)
                driver.executeScript("return JSON.stringify((" + expression + ") ?? null)", arguments));
    }

    void await(String selector, String text) throws Exception {
        Await.until(
                selector + " to show " + text,
                () -> value("document.querySelector(arguments[0])?.innerText", selector)
                        .asText()
                        .contains(text));
    }

    /** Clicks the first element on show whose text starts so. */
    void click(String selector, String start) {
        driver.findElements(By.cssSelector(selector)).stream()
                .filter(each -> each.getText().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + start + " among " + texts(selector)))
                .click();
    }

    /** Returns the selector of a cell of the grid, such as Plan!B3. */
    static String cell(String name) {
        return "td[data-cell=\"" + name + "\"]";
    }

    /** Clicks through the menu that is open, and waits for the answer. */
    void answerMenu(String... choices) throws Exception {
        for (String choice : choices) {
            click(".menu :is(.choice, summary)", choice);
        }
        awaitAnswer();
    }

    void correct(String cell, String... choices) throws Exception {
        find(cell(cell)).click();
        answerMenu(choices);
    }

    void awaitAnswer() throws Exception {
        Await.until(
                "the answer",
                () -> value("document.querySelector('#progress.idle') !== null").asBoolean());
    }

    /** Clicks a link, and returns the file of the given name that it saves. */
    Path download(String selector, String name) throws Exception {
        find(selector).click();
        Path file = downloads.resolve(name);
        Await.until(name, () -> file.toFile().length() > 0);
        return file;
    }

    /** Returns the hosts from which the page has loaded anything. */
    List<String> hosts() throws IOException {
        return value("[...new Set(performance.getEntriesByType('resource').map(each => new URL(each.name).hostname))]")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Checks that all fits the width and passes axe's rules, and saves a picture under target/screenshots. */
    void assertUsable(String picture) throws IOException {
        resize(
                value("innerWidth").asLong(),
                value("document.documentElement.scrollHeight").asLong());
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(picture + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
        assertThat(value("document.documentElement.scrollWidth - innerWidth").asInt())
                .isZero();
        driver.executeScript(Files.readString(Tools.npmPackage("axe-core").resolve("axe.min.js")));
        assertThat(
                        driver.executeScript(
                                "return axe.run({preload: false}).then(run => run.violations.map(each => `${each.help}: ${each.nodes[0].html}`).join('\\n'))"))
                .isEqualTo("");
    }

    @Override
    public void close() {
        driver.quit();
        office.stop(0);
    }
}
