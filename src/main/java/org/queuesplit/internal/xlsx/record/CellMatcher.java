package org.queuesplit.internal.xlsx.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.formula.CellFormulas;

/**
 * Finds the cells of a recorded sheet again, after rows and columns have been inserted, deleted or sorted.
 *
 * <p>Each recorded row and column goes where most of its cells that occur only once in the record are found. A cell is
 * ours only if it then has the recorded content at the recorded place, so a wrong guess can only keep too much.
 */
public final class CellMatcher {
    private record Place(int row, int column) {}

    private static final int NEARBY = 5;
    private static final Place REPEATED = new Place(-1, -1);

    private final int[][] recorded;
    private final XSSFSheet sheet;
    private final CellFormulas formulas;

    private CellMatcher(int[][] recorded, XSSFSheet sheet, CellFormulas formulas) {
        this.recorded = recorded;
        this.sheet = sheet;
        this.formulas = formulas;
    }

    /** Returns the cells that we wrote and nobody has changed. */
    public static Set<XSSFCell> find(int[][] recorded, XSSFSheet sheet, CellFormulas formulas) {
        CellMatcher matcher = new CellMatcher(recorded, sheet, formulas);
        Set<XSSFCell> inPlace = new LinkedHashSet<>();
        IntStream.range(0, recorded.length).forEach(row -> inPlace.addAll(matcher.matches(row, row, column -> column)));
        if (inPlace.size() == count(recorded)) {
            return inPlace;
        }
        Set<XSSFCell> moved = matcher.moved();
        return moved.size() > inPlace.size() ? moved : inPlace;
    }

    public static long count(int[][] recorded) {
        return Arrays.stream(recorded)
                .flatMapToInt(Arrays::stream)
                .filter(each -> each != Fingerprint.EMPTY)
                .count();
    }

    private List<XSSFCell> matches(int recordedRow, int row, IntUnaryOperator columns) {
        List<XSSFCell> found = new ArrayList<>();
        for (int column = 0; row >= 0 && column < recorded[recordedRow].length; column++) {
            int now = columns.applyAsInt(column);
            XSSFCell cell = now < 0 ? null : CellText.cell(sheet, row, now);
            if (cell != null
                    && Fingerprint.matches(recorded[recordedRow][column], SavedCell.of(cell, formulas.text(cell)))) {
                found.add(cell);
            }
        }
        return found;
    }

    private Set<XSSFCell> moved() {
        Map<Integer, Map<Integer, Integer>> rowVotes = new HashMap<>();
        Map<Integer, Map<Integer, Integer>> columnVotes = new HashMap<>();
        Map<Integer, Place> places = places();
        for (Row row : sheet) {
            for (Cell each : row) {
                XSSFCell cell = (XSSFCell) each;
                for (int fingerprint : Fingerprint.possible(SavedCell.of(cell, formulas.text(cell)))) {
                    Place was = places.getOrDefault(fingerprint, REPEATED);
                    if (!was.equals(REPEATED)) {
                        rowVotes.computeIfAbsent(was.row(), key -> new TreeMap<>())
                                .merge(cell.getRowIndex(), 1, Integer::sum);
                        columnVotes
                                .computeIfAbsent(was.column(), key -> new TreeMap<>())
                                .merge(cell.getColumnIndex(), 1, Integer::sum);
                    }
                }
            }
        }
        int[] columns = columns(columnVotes);
        Set<XSSFCell> found = new LinkedHashSet<>();
        BitSet taken = new BitSet();
        int next = 0;
        for (int row = 0; row < recorded.length; row++, next++) {
            List<XSSFCell> best = List.of();
            // A row with nothing unique lies next to its neighbours, or a few inserted or deleted rows away.
            int[] candidates = IntStream.concat(
                            IntStream.concat(
                                    IntStream.of(next),
                                    rowVotes.getOrDefault(row, Map.of()).keySet().stream()
                                            .mapToInt(each -> each)),
                            IntStream.rangeClosed(Math.max(0, next - NEARBY), next + NEARBY))
                    .toArray();
            long complete = count(new int[][] {recorded[row]});
            for (int i = 0; i < candidates.length && best.size() < complete; i++) {
                List<XSSFCell> cells =
                        taken.get(candidates[i]) ? List.of() : matches(row, candidates[i], column -> columns[column]);
                // Away from its place, a few equal cells may be those of a similar row.
                if (cells.size() > best.size() && (i == 0 || 2L * cells.size() >= complete)) {
                    best = cells;
                }
            }
            if (!best.isEmpty() && 2L * best.size() >= complete) {
                next = best.get(0).getRowIndex();
                taken.set(next);
            }
            found.addAll(best);
        }
        return found;
    }

    private Map<Integer, Place> places() {
        Map<Integer, Place> places = new HashMap<>();
        for (int row = 0; row < recorded.length; row++) {
            for (int column = 0; column < recorded[row].length; column++) {
                places.merge(recorded[row][column], new Place(row, column), (first, second) -> REPEATED);
            }
        }
        places.remove(Fingerprint.EMPTY);
        return places;
    }

    /** A pasted copy gets as many votes as its original, so a column stays beside the last while half its votes are there. */
    private int[] columns(Map<Integer, Map<Integer, Integer>> votes) {
        int[] columns = new int
                [Arrays.stream(recorded).mapToInt(row -> row.length).max().orElse(0)];
        for (int column = 0; column < columns.length; column++) {
            int beside = column == 0 ? 0 : columns[column - 1] + 1;
            Map<Integer, Integer> tally = votes.getOrDefault(column, Map.of());
            columns[column] = tally.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .filter(most -> most.getValue() > 2 * tally.getOrDefault(beside, 0))
                    .map(Map.Entry::getKey)
                    .orElse(beside);
        }
        return columns;
    }
}
