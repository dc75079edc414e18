package org.queuesplit.internal.input;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.workbook.OldResults;

/** A planner's sheet as the reader sees it: without earlier results and the template's hints. */
final class Grid {

    private static final int MOST_MERGED_CELLS = 1_000_000;

    private final XSSFSheet sheet;
    private final Entries entries;
    private final NavigableMap<Integer, NavigableMap<Integer, Entry>> rows = new TreeMap<>();
    private final NavigableMap<Integer, NavigableMap<Integer, Entry>> columns = new TreeMap<>();
    private final Map<CellAddress, CellRangeAddress> merged = new HashMap<>();
    private final Map<String, Optional<Label>> columnLabels = new HashMap<>();
    private final Map<String, Optional<Label>> settingLabels = new HashMap<>();

    Grid(XSSFSheet sheet, Entries entries) {
        this.sheet = sheet;
        this.entries = entries;
        for (CellRangeAddress region : sheet.getMergedRegions()) {
            for (Iterator<CellAddress> cells = region.iterator();
                    cells.hasNext() && merged.size() < MOST_MERGED_CELLS; ) {
                merged.put(cells.next(), region);
            }
        }
        Set<XSSFCell> results = OldResults.find(sheet);
        for (Row row : sheet) {
            for (Cell each : row) {
                XSSFCell cell = (XSSFCell) each;
                Entry entry = results.contains(cell) || isCovered(cell) ? null : entries.saved(cell);
                entry = entry == null && cell.getCellType() == CellType.FORMULA ? entries.current(cell, null) : entry;
                if (entry != null && !entry.words().startsWith(Field.HINT)) {
                    rows.computeIfAbsent(cell.getRowIndex(), index -> new TreeMap<>())
                            .put(cell.getColumnIndex(), entry);
                    columns.computeIfAbsent(cell.getColumnIndex(), index -> new TreeMap<>())
                            .put(cell.getRowIndex(), entry);
                }
            }
        }
    }

    /** A merged cell can hide old values, which nobody sees. */
    private boolean isCovered(XSSFCell cell) {
        CellRangeAddress region = merged.isEmpty() ? null : merged.get(cell.getAddress());
        return region != null
                && (region.getFirstRow() != cell.getRowIndex() || region.getFirstColumn() != cell.getColumnIndex());
    }

    XSSFSheet sheet() {
        return sheet;
    }

    String name() {
        return sheet.getSheetName();
    }

    Entries entries() {
        return entries;
    }

    /** Returns the filled cells by row and then by column, or the other way round. */
    NavigableMap<Integer, NavigableMap<Integer, Entry>> lines(boolean across) {
        return across ? columns : rows;
    }

    Stream<Entry> all() {
        return rows.values().stream().flatMap(row -> row.values().stream());
    }

    @Nullable
    CellRangeAddress mergedAt(int row, int column) {
        return merged.isEmpty() ? null : merged.get(new CellAddress(row, column));
    }

    @Nullable
    Label columnLabel(@Nullable Entry entry) {
        return label(entry, Labels.COLUMNS, columnLabels);
    }

    @Nullable
    Label settingLabel(@Nullable Entry entry) {
        return label(entry, Labels.SETTINGS, settingLabels);
    }

    private static @Nullable Label label(@Nullable Entry entry, Labels labels, Map<String, Optional<Label>> known) {
        return entry == null || entry.type() != Entry.Type.TEXT
                ? null
                : known.computeIfAbsent(entry.text(), text -> Optional.ofNullable(labels.parse(text)))
                        .orElse(null);
    }
}
