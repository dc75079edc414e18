package org.queuesplit.internal.xlsx.page;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;
import org.queuesplit.internal.xlsx.file.SheetRanges;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.formula.FormulaSite;

/** The room beside a station table that holds nothing of the planner's. */
final class FreeArea {
    /** Results further from the table than this would not be seen. */
    private static final int FAR = 30;

    private static final Pattern LOOKUP = Pattern.compile("(?i)\\b([VH]LOOKUP|INDEX|ROWS|COLUMNS)\\(");

    private final XSSFSheet sheet;
    private final PlanLayout layout;
    private final int lastLine;
    private final int tableEnd;
    private final BitSet filled = new BitSet();
    private final BitSet taken = new BitSet();
    private final List<CellRange> joined = new ArrayList<>();
    private final Map<FormulaSite, CellRange> wideFormulas = new LinkedHashMap<>();

    /** Call it once our earlier columns are gone. */
    FreeArea(XSSFSheet sheet, PlanLayout layout, List<FormulaSite> formulas) {
        this.sheet = sheet;
        this.layout = layout;
        tableEnd = Collections.max(layout.positions().values());
        lastLine = Math.max(
                Math.max(layout.totalLine(), Collections.max(layout.stationLines())),
                layout.across()
                        ? 0
                        : ExcelTables.around(sheet, layout.place(layout.headerLine(), tableEnd))
                                .map(XSSFTable::getEndRowIndex)
                                .orElse(0));
        BitSet used = new BitSet();
        CellText.filled(sheet).forEach(cell -> {
            CellRange place = turned(CellRange.cell(cell.getRowIndex(), cell.getColumnIndex()));
            used.set(place.firstColumn());
            // A total that waits for our results is no obstacle.
            if (isBeside(place)
                    && !(place.firstRow() == layout.totalLine() && cell.getCellType() == CellType.FORMULA)) {
                filled.set(place.firstColumn());
            }
        });
        taken.or(filled);
        used.stream().filter(this::isHidden).forEach(taken::set);
        joined.addAll(SheetRanges.merged(sheet));
        joined.addAll(new CellFormulas(sheet).arrays());
        joined.forEach(this::take);
        SheetRanges.tables(sheet).forEach(this::take);
        DrawingAnchor.all(sheet).forEach(anchor -> take(anchor.cells()));
        SheetRanges.attachments(sheet, any -> true).stream()
                .filter(range -> turned(range).lastColumn() <= tableEnd + FAR)
                .forEach(this::take);
        formulas.stream()
                .filter(site ->
                        site.cell() != null && !LOOKUP.matcher(site.text()).find())
                .forEach(this::avoid);
    }

    /** A range that runs from the table into the empty cells beside it, as SUM(B5:Z5) does, would take in our results. */
    private void avoid(FormulaSite site) {
        for (CellRange range : site.rangesOn(sheet.getSheetName())) {
            CellRange lines = turned(range);
            if (isBeside(lines) && lines.firstColumn() <= tableEnd && lines.lastColumn() > tableEnd) {
                if (lines.lastColumn() <= tableEnd + FAR) {
                    take(range);
                } else {
                    wideFormulas.put(site, lines);
                }
            }
        }
    }

    /** Returns a formula whose range is too wide to avoid, and takes in the position. */
    Optional<FormulaSite> formulaOver(int position) {
        return wideFormulas.entrySet().stream()
                .filter(entry -> entry.getValue().lastColumn() >= position)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private boolean isHidden(int position) {
        return layout.across() ? sheet.getRow(position).getZeroHeight() : sheet.isColumnHidden(position);
    }

    /** Returns a range with lines for rows and positions for columns. */
    private CellRange turned(CellRange range) {
        return layout.across() ? range.transposed() : range;
    }

    private boolean isBeside(CellRange lines) {
        return lines.firstRow() <= lastLine && lines.lastRow() >= layout.headerLine();
    }

    private void take(CellRange range) {
        CellRange lines = turned(range);
        if (isBeside(lines)) {
            taken.set(Math.max(0, lines.firstColumn()), Math.max(0, lines.lastColumn()) + 1);
        }
    }

    /** Returns the first of so many free positions after the table and a given one, if the sheet has such room. */
    OptionalInt find(int count, int after) {
        int start = taken.nextClearBit(Math.max(after, tableEnd) + 1);
        while (taken.nextSetBit(start) >= 0 && taken.nextSetBit(start) < start + count) {
            start = taken.nextClearBit(taken.nextSetBit(start));
        }
        return start + count - 1 <= (layout.across() ? CellAddress.LAST_ROW : CellAddress.LAST_COLUMN)
                ? OptionalInt.of(start)
                : OptionalInt.empty();
    }

    /** Returns whether the table or the planner has something at this position. */
    boolean isFilled(int position) {
        return filled.get(position);
    }

    /** Returns whether a merge or an array formula has some of the cells. */
    boolean isJoined(CellRange cells) {
        return joined.stream().anyMatch(cells::overlaps);
    }
}
