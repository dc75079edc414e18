package org.queuesplit.internal.input.log;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;

/** The corrections of one sheet of a log. */
final class LogCorrections {
    private LogCorrections() {}

    /**
     * Returns the label that each corrected cell of a sheet has been given. In a file of one sheet, any sheet's name will do.
     *
     * @throws BadLogException if a correction names no cell, no sheet of the file or no column of a log
     */
    static Map<CellAddress, String> on(RowSource sheet, List<RowSource> file, List<Correction> corrections)
            throws BadLogException {
        Map<CellAddress, String> meanings = new LinkedHashMap<>();
        for (Correction correction : corrections) {
            CellAddress cell = correction
                    .address()
                    .orElseThrow(
                            () -> new BadLogException(Problem.CORRECTION_WITHOUT_CELL, null, quote(correction.cell())));
            if (file.size() > 1 && file.stream().noneMatch(other -> other.name().equalsIgnoreCase(cell.sheet()))) {
                throw new BadLogException(
                        Problem.CORRECTION_WITHOUT_SHEET,
                        null,
                        quote(correction.cell()),
                        EnglishText.list(
                                file.stream().map(other -> quote(other.name())).toList(), 10));
            }
            if (file.size() == 1 || sheet.name().equalsIgnoreCase(cell.sheet())) {
                meanings.compute(
                        new CellAddress(sheet.name(), cell.row(), cell.column()),
                        (key, earlier) -> correction.means(Corrections.AS_GUESSED) ? null : correction.meaning());
            }
        }
        for (Map.Entry<CellAddress, String> each : meanings.entrySet()) {
            if (LogColumn.named(each.getValue()).isEmpty() && !each.getValue().equalsIgnoreCase(Corrections.NOT_USED)) {
                throw new BadLogException(
                        Problem.UNKNOWN_MEANING,
                        each.getKey(),
                        quote(each.getValue()),
                        "The columns of a log are "
                                + EnglishText.list(
                                        Arrays.stream(LogColumn.values())
                                                .map(LogColumn::label)
                                                .toList(),
                                        LogColumn.values().length)
                                + ".");
            }
        }
        return meanings;
    }

    /**
     * Returns the labels by position.
     *
     * @throws BadLogException if a corrected cell is not a label in the header
     */
    static Map<Integer, String> inHeader(GridRow header, Map<CellAddress, String> meanings) throws BadLogException {
        Map<Integer, String> byPosition = new TreeMap<>();
        for (Map.Entry<CellAddress, String> each : meanings.entrySet()) {
            CellValue title = header.cell(each.getKey().column());
            if (each.getKey().row() != header.index() || title == null || title.looksNumeric()) {
                throw new BadLogException(Problem.CORRECTION_MISPLACED, each.getKey(), quote(each.getValue()));
            }
            byPosition.put(title.column(), each.getValue());
        }
        return byPosition;
    }
}
