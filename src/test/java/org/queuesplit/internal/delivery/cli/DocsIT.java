package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.testing.Distribution;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;

/** Runs what the docs show. Calls of Maven cannot run inside the build, so they are left out. */
class DocsIT {
    @TempDir
    Path home;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyCommandWorks() throws Exception {
        Distribution distribution = Distribution.unpack(home);
        Files.createSymbolicLink(
                distribution.root().resolve("target"), Path.of("target").toAbsolutePath());
        int ran = 0;
        for (Path page : pages()) {
            for (String block : blocks(page, "sh")) {
                Run run = Jar.run(distribution
                        .shell(block.replaceAll("(?m)^mvn .*?(&& |$)", ""), home)
                        .directory(distribution.root().toFile()));
                assertThat(run.status()).as("%s: %s%s", page, block, run.err()).isZero();
                ran++;
            }
        }
        assertThat(ran).isGreaterThan(10);
    }

    @Test
    void theJavaExamplePrintsWhatItsCommentsSay() throws Exception {
        String source = blocks(Path.of("docs/java-api.md"), "java").get(0);
        Run run = Jar.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "target/queuesplit.jar",
                Files.writeString(home.resolve("Example.java"), source).toString()));
        assertThat(run.out().replace(',', '.').lines())
                .as(run.err())
                .isNotEmpty()
                .containsExactlyElementsOf(Pattern.compile("// (.*)")
                        .matcher(source)
                        .results()
                        .map(found -> found.group(1))
                        .toList());
    }

    @Test
    void everyLinkAndEveryLabelIsThere() throws IOException {
        for (Path page : pages()) {
            assertThat(Pattern.compile("(?:]\\(|src=\")([\\w./-]+)")
                            .matcher(Files.readString(page))
                            .results()
                            .map(link -> page.resolveSibling(link.group(1))))
                    .allMatch(Files::exists);
        }
        assertThat(Files.readString(Path.of("docs/workbooks.md")))
                .contains(Arrays.stream(Field.values()).map(Field::label).toList());
    }
}
