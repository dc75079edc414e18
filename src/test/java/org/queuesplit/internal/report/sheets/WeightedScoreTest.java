package org.queuesplit.internal.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.report.brief.Headline;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;

class WeightedScoreTest {
    @TempDir
    Path folder;

    private static String plan(String objective, int factor) {
        return "Total arrival rate|150 // Objective|" + objective + " // Target wait|1 min // // "
                + "Station|Service rate|Servers|Weight|Max arrivals // A|60|2|" + 5 * factor + " // B|60|1|" + factor
                + "|45 // C|30|1|" + 2 * factor + " ## [Periods] Period|Total arrival rate // Early|100 // Late|150";
    }

    private XSSFWorkbook solve(String objective, int factor) throws IOException {
        Path result = Run.result(Books.save(plan(objective, factor), folder.resolve(factor + ".xlsx")));
        Soundness.assertSound(result);
        return Books.open(result);
    }

    /** Ten times every weight is the same plan. Any figure that grew with it would be a weighted sum, under whatever name. */
    @ParameterizedTest
    @ValueSource(strings = {"Time in system", "Time in queue", "Late share"})
    void noFigureDependsOnTheScaleOfTheWeights(String objective) throws IOException {
        XSSFWorkbook once = solve(objective, 1);
        XSSFWorkbook tenfold = solve(objective, 10);
        for (String name : new String[] {"Summary", "Sensitivity", "Invest", "By period", "Dispatch"}) {
            Sheet sheet = once.getSheet(name);
            assertThat(Books.text(tenfold.getSheet(name)))
                    .isEqualTo(Books.text(sheet))
                    .contains("scores 100");
            for (Cell cell : Books.cells(sheet)) {
                if (cell.getCellType() == CellType.NUMERIC) {
                    double value = cell.getNumericCellValue();
                    assertThat(Books.cell(tenfold, "'" + name + "'!" + cell.getAddress())
                                    .getNumericCellValue())
                            .as(name + "!" + cell.getAddress())
                            .isCloseTo(value, within(1e-6 * (1 + Math.abs(value))));
                }
            }
        }
        Cell score = Books.find(tenfold.getSheet("What-if"), "Weighted score");
        Cell summary = Books.find(tenfold.getSheet("Summary"), "Objective: Weighted score");
        assertThat(score.getStringCellValue()).isEqualTo("Weighted score");
        assertThat(Books.near(summary, 0, 1).getNumericCellValue()).isCloseTo(100, within(1e-9));
        assertThat(Books.near(score, 0, 1).getNumericCellValue())
                .isCloseTo(Books.near(summary, 0, 2).getNumericCellValue(), within(1e-9));
        assertThat(Books.near(score, 0, 2).getNumericCellValue()).isCloseTo(100, within(1e-6));
    }

    @Test
    void theConsoleAndMailGiveAScoreAndTheRealTime() throws IOException {
        SolvedSketch reading = SolvedSketch.of(plan("Time in system", 1));
        assertThat(BriefReport.of(reading.solved()).sentences().get(1))
                .containsPattern(
                        "weighted score .*: [\\d.]+ instead of 100\\. The real mean time in system is [\\d.]+ minutes");
        assertThat(Headline.of(reading.results())).startsWith("solved, weighted score down");
    }

    @Test
    void jsonKeepsTheWeightedSum() throws IOException {
        JsonNode best = Run.dry(Books.save(plan("Time in system", 1), folder.resolve("plan.xlsx")))
                .at("/allocations/recommended");
        double sum = 5 * best.at("/stations/0/Ls").asDouble()
                + best.at("/stations/1/Ls").asDouble()
                + 2 * best.at("/stations/2/Ls").asDouble();
        assertThat(best.at("/objective/value").asDouble()).isCloseTo(sum / 150, within(1e-12));
    }
}
