package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the built jar in a process of its own. */
public final class Jar {
    /** The launcher's options, and no check of the bytecode, which LauncherIT leaves on. They save most of a short run's processor time. */
    public static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private Jar() {}

    /** Takes options for Java, and then the arguments. */
    public static ProcessBuilder command(List<String> options, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(options);
        command.addAll(List.of(
                "-jar", Path.of("target/queuesplit.jar").toAbsolutePath().toString()));
        Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
        return new ProcessBuilder(command);
    }

    public static Run run(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("stderr", ".txt");
        Process process = command.redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        Run run = new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
        Files.delete(err);
        return run;
    }
}
