package org.queuesplit.internal.xlsx.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.Product;

/** The content of one sheet, built from the top down. It is far lighter than POI's cells. */
public final class Page {
    static final double ROW_HEIGHT = 17;

    private static final double POINTS_PER_CHARACTER = 5.25;
    private static final double MAX_ROW_HEIGHT = 409;
    private static final int MIN_LANDSCAPE_WIDTH = 145;
    private static final double MAX_SHRINKING = 1.5;

    /** A longer table is left to break by itself. Excel allows only about a thousand breaks. */
    private static final int MAX_PAGES_BROKEN = 4;

    /** A chart, between two shares of the page's width. */
    record PlacedChart(Chart chart, int firstRow, int rows, double left, double right) {}

    record Link(int row, int column, String target) {}

    private final String name;
    private double[] widths = {100};
    private final List<List<@Nullable PageCell>> rows = new ArrayList<>();
    final Map<Integer, Double> heights = new HashMap<>();
    final List<CellRangeAddress> merges = new ArrayList<>();
    final List<PlacedChart> charts = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<ValidationRule> rules = new ArrayList<>();
    final List<Integer> breaks = new ArrayList<>();
    int frozenRows;
    OptionalInt repeatedRow = OptionalInt.empty();
    boolean hasFormulas;
    SheetVisibility visibility = SheetVisibility.VISIBLE;
    boolean isOnOnePage;
    private boolean alwaysLandscape;

