package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Thorough;
import org.queuesplit.internal.testing.Tools;

/** Runs queuesplit.cmd under Wine. A small program of Wine's stands in for Java. */
@Thorough
class WindowsLauncherIT {
    @TempDir
    Path home;

    private ProcessBuilder command(String program, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(Tools.program(program).toString()), Stream.of(arguments))
                                .toList())
                .directory(home.resolve("share").toFile());
        command.environment().remove("JAVA_HOME");
        command.environment()
                .putAll(Map.of(
                        "WINEPREFIX",
                        home.resolve("wine").toString(),
                        "WINEDEBUG",
                        "-all",
                        "WINEDLLOVERRIDES",
                        "mscoree,mshtml,winemenubuilder.exe=",
                        "LC_ALL",
                        "C.UTF-8"));
        return command;
    }

    private Run launch(Map<String, String> environment) throws Exception {
        ProcessBuilder command = command("wine", "cmd", "/c", "C:\\queuesplit.cmd", "--version");
        command.environment().putAll(environment);
        return Jar.run(command);
    }

    @Test
    void takesJavaFromJavaHomeOrThePathAndNeverFromTheCurrentFolder() throws Exception {
        Files.writeString(Files.createDirectory(home.resolve("share")).resolve("java.cmd"), "@echo planted\r\n");
        Jar.run(command("wine", "cmd", "/c", "ver"));
        try {
            Path drive = home.resolve("wine/drive_c");
            Path standIn = drive.resolve("windows/system32/hostname.exe");
            Files.copy(Path.of("src/dist/bin/queuesplit.cmd"), drive.resolve("queuesplit.cmd"));
            Files.copy(
                    standIn, Files.createDirectories(drive.resolve("jdk/bin")).resolve("java.exe"));

            Run without = launch(Map.of());
            assertThat(without.out()).doesNotContain("planted");
            assertThat(without.err()).contains("needs Java 17");
            assertThat(without.status()).isEqualTo(3);

            Files.copy(standIn.resolveSibling("whoami.exe"), home.resolve("share/java.exe"));
            assertThat(launch(Map.of("WINEPATH", "C:\\jdk\\bin")).out()).contains("hostname");
            assertThat(launch(Map.of("JAVA_HOME", "C:\\jdk")).out()).contains("hostname");
        } finally {
            Jar.run(command("wineserver", "-k"));
            Jar.run(command("wineserver", "-w"));
            // Wine links to folders all over the machine.
            try (Stream<Path> paths = Files.walk(home)) {
                for (Path link : paths.filter(Files::isSymbolicLink).toList()) {
                    Files.delete(link);
                }
            }
        }
    }
}
