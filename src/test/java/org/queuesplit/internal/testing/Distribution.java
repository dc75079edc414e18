package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.queuesplit.internal.wording.Product;

/** The built zip, unpacked. */
public record Distribution(Path root) {
    public static Distribution unpack(Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        String name = "queuesplit-" + Product.VERSION;
        assertThat(Jar.run(new ProcessBuilder("unzip", "-q", "target/" + name + ".zip", "-d", folder.toString()))
                        .status())
                .isZero();
        return new Distribution(folder.resolve(name));
    }

    /** Returns a shell script to run in a folder that is also its home, with the launcher on its path. */
    public ProcessBuilder shell(String script, Path home) {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-ec", script).directory(home.toFile());
        Path java = Path.of(System.getProperty("java.home"));
        shell.environment().remove("XDG_CACHE_HOME");
        shell.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "JAVA_HOME",
                        java.toString(),
                        "PATH",
                        String.join(
                                File.pathSeparator,
                                root.resolve("bin").toString(),
                                java.resolve("bin").toString(),
                                System.getenv("PATH"))));
        return shell;
    }
}
