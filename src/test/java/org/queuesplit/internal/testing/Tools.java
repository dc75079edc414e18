package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs and npm packages that .ci/run installs. A test that needs a missing one skips, except in CI. */
public final class Tools {
    private Tools() {}

    public static Path program(String name) {
        return require(
                name,
                onPath().map(folder -> folder.resolve(name))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    /** Looks beside each node_modules/.bin on the PATH. */
    public static Path npmPackage(String name) {
        return require(
                name,
                onPath().filter(folder -> folder.endsWith(".bin"))
                        .map(folder -> folder.resolveSibling(name))
                        .filter(Files::isDirectory)
                        .findFirst());
    }

    public static Path require(String name, Optional<Path> found) {
        assertThat(found.isPresent() || System.getenv("QUEUESPLIT_REQUIRE_TOOLS") == null)
                .as(name + " is installed")
                .isTrue();
        if (found.isEmpty()) {
            System.err.println("Skipped: " + name + " is not installed. .ci/run installs it.");
        }
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    public static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static Stream<Path> onPath() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(Path::of);
    }
}
