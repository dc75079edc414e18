package org.queuesplit.internal.input.sheet;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;

/** A grid indexed by row and by column, with the label that each text is, and without the template's hints. */
public final class LabelledGrid {

    private static final int MAX_MERGED_CELLS = 1_000_000;

    private static final int LIST_ENDS = 30;

    private final Grid grid;
    private final Spreadsheet file;
    private final Map<CellAddress, Pin> pins;
    private final NavigableMap<Integer, NavigableMap<Integer, CellValue>> rows = new TreeMap<>();
    private final NavigableMap<Integer, NavigableMap<Integer, CellValue>> columns = new TreeMap<>();
    private final Map<Integer, BitSet> inLongLists = new HashMap<>();
    private final Map<CellAddress, CellRange> merged = new HashMap<>();
    private final Map<String, Optional<Label>> columnLabels = new HashMap<>();
    private final Map<String, Optional<Label>> settingLabels = new HashMap<>();

    public LabelledGrid(Grid grid, Spreadsheet file, Map<CellAddress, Pin> pins) {
        this.pins = pins;
        this.grid = grid;
        this.file = file;
        for (CellRange range : grid.merged()) {
            for (int row = range.firstRow(); row <= range.lastRow() && merged.size() < MAX_MERGED_CELLS; row++) {
                for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                    merged.put(new CellAddress(name(), row, column), range);
                }
            }
        }
        for (CellValue cell : grid.cells()) {
            if (!isCovered(cell) && !cell.words().startsWith(Field.HINT)) {
                rows.computeIfAbsent(cell.row(), index -> new TreeMap<>()).put(cell.column(), cell);
                columns.computeIfAbsent(cell.column(), index -> new TreeMap<>()).put(cell.row(), cell);
            }
        }
    }

    public LabelledGrid without(Predicate<CellValue> leftOut) {
        return new LabelledGrid(
                grid.with(grid.cells().stream().filter(leftOut.negate()).toList()), file, pins);
    }

    /** Returns the corrections of the whole workbook, by cell. */
    public Map<CellAddress, Pin> pins() {
        return pins;
    }

    public boolean isPinned(CellAddress cell, Pin.Kind kind) {
        Pin pin = pins.get(cell);
        return pin != null && pin.kind() == kind;
    }

    /** Returns the filled cells around one that no empty row or column parts from it. */
    public CellRange blockAround(CellAddress cell) {
        CellRange block = CellRange.cell(cell.row(), cell.column());
        while (true) {
            CellRange wider = new CellRange(
                    block.firstRow() - 1, block.lastRow() + 1, block.firstColumn() - 1, block.lastColumn() + 1);
            IntSummaryStatistics down = within(wider).mapToInt(CellValue::row).summaryStatistics();
            IntSummaryStatistics across =
                    within(wider).mapToInt(CellValue::column).summaryStatistics();
            CellRange filled = new CellRange(down.getMin(), down.getMax(), across.getMin(), across.getMax());
            if (filled.equals(block) || down.getCount() == 0) {
                return block;
            }
            block = filled;
        }
    }

    /** Returns whether a cell is deep inside a long list, where it is data unless it is a label beyond doubt. */
    public boolean isInALongList(CellValue cell) {
        return inLongLists.computeIfAbsent(cell.column(), this::middlesOfLists).get(cell.row());
    }

    private BitSet middlesOfLists(int column) {
        BitSet filled = new BitSet();
        columns.getOrDefault(column, Collections.emptyNavigableMap()).keySet().forEach(filled::set);
        BitSet middles = new BitSet();
        int count = filled.cardinality();
        filled.stream()
                .skip(LIST_ENDS)
                .limit(count > 4 * LIST_ENDS ? count - 2 * LIST_ENDS : 0)
                .forEach(middles::set);
        return middles;
    }

    /** A merged cell can hide old values, which nobody sees. */
    private boolean isCovered(CellValue cell) {
        CellRange range = mergedAt(cell.row(), cell.column());
        return range != null && (range.firstRow() != cell.row() || range.firstColumn() != cell.column());
    }

    public Grid sheet() {
        return grid;
    }

    public String name() {
        return grid.name();
    }

    public Spreadsheet file() {
        return file;
    }

    /** Returns the filled cells by row and then by column, or the other way round. */
    public NavigableMap<Integer, NavigableMap<Integer, CellValue>> lines(boolean across) {
        return across ? columns : rows;
    }

    public Stream<CellValue> within(CellRange range) {
        return columns.subMap(range.firstColumn(), true, range.lastColumn(), true).values().stream()
                .flatMap(column -> column.subMap(range.firstRow(), true, range.lastRow(), true).values().stream());
    }

    public Stream<CellValue> all() {
        return rows.values().stream().flatMap(row -> row.values().stream());
    }

    @Nullable
    CellRange mergedAt(int row, int column) {
        return merged.isEmpty() ? null : merged.get(new CellAddress(name(), row, column));
    }

    public @Nullable Label columnLabel(@Nullable CellValue entry) {
        return label(entry, LabelParser.COLUMNS, columnLabels);
    }

    public @Nullable Label settingLabel(@Nullable CellValue entry) {
        return label(entry, LabelParser.SETTINGS, settingLabels);
    }

    /** Returns what may head a column of arrivals: a label of the total, or a bare plural such as "Calls". */
    public Optional<Label> arrivalsLabel(CellValue title) {
        String text = title.words();
        return Optional.ofNullable(settingLabel(title))
                .filter(label -> label.field() == Field.TOTAL)
                .or(() -> Optional.of(Label.of(Field.TOTAL, text, Certainty.GUESSED))
                        .filter(label -> UnitOfTime.isThing(Spelling.fold(text))
                                && text.endsWith("s")
                                && !WordRole.SERVER.isIn(text)));
    }

    private @Nullable Label label(@Nullable CellValue entry, LabelParser labels, Map<String, Optional<Label>> known) {
        return entry == null || entry.type() != CellValue.Type.TEXT
                ? null
                : isInALongList(entry)
                        ? labels.parseSure(entry.text())
                        : known.computeIfAbsent(entry.text(), text -> Optional.ofNullable(labels.parse(text)))
                                .orElse(null);
    }

    public @Nullable CellValue at(CellAddress cell) {
        return rows.getOrDefault(cell.row(), Collections.emptyNavigableMap()).get(cell.column());
    }
}
