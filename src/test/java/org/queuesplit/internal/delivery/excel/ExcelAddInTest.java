package org.queuesplit.internal.delivery.excel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Run;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExcelAddInTest {
    private static final String URL = "https://example.org/a&b";

    @TempDir
    Path folder;

    private static List<String> attributes(Document manifest, String name) {
        NodeList all = manifest.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> ((Element) all.item(i)).getAttribute(name))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    @Test
    void theManifestNamesOnlyWhatIsWritten() throws Exception {
        assertThat(Run.of("addin", folder.resolve("site"), "--url", URL).status())
                .isZero();
        Document manifest = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("site/manifest.xml").toFile());
        assertThat(attributes(manifest, "id"))
                .containsAll(attributes(manifest, "resid"))
                .doesNotHaveDuplicates();
        assertThat(attributes(manifest, "DefaultValue").stream().filter(value -> value.contains("://")))
                .isNotEmpty()
                .allMatch(url -> url.startsWith(URL + "/")
                        && Files.isRegularFile(folder.resolve("site" + url.substring(URL.length()))));
        assertThat(Files.readString(folder.resolve("site/manifest.xml"))
                        + Files.readString(folder.resolve("site/functions.html")))
                .doesNotContain("{{")
                .as("the id by which saved workbooks know the add-in")
                .contains("<Id>6f1c2b0e-8d53-4a7e-9b41-3c5e7a90d2f4</Id>");
    }

    @Test
    void theFunctionsKeepTheirNamesAndArguments() throws Exception {
        Run.of("addin", folder, "--url", URL);
        JsonNode functions = new ObjectMapper()
                .readTree(folder.resolve("functions.json").toFile())
                .get("functions");
        assertThat(functions
                        .valueStream()
                        .map(function -> function.get("id").asText()
                                + function.get("parameters")
                                        .valueStream()
                                        .map(parameter -> parameter.get("name").asText()
                                                + (parameter
                                                                .get("dimensionality")
                                                                .asText()
                                                                .equals("matrix")
                                                        ? "[]"
                                                        : "")
                                                + (parameter.get("optional").asBoolean() ? "?" : ""))
                                        .collect(joining(", ", "(", ")"))))
                .containsExactly(
                        "SPLIT(total, rates[], ks[]?, servers[]?, objective?)",
                        "ARRIVALS(n, total, rates[], ks[]?, servers[]?, objective?)",
                        "GAIN(total, rates[], ks[]?, servers[]?, objective?)",
                        "WAIT(arrivals, rate, servers?, k?)",
                        "SERVICELEVEL(arrivals, rate, servers, target, k?)",
                        "SERVERS(arrivals, rate, level, target, k?)",
                        "LOST(arrivals, rate, servers, patience?, room?)");
    }

    @Test
    void replacesItsOwnFilesAndNoOthers() throws Exception {
        Files.writeString(folder.resolve("style.css"), "the site's");
        assertThat(Run.of("addin", folder, "--url", URL).err()).contains("style.css already exists");
        assertThat(Await.names(folder)).containsExactly("style.css");
        Run.of("addin", folder.resolve("own"), "--url", URL);
        assertThat(Run.of("addin", folder.resolve("own"), "--url", "https://example.net")
                        .status())
                .isZero();
        assertThat(folder.resolve("own/manifest.xml"))
                .content()
                .contains("https://example.net/functions.js")
                .doesNotContain("example.org");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example.org",
                "http://example.org",
                "https://example.org/?a=1",
                "https://a:b@example.org",
                "javascript:alert(1)",
                "https://example.org/\"<"
            })
    void refusesAnAddressThatExcelCouldNotUse(String url) throws Exception {
        assertThat(Run.of("addin", folder, "--url", url).status()).isEqualTo(2);
        assertThat(Await.names(folder)).isEmpty();
    }
}
