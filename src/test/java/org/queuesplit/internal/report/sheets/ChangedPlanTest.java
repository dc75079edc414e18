package org.queuesplit.internal.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.xlsx.formula.FormulaOutline;

/** The Summary's formula, as LibreOffice calculates it after a planner's edit. */
class ChangedPlanTest {
    private static final String PLAN =
            "M|150 // Objective|Time in system // Target wait|20 s // // Station|Service rate|Max arrivals // A|120 // B|60|50 // C|=B7/2@30"
                    + " ## [Periods] Period|Total arrival rate // Early|100 // Late|120";

    private static final String SOLVED_AGAIN = "changed (Plan B1|rows).*";

    @TempDir
    Path folder;

    @Test
    void everyChangeOfAnInputShowsAndNoOtherEditDoes() throws Exception {
        Map<String, Consumer<XSSFWorkbook>> edits = new TreeMap<>();
        Map.of(
                        "Plan!B1",
                        151,
                        "Plan!B2",
                        "Time in queue",
                        "Plan!B3",
                        "30 s",
                        "Plan!A6",
                        "Z",
                        "Plan!B7",
                        61,
                        "Plan!C6",
                        0,
                        "Plan!B9",
                        10,
                        "Periods!B3",
                        121,
                        "Periods!B4",
                        90)
                .forEach((cell, value) ->
                        edits.put("changed " + cell.replace('!', ' '), book -> Edits.type(book, cell, value)));
        edits.put("changed rows", book -> {
            book.getSheet("Periods").removeRow(book.getSheet("Periods").getRow(1));
            book.getSheet("Periods").shiftRows(2, 5, -1);
        });
        edits.put("same", book -> {});
        edits.put("same with a note", book -> Edits.type(book, "Plan!R1", "Ask the night shift"));
        edits.put("same but lower", book -> book.getSheet("Periods").shiftRows(0, 5, 2));
        edits.put("same but renamed", book -> book.setSheetName(book.getSheetIndex("Plan"), "Week's plan"));
        Path solved =
                SolvedBook.of(Books.sketch(PLAN), folder.resolve("plan.xlsx")).file();
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, Consumer<XSSFWorkbook>> edit : edits.entrySet()) {
            XSSFWorkbook book = Books.open(solved);
            edit.getValue().accept(book);
            Path file = folder.resolve(edit.getKey() + ".xlsx");
            files.add(
                    edit.getKey().matches(SOLVED_AGAIN)
                            ? Books.save(book, file)
                            : Office.saveWithoutCharts(book, file));
        }
        for (Path file : Office.resave(files, folder.resolve("saved"))) {
            String name = file.getFileName().toString();
            assertThat(Books.cell(Books.open(file), "Summary!A6")
                            .getStringCellValue()
                            .startsWith("The plan has changed"))
                    .as(name)
                    .isEqualTo(name.startsWith("changed"));
            if (name.matches(SOLVED_AGAIN)) {
                SolvedBook again = SolvedBook.of(file);
                assertThat(again.setAside()).isEmpty();
                assertThat(again.text("Summary!A6")).doesNotContain("changed");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'My plan'!#REF!", "#REF!B3", "#REF!B3:B9", "#REF!", "Plan!#REF!"})
    void aFormulaStaysOursWhenItsCellsAreDeleted(String broken) {
        assertThat(FormulaOutline.of("IFERROR(" + broken + "&B4,1)"))
                .isEqualTo(FormulaOutline.of("IFERROR(Plan!B3&B4,1)"));
    }
}
