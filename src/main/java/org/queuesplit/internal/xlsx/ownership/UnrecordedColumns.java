package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;

/** Guesses at result columns that no record covers: those of format 1, of a result saved as text, and pasted copies. */
final class UnrecordedColumns {
    /** So many of our headers in one line are ours even without their colours, which a text file loses. */
    private static final int UNMISTAKABLE = 8;

    private static final String HEADER_FILL = "0072B2";

    private final XSSFSheet sheet;
    private final List<XSSFCell> headers;
    private final Predicate<XSSFCell> hasOwnColour = OwnFontColour.detector();

    /** Takes the sheet's cells that start like one of our headers. */
    UnrecordedColumns(XSSFSheet sheet, List<XSSFCell> headers) {
        this.sheet = sheet;
        this.headers = headers.stream()
                .filter(cell -> ResultHeader.exactly(CellText.of(cell)).isPresent())
                .toList();
    }

    /** Returns the first column of each kind whose header has our very words, and either our colours or most of our others beside it. */
    List<ResultColumn> guess() {
        Map<ResultHeader, ResultColumn> found = new EnumMap<>(ResultHeader.class);
        for (XSSFCell header : headers) {
            if (hasHeaderColours(header)) {
                boolean across = count(header, true) > count(header, false);
                List<XSSFCell> values = after(header, across).stream()
                        .filter(cell -> isValue(cell) && hasOwnColour.test(cell) && !OwnFontColour.INPUT.isOf(cell))
                        .toList();
                found.putIfAbsent(kind(header), column(header, across, values));
            }
        }
        if (found.isEmpty()) {
            blocks().stream()
                    .filter(block -> block.size() >= UNMISTAKABLE)
                    .findFirst()
                    .ifPresent(block -> block.forEach(column -> found.put(column.kind(), column)));
        }
        return List.copyOf(found.values());
    }

    /** Returns each run of our headers that starts with the recommended arrivals, with the numbers right under them. */
    List<List<ResultColumn>> blocks() {
        List<List<ResultColumn>> blocks = new ArrayList<>();
        for (XSSFCell first : headers.stream()
                .filter(header -> kind(header) == ResultHeader.ARRIVALS)
                .toList()) {
            boolean across = headers.contains(CellText.cell(sheet, first.getRowIndex() + 1, first.getColumnIndex()));
            List<ResultColumn> block = new ArrayList<>();
            XSSFCell header = first;
            while (header != null
                    && headers.contains(header)
                    && (block.isEmpty() || kind(header) != ResultHeader.ARRIVALS)) {
                block.add(column(
                        header,
                        across,
                        after(header, across).stream()
                                .takeWhile(UnrecordedColumns::isValue)
                                .toList()));
                header = CellText.cell(
                        sheet, header.getRowIndex() + (across ? 1 : 0), header.getColumnIndex() + (across ? 0 : 1));
            }
            blocks.add(block);
        }
        return blocks;
    }

    private boolean hasHeaderColours(XSSFCell cell) {
        XSSFColor fill = hasOwnColour.test(cell) ? cell.getCellStyle().getFillForegroundColorColor() : null;
        return fill != null && String.valueOf(fill.getARGBHex()).endsWith(HEADER_FILL);
    }

    private long count(XSSFCell header, boolean inColumn) {
        return headers.stream()
                .filter(other -> inColumn
                        ? other.getColumnIndex() == header.getColumnIndex()
                        : other.getRowIndex() == header.getRowIndex())
                .count();
    }

    private List<XSSFCell> after(XSSFCell header, boolean across) {
        return ResultColumn.after(sheet, header.getRowIndex(), header.getColumnIndex(), across);
    }

    private static boolean isValue(XSSFCell cell) {
        return cell.getCellType() == CellType.NUMERIC || CellText.of(cell).matches("–|[-+]?[\\d.,]+ ?%?");
    }

    private static ResultHeader kind(XSSFCell header) {
        return ResultHeader.exactly(CellText.of(header)).orElseThrow();
    }

    private ResultColumn column(XSSFCell header, boolean across, List<XSSFCell> values) {
        return new ResultColumn(
                kind(header),
                across,
                new CellAddress(sheet.getSheetName(), header.getRowIndex(), header.getColumnIndex()),
                Stream.concat(Stream.of(header), values.stream()).toList());
    }
}
