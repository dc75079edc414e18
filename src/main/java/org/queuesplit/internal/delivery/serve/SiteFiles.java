package org.queuesplit.internal.delivery.serve;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.queuesplit.internal.delivery.excel.ExcelAddIn;
import org.queuesplit.internal.delivery.web.BaseUrl;
import org.queuesplit.internal.delivery.web.WebFile;
import org.queuesplit.internal.report.template.TemplateChoice;
import org.queuesplit.internal.wording.Product;

/** The page, the add-in and the templates. They hold nothing of any user, so they need no token. */
final class SiteFiles {
    private static final String PAGE = "page.html";
    private static final String PANE = "pane.html";
    private static final String OWN_FILES =
            "default-src 'none'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; script-src 'self'";
    private static final String PAGE_POLICY = OWN_FILES + "; frame-ancestors 'none'";

    /** Excel on the web shows the pane in a frame, and there Office.js loads a part of itself from the second host. */
    private static final String PANE_POLICY =
            OWN_FILES + " https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com 'unsafe-eval'";

    private final Map<String, WebFile> files = new HashMap<>();
    private final Map<String, WebFile> templates = new ConcurrentHashMap<>();

    SiteFiles(BaseUrl url) {
        String links = TemplateChoice.all().stream()
                .map(choice ->
                        "<li><a href=\"templates/%s.xlsx\" download>%s</a></li>".formatted(choice.id(), choice.title()))
                .collect(joining());
        UnaryOperator<WebFile> filled =
                page -> page.with("form", WebFile.read("solve-form.html").text())
                        .with("templates", links)
                        .with("version", Product.VERSION);
        List<WebFile> all = new ArrayList<>(ExcelAddIn.withSolveButton(url, filled.apply(WebFile.read(PANE))));
        Stream.of(
                        "page.js",
                        "pane.js",
                        "solve-form.js",
                        "solve-request.js",
                        "answer-view.js",
                        "split-chart.js",
                        "corrections.js",
                        "sheet-reading.js",
                        "reading-view.js",
                        "sheet-grid.js",
                        "cell-menu.js",
                        "setting-form.js",
                        "grid.css",
                        "excel-host.js",
                        "dom.js")
                .map(WebFile::read)
                .forEach(all::add);
        all.forEach(file -> files.put("/" + file.name(), file));
        files.put("/", filled.apply(WebFile.read(PAGE)));
    }

    void send(String path, Reply reply) throws RefusedRequestException, IOException {
        WebFile file = files.get(path);
        if (file == null) {
            reply.download(HttpStatus.OK_200, template(path));
            return;
        }
        reply.header("Content-Security-Policy", file.name().equals(PANE) ? PANE_POLICY : PAGE_POLICY);
        // Office shows no ribbon icon that it may not keep.
        reply.header("Cache-Control", file.name().endsWith(".png") ? "max-age=86400" : "no-cache");
        reply.send(HttpStatus.OK_200, file.contentType(), file.bytes());
    }

    private WebFile template(String path) throws RefusedRequestException {
        TemplateChoice choice = TemplateChoice.withId(path.replaceFirst("^/templates/(.*)\\.xlsx$", "$1"))
                .orElseThrow(
                        () -> new RefusedRequestException(HttpStatus.NOT_FOUND_404, "There is no such page here."));
        return templates.computeIfAbsent(choice.id(), id -> {
            try {
                return new WebFile(id + ".xlsx", choice.template().get().bytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
