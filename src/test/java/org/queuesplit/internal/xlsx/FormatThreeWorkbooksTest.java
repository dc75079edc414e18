package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.SolvedBook;

/** A result with corrections as format 3 stores it, which every later release must open whole. Never write this file anew. */
class FormatThreeWorkbooksTest {
    @Test
    void itsCorrectionsStillHold(@TempDir Path folder) throws IOException {
        SolvedBook book = SolvedBook.of(
                Files.copy(Path.of("src/test/resources/format-3/corrected.result.xlsx"), folder.resolve("plan.xlsx")));
        assertThat(book.json().at("/reading/check").asText())
                .isEqualTo("3 stations, 9 servers; 1200 jobs per day arrive, 1600 can be done: 75% busy.");
        assertThat(book.warnings()).isEmpty();
        assertThat(book.setAside()).isEmpty();
    }
}
