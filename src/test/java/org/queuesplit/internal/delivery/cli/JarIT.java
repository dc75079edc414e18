package org.queuesplit.internal.delivery.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.testing.Thorough;

class JarIT {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    private Run solveInLittleMemory(Path file) throws Exception {

        return Jar.run(Jar.command(List.of("-Xmx512m"), "solve", "--json", file));
    }

    /** Writes a plan whose sheet goes on with so many pieces of XML. */
    private Path planWith(int count, IntFunction<String> piece) throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.setLevel(1);
            for (Map.Entry<String, byte[]> part :
                    Books.parts(Books.bytes(Books.sketch(Books.CLEAN))).entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                int end = part.getKey().equals(SHEET)
                        ? new String(part.getValue(), ISO_8859_1).indexOf("</sheetData>")
                        : 0;
                out.write(part.getValue(), 0, end);
                for (int i = 0; end > 0 && i < count; i++) {
                    out.write(piece.apply(i).getBytes(UTF_8));
                }
                out.write(part.getValue(), end, part.getValue().length - end);
            }
        }
        return file;
    }

    private static String station(int i) {
        return "<row r=\"#\"><c r=\"A#\"><v>#</v></c><c r=\"B#\"><v>0.0#</v></c><c r=\"C#\"><v>0.5</v></c></row>"
                .replace("#", String.valueOf(i + 7));
    }

    @Test
    void solvesTheFactoryAndSaysNothingElse() throws Exception {
        Run run = Jar.run(Jar.command(List.of(), "solve", "--json", "examples/technocraft.xlsx", "-o", folder));
        assertThat(Run.arrivals(run.json())).containsExactly(new double[] {200, 40}, within(1e-9));
        assertThat(run.lines()).hasSize(1);
        assertThat(run.err()).isEmpty();
        Soundness.assertSound(folder.resolve("technocraft.result.xlsx"));
    }

    @Test
    @Thorough
    void aLargeResultSolvesAgainInTheHeapThatWroteItUnlessALongSheetIsChanged() throws Exception {
        int stations = 20_000;

        JsonNode first =
                solveInLittleMemory(planWith(stations - 3, JarIT::station)).json();
        JsonNode again =
                solveInLittleMemory(folder.resolve("large.result.xlsx")).json();

        assertThat(Run.arrivals(again)).hasSize(stations).isEqualTo(Run.arrivals(first));
        assertThat(again.get("warnings")).isEqualTo(first.get("warnings"));

        byte[] result = Files.readAllBytes(folder.resolve("large.result.xlsx"));
        String details = Books.parts(result).entrySet().stream()
                .filter(part -> new String(part.getValue(), UTF_8).contains("Improvement on proportional"))
                .max(Comparator.comparingInt(part -> part.getValue().length))
                .orElseThrow()
                .getKey();
        Path changed = Files.write(
                folder.resolve("changed.xlsx"),
                Books.edit(result, details, xml -> xml.replace("Improvement on", "Gain on")));

        assertThat(solveInLittleMemory(changed).err())
                .contains("too large", "delete the earlier results on \"Details\",");
    }

    @Test
    void refusesTooManyRowsInLittleMemory() throws Exception {
        assertThat(solveInLittleMemory(planWith(300_000, JarIT::station)).err())
                .contains("too large", "20,000 stations");
        assertThat(solveInLittleMemory(Files.writeString(
                                folder.resolve("large.csv"), "M,1\nStation,Service rate\n" + "A,1\n".repeat(300_000)))
                        .err())
                .contains("too large", "20,000 stations");
    }

    @Test
    @Thorough
    void refusesASheetThatUnpacksToOver400Megabytes() throws Exception {
        String megabyte = " ".repeat(1 << 20);
        Run run = solveInLittleMemory(planWith(401, i -> megabyte));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("unpacks to more than 400 MB");
    }
}
