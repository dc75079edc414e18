package org.queuesplit.internal.input.grid;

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
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.xlsx.ownership.OldResultColumns;

/** A planner's sheet as the reader sees it: without earlier results and the template's hints. */
public final class Grid {

    private static final int MAX_MERGED_CELLS = 1_000_000;

    private final XSSFSheet sheet;
    private final CellReader entries;
    private final NavigableMap<Integer, NavigableMap<Integer, CellValue>> rows = new TreeMap<>();
    private final NavigableMap<Integer, NavigableMap<Integer, CellValue>> columns = new TreeMap<>();
    private final Map<CellAddress, CellRangeAddress> merged = new HashMap<>();
    private final Map<String, Optional<Label>> columnLabels = new HashMap<>();
    private final Map<String, Optional<Label>> settingLabels = new HashMap<>();

    public Grid(XSSFSheet sheet, CellReader entries) {
        this.sheet = sheet;
        this.entries = entries;
        for (CellRangeAddress region : sheet.getMergedRegions()) {
            for (Iterator<CellAddress> cells = region.iterator();
                    cells.hasNext() && merged.size() < MAX_MERGED_CELLS; ) {
                merged.put(cells.next(), region);
            }
        }
        Set<XSSFCell> results = OldResultColumns.find(sheet);
        for (Row row : sheet) {
            for (Cell each : row) {
                XSSFCell cell = (XSSFCell) each;
                CellValue entry = results.contains(cell) || isCovered(cell) ? null : entries.saved(cell);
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

    public XSSFSheet sheet() {
        return sheet;
    }

    public String name() {
        return sheet.getSheetName();
    }

    public CellReader entries() {
        return entries;
    }

    /** Returns the filled cells by row and then by column, or the other way round. */
    public NavigableMap<Integer, NavigableMap<Integer, CellValue>> lines(boolean across) {
        return across ? columns : rows;
    }

    public Stream<CellValue> all() {
        return rows.values().stream().flatMap(row -> row.values().stream());
    }

    @Nullable
    CellRangeAddress mergedAt(int row, int column) {
        return merged.isEmpty() ? null : merged.get(new CellAddress(row, column));
    }

    public @Nullable Label columnLabel(@Nullable CellValue entry) {
        return label(entry, LabelParser.COLUMNS, columnLabels);
    }

    public @Nullable Label settingLabel(@Nullable CellValue entry) {
        return label(entry, LabelParser.SETTINGS, settingLabels);
    }

    private static @Nullable Label label(
            @Nullable CellValue entry, LabelParser labels, Map<String, Optional<Label>> known) {
        return entry == null || entry.type() != CellValue.Type.TEXT
                ? null
                : known.computeIfAbsent(entry.text(), text -> Optional.ofNullable(labels.parse(text)))
                        .orElse(null);
    }
}
