package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Distribution;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;

class LauncherIT {
    @TempDir
    static Path installed;

    private static Distribution distribution;

    @TempDir
    Path home;

    @BeforeAll
    static void unpack() throws Exception {
        distribution = Distribution.unpack(installed.resolve("Program Files"));
    }

    @BeforeEach
    void copyAPlan() throws IOException {
        Files.copy(distribution.root().resolve("examples/technocraft.xlsx"), home.resolve("my plan.xlsx"));
    }

    private void assertSolvesQuietly(String script) throws Exception {
        Run run = Jar.run(distribution.shell(script, home));
        assertThat(run.err()).isEmpty();
        assertThat(run.lines()).hasSize(1);
        assertThat(Run.arrivals(run.json())).containsExactly(new double[] {200, 40}, within(1e-9));
    }

    @Test
    void holdsWhatAUserNeeds() {
        assertThat(Stream.of("bin/queuesplit.cmd", "templates/calculator.xlsx", "docs/guide.md")
                        .map(distribution.root()::resolve))
                .allMatch(Files::exists);
        assertThat(distribution.root().resolve("licenses/THIRD-PARTY.txt"))
                .content()
                .contains("Apache POI", "Angus Mail")
                .doesNotContain("JUnit");
        assertThat(distribution.root().resolve("queuesplit-completion.bash"))
                .content()
                .contains("--in-place", "worst-wait");
    }

    @Test
    void makesItsArchiveOutsideItsOwnFolderAndSurvivesABrokenOne() throws Exception {
        String listing = "ls -lR \"$(dirname \"$(command -v queuesplit)\")/..\"";
        String before = Jar.run(distribution.shell(listing, home)).out();
        assertSolvesQuietly("ln -s \"$(command -v queuesplit)\" link; ./link solve --json 'my plan.xlsx'");
        assertThat(Jar.run(distribution.shell(listing, home)).out())
                .contains("queuesplit.jar")
                .isEqualTo(before);
        assertSolvesQuietly(
                "QUEUESPLIT_OPTS='-Xmx512m -Xlog:class+load:file=classes' queuesplit solve --json 'my plan.xlsx'");
        assertThat(home.resolve("classes")).content().contains("XSSFWorkbook source: shared objects file");
        assertSolvesQuietly(
                "for archive in .cache/queuesplit/*.jsa; do rm -f \"$archive\"; echo broken >\"$archive\"; done; queuesplit solve --json 'my plan.xlsx'");
    }

    @Test
    void runsWithoutACacheAndWithAnyNameUnderAnyLocale() throws Exception {
        for (String locale : List.of("C", "xx_XX.UTF-8")) {
            assertSolvesQuietly(
                    "name=$(printf 'Gie\\303\\237erei'); cp 'my plan.xlsx' $name.xlsx; env HOME=/dev/null LC_ALL="
                            + locale + " queuesplit solve --json $name.xlsx; rm $name.xlsx $name.result.xlsx");
        }
    }

    @Test
    void passesOnTheExitStatusAndSaysWhenJavaIsMissing() throws Exception {
        assertThat(Jar.run(distribution.shell("queuesplit nonsense", home)).status())
                .isEqualTo(2);
        assertThat(Jar.run(distribution.shell("JAVA_HOME=/nowhere queuesplit --version", home))
                        .err())
                .contains("needs Java 17");
    }
}
