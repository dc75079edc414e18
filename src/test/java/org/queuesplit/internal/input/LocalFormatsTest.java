package org.queuesplit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

class LocalFormatsTest {
    private static final double HALF_A_MINUTE = 30.0 / 86_400;

    /** Returns the clean plan as .xlsx and as .xls, with its first service time in a built-in format. */
    private static List<Workbook> plans(double time, int format) {
        List<Workbook> plans = List.of(new XSSFWorkbook(), new HSSFWorkbook());
        for (Workbook plan : plans) {
            Books.fill(
                    plan,
                    "Total arrival rate|150 // // Station|Service time|k // Press A|1|0.25 // Press B|60 s|2.25 // Bench|120 s|1");
            CellStyle style = plan.createCellStyle();
            style.setDataFormat((short) format);
            Cell cell = plan.getSheetAt(0).getRow(3).getCell(1);
            cell.setCellValue(time);
            cell.setCellStyle(style);
        }
        return plans;
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 33, 34, 35, 52, 53, 55, 56, 75, 76, 77, 78, 79, 80})
    void readsTimes(int format) throws IOException {
        for (Workbook plan : plans(HALF_A_MINUTE, format)) {
            SolvedSketch.of(plan).isClean();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81})
    void refusesDates(int format) throws IOException {
        for (Workbook plan : plans(46_143, format)) {
            assertThat(SolvedSketch.of(plan).problems()).contains("Plan!B4", "is a date (1 May)");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {59, 60, 61, 62, 69, 70})
    void readsThaiNumbers(int format) throws IOException {
        for (Workbook plan : plans(1.0 / 120, format)) {
            SolvedSketch.of(plan).isClean();
        }
    }

    @Test
    void theFilesOwnPatternComesFirst() throws IOException {
        XSSFWorkbook plan = (XSSFWorkbook) plans(1.0 / 120, 33).get(0);
        plan.getStylesSource().putNumberFormat((short) 33, "0.0000");
        SolvedSketch.of(plan).isClean();
    }

    @Test
    void theResultKeepsTheFormat(@TempDir Path folder) throws IOException {
        for (Workbook plan : plans(HALF_A_MINUTE, 33)) {
            XSSFWorkbook result =
                    Books.open(Run.result(Books.save(plan, folder.resolve(plan.getSpreadsheetVersion() + ".xls"))));
            assertThat(Books.cell(result, "Plan!B4").getCellStyle().getDataFormat())
                    .isEqualTo((short) 33);
            assertThat(result.getStylesSource().getNumberFormats()).doesNotContainKey((short) 33);
        }
    }
}
