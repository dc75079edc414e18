package org.queuesplit.internal.delivery.serve;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives the tests of one class a server and a browser. */
abstract class BrowserTestBase {
    @TempDir
    static Path folder;

    static TestServer server;
    static Browser browser;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(folder);
        server = TestServer.start("");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
            browser = null;
        }
    }
}
