package org.queuesplit.internal.xlsx.file;

import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.queuesplit.internal.input.grid.CellValue;

/** Shows the numbers of a streamed file as their formats do. Its dates count from 1900. */
public final class ShownNumbers {
    private final DataFormatter formatter = new DataFormatter(Locale.UK);

    public String of(CellValue cell) {
        return formatter.formatRawCellContents(cell.number(), -1, cell.format().pattern());
    }
}
