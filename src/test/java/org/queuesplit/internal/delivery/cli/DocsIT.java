package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.testing.Distribution;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Thorough;

/** Runs what the docs show. Calls of Maven cannot run inside the build, so they are left out. */
class DocsIT {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([^)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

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

    /** Returns the first group of each match outside the page's code blocks. */
    private static List<String> inProse(Path page, Pattern pattern) throws IOException {
        return pattern.matcher(CODE_BLOCK.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Returns the anchors of a page's headings, as GitHub spells them. */
    private static List<String> anchors(Path page) throws IOException {
        return inProse(page, HEADING).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Returns whether a link on the page leads to a file under the root, and to a heading if it names one. */
    private static boolean works(String link, Path page, Path root) throws IOException {
        int hash = link.indexOf('#');
        String file = hash < 0 ? link : link.substring(0, hash);
        Path target = file.isEmpty() ? page : page.resolveSibling(file).normalize();
        return target.startsWith(root)
                && Files.isRegularFile(target)
                && (hash < 0 || anchors(target).contains(link.substring(hash + 1)));
    }

    @Test
    @Thorough
    void everyCommandWorks() throws Exception {
        Distribution distribution = Distribution.unpack(home);
        Files.createSymbolicLink(
                distribution.root().resolve("target"), Path.of("target").toAbsolutePath());
        int ran = 0;
        for (Path page : pages()) {
            for (String block : blocks(page, "sh")) {
                ProcessBuilder shell = distribution.shell(block.replaceAll("(?m)^mvn .*?(&& |$)", ""), home);
                // No cache: making the launcher's archive takes longer than all these commands. LauncherIT tries it.
                shell.environment().putAll(Map.of("XDG_CACHE_HOME", "/dev/null", "JDK_JAVA_OPTIONS", Jar.QUICK_START));
                Run run = Jar.run(shell.directory(distribution.root().toFile()));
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
    void everyLinkWorksInTheZip() throws Exception {
        Path root = Distribution.unpack(home).root().normalize();
        List<String> broken = new ArrayList<>();
        int checked = 0;
        for (Path name : pages()) {
            Path page = root.resolve(name);
            assertThat(page).isRegularFile();
            for (String link : inProse(page, LINK)) {
                if (!link.startsWith("https://") && !works(link, page, root)) {
                    broken.add(name + ": " + link);
                }
                checked++;
            }
        }
        assertThat(broken).isEmpty();
        assertThat(checked).isGreaterThan(50);
    }

    @Test
    void everyLabelIsListed() throws IOException {
        assertThat(Files.readString(Path.of("docs/workbooks.md")))
                .contains(Arrays.stream(Field.values()).map(Field::label).toList());
    }
}
