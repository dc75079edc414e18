package org.queuesplit.internal.delivery.excel;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.delivery.functions.Parameter;
import org.queuesplit.internal.delivery.web.BaseUrl;
import org.queuesplit.internal.delivery.web.WebFile;
import org.queuesplit.internal.report.json.JsonText;
import org.queuesplit.internal.wording.Product;

/** The files of the Excel add-in, written from the declarations in {@link CellFunction}. */
public final class ExcelAddIn {
    /** Excel on the web fetches this one from its own origin. */
    public static final String METADATA = "functions.json";

    private ExcelAddIn() {}

    /** Returns the add-in for a static host. Its button opens a list of the functions. */
    public static List<WebFile> functionsOnly(BaseUrl url) {
        return files(url, WebFile.read("functions.html"), "Functions", "List the QUEUESPLIT cell functions.");
    }

    /** Returns the add-in for our server. Its button opens the given pane, which must load functions.js. */
    public static List<WebFile> withSolveButton(BaseUrl url, WebFile pane) {
        return files(url, pane, "Solve", "Find the best split for the plan in this workbook.");
    }

    private static List<WebFile> files(BaseUrl url, WebFile pane, String button, String tip) {
        List<WebFile> files = new ArrayList<>(List.of(
                WebFile.read("manifest.xml")
                        // Excel takes no version below 1.
                        .with("version", "1." + Product.VERSION.replaceFirst("-.*", ""))
                        .with("namespace", CellFunction.NAMESPACE)
                        .with("pane", pane.name())
                        .with("button", button)
                        .with("tip", tip)
                        .with("url", StringEscapeUtils.escapeXml10(url.toString())),
                pane.with("functions", help()),
                WebFile.of(METADATA, metadata(url + pane.name())),
                // The compiled script fills in whatever "exports" is in its scope.
                WebFile.of(
                        "functions.js",
                        "const engine = {};\n((exports, define) => {\n"
                                + WebFile.read("engine.js").text() + "\n})(engine);\n"
                                + WebFile.read("functions.js").text())));
        Stream.of("style.css", "icon-16.png", "icon-32.png", "icon-64.png", "icon-80.png")
                .map(WebFile::read)
                .forEach(files::add);
        return files;
    }

    private static String help() {
        StringBuilder html = new StringBuilder();
        for (CellFunction function : CellFunction.values()) {
            String parameters = function.parameters().stream()
                    .map(each -> function.isOptional(each) ? "[" + each.label() + "]" : each.label())
                    .collect(joining(", "));
            html.append("<details class=\"function\"><summary><code>%s(%s)</code><span>%s</span></summary><dl>"
                    .formatted(function.fullName(), parameters, StringEscapeUtils.escapeHtml4(function.help())));
            for (Parameter parameter : function.parameters()) {
                html.append("<dt>%s</dt><dd>%s</dd>"
                        .formatted(parameter.label(), StringEscapeUtils.escapeHtml4(parameter.help())));
            }
            html.append("<dt>Example</dt><dd><code>%s</code></dd></dl></details>".formatted(function.example()));
        }
        return html.toString();
    }

    private static String metadata(String helpUrl) {
        return JsonText.INDENTED.object(json -> {
            json.writeArrayFieldStart("functions");
            for (CellFunction function : CellFunction.values()) {
                describe(json, function, helpUrl);
            }
            json.writeEndArray();
        });
    }

    private static void describe(JsonGenerator json, CellFunction function, String helpUrl) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", function.name());
        json.writeStringField("name", function.name());
        json.writeStringField("description", function.help());
        json.writeStringField("helpUrl", helpUrl);
        json.writeArrayFieldStart("parameters");
        for (Parameter parameter : function.parameters()) {
            json.writeStartObject();
            json.writeStringField("name", parameter.label());
            json.writeStringField("description", parameter.help());
            // With "number", Excel would refuse text itself, and give no reason.
            json.writeStringField("type", "any");
            json.writeStringField("dimensionality", parameter.isRange() ? "matrix" : "scalar");
            json.writeBooleanField("optional", function.isOptional(parameter));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("result");
        json.writeStringField("type", "number");
        json.writeStringField("dimensionality", function.givesRange() ? "matrix" : "scalar");
        json.writeEndObject();
        json.writeEndObject();
    }
}
