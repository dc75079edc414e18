package org.queuesplit.internal.xlsx.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.record.CellContent;
import org.queuesplit.internal.xlsx.record.CellRows;

/** What each row and column of a result sheet is about, by the labels that a planner sees. */
final class FigureLabels {
    private static final int MAX_HEADER = 60;
    private static final int MAX_HEADING = 40;

    /** A figure is the same after the planner has given the plan another unit of time. */
    private static final Pattern UNIT =
            Pattern.compile(" ?\\((per [^)]*|W[sq], [^)]*|(millisecond|second|minute|hour|shift|day|week)s)\\)");

    private static final String LEAD = "lead ";
    private static final Set<String> TOTALS = Set.of("All stations", "All periods");

    private final CellRows cells;
    private final Map<Integer, String> keys = new HashMap<>();
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** For each row of a table, the row of its headers; -1 if it has none. */
    private final Map<Integer, Integer> headers = new HashMap<>();

    FigureLabels(CellRows cells) {
        this.cells = cells;
        int header = -1;
        for (int row = 0; row < cells.height(); row++) {
            int[] filled = cells.filled(row);
            if (filled.length == 1
                    || (filled.length == 2 && label(row, filled[1]).startsWith(Product.SHEET_STAMP))) {
                header = -1;
                // The opening lines keep their places, whatever they say.
                name(row, headers.isEmpty() && !isHeading(row, filled[0]) ? LEAD : "text " + label(row, filled[0]));
            } else if (filled.length > 1 && !isTableRow(row - 1) && areHeaders(row, filled)) {
                header = row;
                headers.put(row, row);
                name(row, "table " + label(row, filled[0]));
            } else if (filled.length > 0) {
                headers.put(row, header);
                int at = row;
                name(
                        row,
                        keys.getOrDefault(header, "")
                                + Arrays.stream(filled)
                                        .filter(column -> isLabel(at, column))
                                        .mapToObj(column -> "|" + label(at, column))
                                        .collect(joining()));
            }
        }
    }

    private void name(int row, String label) {
        String key = label + "#" + uses.merge(label, 1, Integer::sum);
        keys.put(row, key);
        rows.put(key, row);
    }

    private String label(int row, int column) {
        CellContent cell = cells.get(row, column);
        String text = cell == null ? "" : cell.text();
        return text != null
                ? inTodaysWords(UNIT.matcher(text).replaceAll("").strip())
                : String.valueOf((float) requireNonNull(cell).number());
    }

    /** Results of earlier releases have other words for some rows and columns. */
    private static String inTodaysWords(String label) {
        return label.replace(" by lot", " at random")
                .replace(" or are lost", "")
                .replace("The rota, in turn", "The rotation")
                .replace("Half the k at", "Halve the variability at");
    }

    private boolean isHeading(int row, int column) {
        String text = label(row, column);
        return keys.size() > 1
                && !keys.getOrDefault(row, "").startsWith(LEAD)
                && text.length() <= MAX_HEADING
                && text.matches("\\p{L}[^.]*");
    }

    private boolean areHeaders(int row, int[] filled) {
        return Arrays.stream(filled)
                .allMatch(column ->
                        requireNonNull(cells.get(row, column)).formula().isEmpty()
                                && requireNonNull(cells.get(row, column)).text() != null
                                && label(row, column).length() <= MAX_HEADER
                                && label(row, column).matches("\\p{L}.*"));
    }

    boolean isTableRow(int row) {
        return headers.containsKey(row);
    }

    /** Returns whether the cell says what others are about, and holds no result. */
    boolean isLabel(int row, int column) {
        Integer header = headers.get(row);
        if (header == null) {
            return isHeading(row, column);
        }
        int[] filled = cells.filled(header < 0 ? row : header);
        if (header < 0 && label(row, column).matches("\\d+\\.  .*")) {
            // A step of the rotation
            return false;
        }
        return header == row
                || column == filled[0]
                || (header >= 0 && column == filled[1] && label(header, column).equals("Station"));
    }

    boolean isHeader(int row) {
        return row >= 0 && headers.getOrDefault(row, -1) == row;
    }

    /** Returns whether the row's table has a row for each station or period. */
    boolean listsStations(int row) {
        return columnKeys(row).stream()
                .limit(2)
                .anyMatch(key -> key.startsWith("Station#") || key.startsWith("Period#"));
    }

    /** Returns whether a row of a list of stations is followed by no other. */
    boolean endsAList(int row) {
        return !inOneTable(row, row + 1)
                || TOTALS.contains(station(row + 1))
                || TOTALS.contains(station(row))
                || station(row).startsWith("Improvement on ");
    }

    /** Returns the station or period that a row is about, or "". */
    String station(int row) {
        int index = isHeader(row) || !isTableRow(row) || !listsStations(row)
                ? -1
                : Math.max(0, columnKeys(row).indexOf("Station#1"));
        return index < 0 ? "" : label(row, columns(row)[index]);
    }

    boolean hasRow(int row) {
        return keys.containsKey(row);
    }

    /** Returns the row of another sheet that is about the same. */
    OptionalInt rowIn(FigureLabels other, int row) {
        Integer found = other.rows.get(keys.getOrDefault(row, ""));
        return found == null ? OptionalInt.empty() : OptionalInt.of(found);
    }

    boolean inOneTable(int row, int other) {
        return isTableRow(row) && Objects.equals(headers.get(row), headers.get(other));
    }

    /** Returns the columns that a row or its table fills. */
    int[] columns(int row) {
        int header = headers.getOrDefault(row, -1);
        return cells.filled(header < 0 ? row : header);
    }

    /** Returns, for each of {@link #columns}, its header; or its number, where there is none. */
    List<String> columnKeys(int row) {
        int header = headers.getOrDefault(row, -1);
        Map<String, Integer> seen = new HashMap<>();
        return Arrays.stream(columns(row))
                .mapToObj(column -> header < 0 ? "" : label(header, column))
                .map(label -> label + "#" + seen.merge(label, 1, Integer::sum))
                .toList();
    }
}