    public Page(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Sets the columns' widths in characters: the leading ones, and then a number of equal ones. */
    public Page columns(List<Double> leading, int count, double width) {
        widths = DoubleStream.concat(
                        leading.stream().mapToDouble(each -> each),
                        DoubleStream.generate(() -> width).limit(count))
                .toArray();
        return this;
    }

    /** Returns the index of the row that will be added next. */
    public int nextRow() {
        return rows.size();
    }

    /** Adds a row, as high as its wrapped text needs, and returns its index. */
    public int row(List<? extends @Nullable PageCell> cells) {
        int row = rows.size();
        rows.add(new ArrayList<>(cells.size()));
        for (int column = 0; column < cells.size(); column++) {
            PageCell cell = cells.get(column);
            if (cell != null) {
                set(row, column, cell);
                fit(row, cell, widths[Math.min(column, widths.length - 1)]);
            }
        }
        return row;
    }

    public void set(int row, int column, PageCell cell) {
        while (rows.size() <= row) {
            gap();
        }
        List<@Nullable PageCell> line = rows.get(row);
        while (line.size() <= column) {
            line.add(null);
        }
        line.set(column, cell);
        hasFormulas |= !cell.formula().isEmpty();
    }

    public void gap() {
        rows.add(new ArrayList<>());
    }

    /** Adds the title, and under it the stamp that marks the sheet as ours. */
    public void title(String title, String stamp) {
        height(row(List.of(PageCell.text(title, CellStyle.TITLE))), 30);
        row(List.of(PageCell.text(Product.SHEET_STAMP + stamp, CellStyle.STAMP)));
    }

    /** Puts a line under the title, and moves the stamp to the end of that row. The columns must have been set. */
    public void subtitle(String text) {
        int stampColumn = widths.length - 2;
        PageCell stamp = PageCell.text(
                String.valueOf(requireNonNull(get(1, 0)).text()),
                CellStyle.STAMP.wrapped().right());
        PageCell line = PageCell.text(text, CellStyle.TEXT);
        set(1, 0, line);
        set(1, stampColumn, stamp);
        merges.add(new CellRangeAddress(1, 1, 0, stampColumn - 1));
        merges.add(new CellRangeAddress(1, 1, stampColumn, stampColumn + 1));
        fit(1, line, Arrays.stream(widths).limit(stampColumn).sum());
        fit(1, stamp, widths[stampColumn] + widths[stampColumn + 1]);
    }

    public void heading(String text) {
        keepTogether(5);
        List<PageCell> cells = new ArrayList<>(Collections.nCopies(widths.length, PageCell.blank(CellStyle.HEADING)));
        cells.set(0, PageCell.text(text, CellStyle.HEADING));
        height(row(cells), 28);
    }

    /** Adds text across the whole width, and returns its row. */
    public int paragraph(String text, CellStyle style) {
        return span(List.of(), PageCell.text(text, style));
    }

    /** Adds a row whose last cell takes the rest of the width, and returns its index. */
    public int span(List<PageCell> leading, PageCell rest) {
        int row = row(leading);
        int first = leading.size();
        for (int column = first; column < widths.length; column++) {
            set(row, column, column == first ? rest : PageCell.blank(rest.style()));
        }
        if (first < widths.length - 1) {
            merges.add(new CellRangeAddress(row, row, first, widths.length - 1));
        }
        fit(row, rest, Arrays.stream(widths).skip(first).sum());
        return row;
    }

    /** Makes a cell jump to a place in the workbook. */
    public void link(int row, int column, String target) {
        links.add(new Link(row, column, target));
    }

    public void rule(ValidationRule rule) {
        rules.add(rule);
    }

    /** Leaves room for charts, two abreast, that are drawn once their data has been laid out. */
    public Consumer<List<Chart>> roomForCharts(int rowsHigh) {
        keepTogether(rowsHigh + 1);
        height(rows.size(), 6);
        gap();
        int first = rows.size();
        IntStream.range(0, rowsHigh).forEach(row -> gap());
        return pair -> IntStream.range(0, pair.size())
                .forEach(i -> charts.add(new PlacedChart(
                        pair.get(i), first, rowsHigh, (double) i / pair.size(), (i + 1.0) / pair.size())));
    }

    /** Draws a chart beside a table, from a column to the page's right edge, and moves on to below it. */
    public void chartBeside(int firstRow, int rowsHigh, int firstColumn, Chart chart) {
        charts.add(new PlacedChart(
                chart,
                firstRow,
                rowsHigh,
                Arrays.stream(widths).limit(firstColumn).sum() / width(),
                1));
        while (rows.size() < firstRow + rowsHigh) {
            gap();
        }
    }

    /** Keeps the rows so far in view, and repeats the last of them on every printed page. */
    public void freeze() {
        frozenRows = rows.size();
        repeatedRow = OptionalInt.of(rows.size() - 1);
    }

    /** Keeps the first rows in view. */
    public void freezeTop(int count) {
        frozenRows = count;
    }

    /** Starts a new printed page unless so many more rows fit on this one. */
    public void keepTogether(int count) {
        double page = printedHeight();
        double used = heightFrom(lastBreak());
        if (used > page && used <= MAX_PAGES_BROKEN * page) {
            used = 0;
            for (int row = lastBreak(); row < rows.size(); used += height(row++)) {
                if (used + height(row) > page) {
                    breaks.add(row);
                    used = 0;
                }
            }
        }
        if (used > 0 && (used > page ? count > 10 : used + count * ROW_HEIGHT + 20 > page)) {
            breaks.add(rows.size());
        }
    }

    /** Starts the second printed page, unless that has begun. */
    public void endFirstPage() {
        if (breaks.isEmpty() && heightFrom(0) <= printedHeight() && heightFrom(0) > printedHeight() / 2) {
            breaks.add(rows.size());
        }
    }

    private int lastBreak() {
        return breaks.isEmpty() ? 0 : breaks.get(breaks.size() - 1);
    }

    private double heightFrom(int row) {
        return IntStream.range(row, rows.size()).mapToDouble(this::height).sum();
    }

    /** Returns the points of rows that fit on A4 and on Letter paper, when the page is printed one page wide. */
    private double printedHeight() {
        return Math.max(isLandscape() ? 760 : 520, POINTS_PER_CHARACTER * width()) * (isLandscape() ? 0.66 : 1.32);
    }

    public void height(int row, double points) {
        heights.put(row, points);
    }

    double height(int row) {
        return heights.getOrDefault(row, ROW_HEIGHT);
    }

    /** Spreadsheets do not fit merged cells by themselves, so the lines are counted here. */
    private void fit(int row, PageCell cell, double width) {
        String text = cell.text();
        if (text != null && cell.style().wraps()) {
            double perLine =
                    Math.max(1, width * 11 / cell.style().size() * (cell.style().bold() ? 1.06 : 1.13) - 0.5);
            int lines = 1;
            double used = -1;
            for (String word : text.split(" ", -1)) {
                double length = word.codePoints()
                        .mapToDouble(content -> content >= 0x2E80 ? 2 : 1)
                        .sum();
                boolean fits = used + 1 + length <= perLine;
                lines += fits ? 0 : (used < 0 ? 0 : 1) + (int) ((length - 1) / perLine);
                used = fits ? used + 1 + length : (length - 1) % perLine + 1;
            }
            double needed = Math.min(
                    MAX_ROW_HEIGHT,
                    lines * cell.style().size() * 1.33 + (cell.style().fill() != CellStyle.NO_FILL ? 7 : 3));
            if (needed > height(row)) {
                height(row, Math.ceil(needed));
            }
        }
    }

    public void hide() {
        visibility = SheetVisibility.HIDDEN;
    }

    /** Hides it from the list of sheets to unhide, too. */
    public void hideForGood() {
        visibility = SheetVisibility.VERY_HIDDEN;
    }

    /** Shrinks it to one printed page, if it is not much longer. Call it last. */
    public void fitOnOnePage() {
        isOnOnePage = heightFrom(0) <= MAX_SHRINKING * printedHeight();
        if (isOnOnePage) {
            breaks.clear();
        }
    }

    /** Prints the page on its side, however narrow it is. */
    public void landscape() {
        alwaysLandscape = true;
    }

    boolean isLandscape() {
        return alwaysLandscape || width() >= MIN_LANDSCAPE_WIDTH;
    }

    double width() {
        return Arrays.stream(widths).sum();
    }

    /** Returns how many columns the longest row has. */
    int columnCount() {
        return rows.stream().mapToInt(List::size).reduce(1, Math::max);
    }

    double[] widths() {
        return widths;
    }

    List<List<@Nullable PageCell>> rows() {
        return rows;
    }

    public @Nullable PageCell get(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : null;
    }
}
