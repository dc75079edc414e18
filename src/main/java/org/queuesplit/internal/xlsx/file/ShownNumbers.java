package org.queuesplit.internal.xlsx.file;

import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Spelling;

/** Shows numbers as their formats do. */
public final class ShownNumbers {
    private final DataFormatter formatter = new DataFormatter(Locale.UK);

    private final boolean isDate1904;

    public ShownNumbers(boolean isDate1904) {
        this.isDate1904 = isDate1904;
    }

    public String of(CellValue cell) {
        return Spelling.tidy(
                formatter.formatRawCellContents(cell.number(), -1, cell.format().pattern(), isDate1904));
    }
}
