package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.queuesplit.internal.delivery.cli.Main;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** Solves a file that must solve, and returns its result. */
    public static Path result(Path file, Object... more) {
        Run run = of(Stream.concat(Stream.of("solve", "--json", file), Stream.of(more))
                .toArray());
        assertThat(run.status).as(run.err).isZero();
        return Path.of(run.json().get("output").asText());
    }

    /** Returns the JSON of a file's only plan, and writes nothing. */
    public static JsonNode dry(Path file, Object... more) {
        Run run = of(Stream.concat(Stream.of("solve", "--json", "--dry-run", file), Stream.of(more))
                .toArray());
        assertThat(run.lines()).as(run.err).hasSize(1);
        return run.json();
    }

    public JsonNode json() {
        return lines().get(0);
    }

    public List<JsonNode> lines() {
        return out.lines()
                .map(line -> {
                    try {
                        return new ObjectMapper().readTree(line);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    public static double[] arrivals(JsonNode plan) {
        assertThat(plan.get("status").asText()).as(plan.toString()).isEqualTo("ok");
        return plan.at("/allocations/recommended/stations").findValues("arrivals").stream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    /** Returns the problems or the warnings, as "cell: message". */
    public static List<String> messages(JsonNode plan, String key) {
        return StreamSupport.stream(plan.path(key).spliterator(), false)
                .map(remark -> remark.get("cell").asText() + ": "
                        + remark.get("message").asText())
                .toList();
    }
}
