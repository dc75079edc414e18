package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ScriptedSmtp;
import org.queuesplit.internal.testing.Soundness;

/** What format 1 left on users' disks must open in every later release. Never write these files anew. */
class FormatOneTest extends WatchedFolder {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"plan-full.xlsx", "plan-full.result.xlsx", "plan-full.refused.xlsx"})
    void aStoredWorkbookSolvesWithNothingLeftOver(String name) throws IOException {
        XSSFWorkbook stored = Books.open(STORED.resolve(name));
        Books.near(Books.find(stored.getSheet("Plan"), "Total arrival rate"), 0, 1)
                .setCellValue(170);
        Path result = Run.result(Books.save(stored, home.resolve(name)));
        Soundness.assertSound(result);
        XSSFWorkbook workbook = Books.open(result);
        assertThat(Books.sheetNames(workbook))
                .contains("Summary", "Plan", "Periods")
                .noneMatch(sheet -> sheet.contains("(2)") || sheet.equals("Problems"));
        assertThat(Books.text(workbook.getSheet("Summary")))
                .containsOnlyOnce("The best split of")
                .contains("170 jobs per hour")
                .doesNotContain("not used");
        assertThat(Books.text(workbook.getSheet("Plan"))).containsOnlyOnce("Recommended arrivals");
        assertThat(workbook.getSheet("Plan").getSheetConditionalFormatting().getNumConditionalFormattings())
                .isZero();
    }

    /** The folder holds a run that was only claimed, one that was answered, and a mail in the outbox. */
    @Test
    void aStoredFolderIsFinished() throws Exception {
        for (Map.Entry<String, byte[]> file :
                Books.parts(Files.readAllBytes(STORED.resolve("folder.zip"))).entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.write(root.resolve(file.getKey()), file.getValue());
        }
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            config = server.config("none") + "mail.allow=planning@example.org";
            assertThat(once()).isEqualTo(ExitStatus.SOLVED);
            assertThat(in("results")).containsExactly("answered.result.xlsx", "claimed.result.xlsx");
            assertThat(server.mails())
                    .extracting(ScriptedSmtp.Mail::recipient)
                    .containsExactly("planning@example.org", "planning@example.org");
        }
    }
}
