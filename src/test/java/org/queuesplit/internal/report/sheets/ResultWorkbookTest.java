package org.queuesplit.internal.report.sheets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

class ResultWorkbookTest {
    @TempDir
    Path folder;

    private XSSFWorkbook solve(String sketch) throws IOException {
        Path result = Run.result(Books.save(sketch, folder.resolve("plan.xlsx")));
        Soundness.assertSound(result);
        return Books.open(result);
    }

    private XSSFWorkbook factory() throws IOException {
        return Books.open(Run.result(Path.of("examples/technocraft.xlsx"), "-o", folder));
    }

    @Test
    void opensOnTheAnswer() throws IOException {
        XSSFWorkbook workbook = factory();
        assertThat(workbook.getSheetName(workbook.getActiveSheetIndex()))
                .isEqualTo("Summary")
                .isEqualTo(workbook.getSheetName(0));
        assertThat(Books.cell(workbook, "Summary!A3").getStringCellValue())
                .isEqualTo("Send 200 jobs per hour to Fully automated and 40 to Semi-automated.");
        assertThat(Books.cell(workbook, "Summary!A4").getStringCellValue())
                .contains("12.5% less time in the system", "1.75 minutes instead of 2 minutes");
        assertThat(Stream.of("B9", "C9", "D9")
                        .mapToDouble(
                                cell -> Books.cell(workbook, "Summary!" + cell).getNumericCellValue())
                        .toArray())
                .containsExactly(new double[] {8, 7, 0.125}, within(1e-9));
        assertThat(Books.text(workbook.getSheet("Summary")))
                .contains("Passed: The arrivals add up to 240", "9 minutes");
        assertThat(workbook.getProperties()
                        .getCustomProperties()
                        .getProperty("queuesplit.format")
                        .getI4())
                .isEqualTo(3);
    }

    @Test
    void putsTheResultsBesideTheTable() throws IOException {
        Cell header = Books.find(factory().getSheet("Plan"), "Recommended arrivals");
        assertThat(header.getColumnIndex()).isEqualTo(3);
        assertThat(IntStream.range(0, 8)
                        .mapToDouble(i -> Books.near(header, 2, i).getNumericCellValue())
                        .toArray())
                .containsExactly(new double[] {40, 1 / 6.0, -8, 2 / 3.0, 2, 3, 4 / 3.0, 2}, within(1e-9));
    }

    @Test
    void drawsNativeChartsAndPrintsOnePageWide() throws IOException {
        XSSFWorkbook workbook = factory();
        assertThat(Stream.of("Summary", "Sensitivity")
                        .flatMap(name -> Soundness.charts(workbook.getSheet(name)).stream())
                        .map(chart -> chart.getTitleText().getString()))
                .containsExactly(
                        "Arrivals by station",
                        "Time in queue by station",
                        "Improvement against load",
                        "Best split against load");
        assertThat(Books.sheetNames(workbook).stream().map(workbook::getSheet))
                .allMatch(sheet -> sheet.getFitToPage()
                        && sheet.getPrintSetup().getFitWidth() == 1
                        && sheet.getPrintSetup().getFitHeight()
                                == (sheet.getSheetName().matches("What-if|Sensitivity") ? 1 : 0));
        assertThat(workbook.isSheetHidden(workbook.getSheetIndex("What-if steps")))
                .isTrue();
        assertThat(Stream.of("Details", "Invest").map(workbook::getSheet))
                .allMatch(sheet -> sheet.getRow(sheet.getPaneInformation().getHorizontalSplitPosition() - 1)
                        .getCell(0)
                        .getStringCellValue()
                        .matches("Split|Change"));
    }

    /** The improvements are those of the paper's Tables I and IV, at 90%. */
    @Test
    void showsTheImprovementAgainstLoadAndStations() throws IOException {
        XSSFSheet sheet =
                solve("M|13.5 // Service rate // 1 // 2 // 3 // 4 // 5").getSheet("Sensitivity");
        assertThat(Books.near(Books.find(sheet, "Stations in use"), 5, 2).getNumericCellValue())
                .isCloseTo(0.07, within(0.001));
        assertThat(Books.near(Books.find(sheet, "Stations in use"), 2, 1).getNumericCellValue())
                .isCloseTo(0.9 * 9, within(1e-9));
        sheet = solve("M|1 // Service rate // 2 // 1").getSheet("Sensitivity");
        assertThat(Books.near(Books.find(sheet, "Load"), 10, 2).getNumericCellValue())
                .isCloseTo(0.0318, within(0.0001));
    }

    @Test
    void saysWhoGetsNothingAndWhichLimitsBind() throws IOException {
        XSSFWorkbook workbook =
                solve("M|5 // Station|Service rate|Max arrivals|Current arrivals // A|10|2|1 // B|9||2 // C|1||2");
        assertThat(Books.text(workbook.getSheet("Summary")))
                .contains("C gets nothing", "Limits hold A", "overloads C", "overloaded");
        assertThat(Books.text(workbook.getSheet("Sensitivity"))).contains("Max arrivals at A");
    }

    @Test
    void theAnswerNeverRoundsUpToAStationsCapacity() throws IOException {
        assertThat(Books.cell(solve("M|299.97 // Service rate // 240 // 60"), "Summary!A3")
                        .getStringCellValue())
                .contains("239.98 jobs per hour", "59.99 to");
    }

    @Test
    void chartsTheStationsThatMatterAmongHundreds() throws IOException {
        XSSFWorkbook workbook = solve("M|30000 // Service rate"
                + IntStream.rangeClosed(1, 300).mapToObj(i -> "//" + i).collect(joining()));
        assertThat(Books.text(workbook.getSheet("Summary"))).contains("Of 300 stations");
        assertThat(Soundness.charts(workbook.getSheet("Summary"))
                        .get(0)
                        .getChartSeries()
                        .get(0)
                        .getSeries(0)
                        .getValuesData()
                        .getPointCount())
                .isEqualTo(12);
    }

    @Test
    void keepsUsersTextAsText() throws IOException {
        XSSFWorkbook workbook = solve(
                "[Bob's <plan>] M|150 // Time unit|'shift // Station|Service rate // '=1+1|120 // +Line <b>&2</b>|60 // '@\"x\"|30");
        Cell name = Books.find(workbook.getSheet("Details"), "=1+1");
        assertThat(name.getCellType()).isEqualTo(CellType.STRING);
        assertThat(name.getCellStyle().getQuotePrefixed()).isTrue();
        assertThat(Books.text(workbook.getSheet("Summary"))).contains("+Line <b>&2</b>", "per shift");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void anyPlanGivesASoundWorkbook(Objective objective) throws IOException {
        for (int seed = 0; seed < Rounds.of(3, 6); seed++) {
            Plan plan = Plans.random(seed, objective, seed > 1 || objective == Objective.LATE_SHARE);
            assertThat(Books.text(solve(Plans.sketch(plan)).getSheet("Summary")))
                    .contains("Send ", "Passed");
        }
    }
}
