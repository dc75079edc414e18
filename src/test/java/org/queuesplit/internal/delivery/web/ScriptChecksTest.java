package org.queuesplit.internal.delivery.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Tools;

/** The linter and the type check for the browser's scripts. */
class ScriptChecksTest {
    private static void check(String tool, String... arguments) throws Exception {
        Run run = Jar.run(new ProcessBuilder(
                        Stream.concat(Stream.of(Tools.program(tool).toString()), Stream.of(arguments))
                                .toList())
                .directory(new File("src/test/js")));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Test
    void areFormattedAndPassTheLinter() throws Exception {
        check(
                "biome",
                "check",
                "--error-on-warnings",
                ".",
                "../../main/resources/org/queuesplit/internal/delivery/web");
    }

    @Test
    void areFullyTyped() throws Exception {
        check("tsc", "--typeRoots", Tools.npmPackage("@types").toString());
    }
}
