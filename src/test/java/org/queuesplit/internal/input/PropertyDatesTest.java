package org.queuesplit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;

class PropertyDatesTest {
    private static final String PART = "docProps/core.xml";

    @ParameterizedTest
    @CsvSource({
        "2026-03-02T 8:15:00-05:00, 2026-03-02T13:15:00Z",
        "2026-3-2 08:15, 2026-03-02T08:15:00Z",
        "2026-03-02T08:15:00.1234567Z, 2026-03-02T08:15:00Z",
        "2026-02-31T08:15:00Z,",
        "3/2/2026,",
        "'',"
    })
    void mendsADateOrLeavesItOut(String written, String mended, @TempDir Path folder) throws Exception {
        String properties =
                "<dcterms:created xsi:type=\"dcterms:W3CDTF\">%1$s</dcterms:created><dcterms:modified>%1$s</dcterms:modified><cp:lastPrinted>%1$s</cp:lastPrinted><dc:title>Gießerei</dc:title>"
                        .formatted(written);
        byte[] plan = Books.edit(
                Books.bytes(Books.sketch(Books.CLEAN)),
                PART,
                xml -> xml.replaceFirst("<dcterms:created.*</dcterms:created>", properties));
        SolvedSketch.of(plan).isClean();
        Path result = Run.result(Files.write(folder.resolve("plan.xlsx"), plan));
        String saved = new String(Books.parts(Files.readAllBytes(result)).get(PART), UTF_8);
        assertThat(saved).contains("Gießerei");
        if (mended == null) {
            assertThat(saved).doesNotContain("created", "lastPrinted");
        } else {
            assertThat(saved).contains(mended + "</dcterms:created>", mended + "</cp:lastPrinted>");
        }
        Office.assertValid(result);
    }
}
