package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultNamesTest extends WatchedFolder {
    @ParameterizedTest
    @CsvSource({"Plan,plan", "Übersicht,übersicht", "caf\u00e9,cafe\u0301"})
    void namesThatAShareTakesForOneAreNumbered(String first, String second) throws Exception {
        drop(first + ".xlsx", GOOD);
        once();
        drop(second + ".xlsx", GOOD);
        once();
        assertThat(out.toString())
                .contains("results/" + first + ".result.xlsx", "results/" + second + " (2).result.xlsx");
        assertThat(SafeMoves.resolve(root.resolve("originals"), second + " (2).xlsx"))
                .hasBinaryContent(GOOD);
    }

    @Test
    void longNamesAreCutToWhatExcelOpensAndStayApart() throws Exception {
        drop("x".repeat(240) + "1.xlsx", GOOD);
        drop("x".repeat(240) + "2.xlsx", GOOD);
        drop("x".repeat(240) + "3.xlsx", BAD);
        once();
        List<Path> files = new ArrayList<>();
        for (String place : FolderLayout.VISIBLE) {
            files.addAll(SafeMoves.list(root.resolve(place)));
        }
        assertThat(files)
                .hasSize(6)
                .allSatisfy(file -> assertThat(file.toString())
                        .hasSizeLessThanOrEqualTo(218)
                        .endsWith(".xlsx"));
    }
}
