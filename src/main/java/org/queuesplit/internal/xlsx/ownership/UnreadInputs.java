package org.queuesplit.internal.xlsx.ownership;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.CellText;

/** Names the inputs that a planner has typed on a sheet that is not read. */
final class UnreadInputs {
    private static final int MAX_NAMED = 5;

    private UnreadInputs() {}

    /** Returns a warning for each label of the planner's that has a value beside it, or a number below it. */
    static List<PlanWarning> on(XSSFSheet sheet, Predicate<XSSFCell> isOurs, String why) {
        Predicate<@Nullable XSSFCell> isTheirs = cell -> cell != null && CellText.isFilled(cell) && !isOurs.test(cell);
        return CellText.filled(sheet)
                .filter(cell -> cell.getCellType() == CellType.STRING && !isOurs.test(cell))
                .filter(cell -> {
                    XSSFCell below = CellText.cell(sheet, cell.getRowIndex() + 1, cell.getColumnIndex());
                    return (isTheirs.test(CellText.cell(sheet, cell.getRowIndex(), cell.getColumnIndex() + 1))
                                    || (isTheirs.test(below)
                                            && CellText.of(below).isEmpty()))
                            && isLabel(Spelling.tidy(CellText.of(cell)));
                })
                .limit(MAX_NAMED)
                .map(cell -> new PlanWarning(
                        null,
                        Message.of(
                                Warning.INPUT_ON_UNREAD_SHEET,
                                new CellAddress(sheet.getSheetName(), cell.getRowIndex(), cell.getColumnIndex()),
                                quote(CellText.of(cell)),
                                why)))
                .toList();
    }

    private static boolean isLabel(String text) {
        return Stream.of(LabelParser.SETTINGS, LabelParser.COLUMNS)
                .map(parser -> parser.parse(text))
                .anyMatch(
                        label -> label != null && label.field() != Field.NAME && !label.isGuess() && !label.isTerse());
    }
}
