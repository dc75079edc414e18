package org.queuesplit.internal.xlsx.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.xlsx.file.CellText;

class RecordedColumnsTest {
    @Test
    void aValueThatNearlyRoundsToItsNeighboursDoesNotTakeThatOnesPlace() {
        XSSFSheet sheet = Books.sketch("Recommended arrivals // 0 // 1").getSheetAt(0);
        sheet.getRow(1).getCell(0).setCellValue(1 + Math.ulp(1f) / 2 + 1e-10);
        List<XSSFCell> cells = CellText.filled(sheet).toList();
        ResultHeader kind = ResultHeader.of("Recommended arrivals").orElseThrow();
        RecordedColumns columns = new RecordedColumns(sheet, cells.subList(0, 1));

        columns.find(new ResultColumn(kind, false, new CellAddress(sheet.getSheetName(), 0, 0), cells).entry());

        assertThat(columns.found().get(0).cells()).containsExactlyInAnyOrderElementsOf(cells);
    }
}
