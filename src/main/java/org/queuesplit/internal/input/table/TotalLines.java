package org.queuesplit.internal.input.table;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;

/** Recognizes a planner's total line by its name or its formula. */
public final class TotalLines {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|overall)?(totals?|sum|summe|gesamt|totaal|totale)(all)?(stations|capacity|servicerate|rate|system|plant)?|all(stations)?|overall|combined|σ");
    private static final Pattern STATISTIC = Pattern.compile("(?i)(weighted )?(average|avg|mean|median)\\W*");
    private static final Pattern AGGREGATE = Pattern.compile(
            "(?i)\\+?(?:SUM|MAX|MIN|MEDIAN|COUNT|SUBTOTAL|AVERAGE|AGGREGATE|SUMPRODUCT)\\((?:\\d+,)*(?:\\$?([A-Z]+)\\$?(\\d+):\\$?([A-Z]+)\\$?(\\d+)|[^!@#]*\\[[^@#]*\\]\\)$).*");

    private static final int LARGEST_GROUP = 50;

    private final TableColumns columns;
    private final GridView view;
    private final int namePosition;
    private final LineCells cells;

    TotalLines(TableColumns columns, LineCells cells) {
        this.cells = cells;
        this.columns = columns;
        view = columns.header().view();
        namePosition = columns.position(Field.NAME);
    }

    public static boolean isTotalName(String text) {
        boolean isNumbered = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
        return !isNumbered
                && (TOTAL.matcher(Spelling.key(text)).matches()
                        || STATISTIC.matcher(text).matches()
                        || isSummaryWords(Spelling.allWords(Spelling.fold(text))));
    }

    private static boolean isSummaryWords(List<String> words) {
        // Alone, "Ensemble" and "Media" may be the names of teams.
        return !words.isEmpty()
                && !words.equals(List.of("media"))
                && !words.equals(List.of("ensemble"))
                && isSummaryWord(words.get(0))
                && words.stream().allMatch(word -> isSummaryWord(word) || word.matches("general|global"));
    }

    private static boolean isSummaryWord(String word) {
        return WordRole.TOTAL.includes(word) || WordRole.AVERAGE.includes(word);
    }

    boolean isTotal(int line) {
        for (CellValue cell :
                view.line(line).headMap(columns.used().lastKey(), true).values()) {
            boolean naming = cell.equals(view.own(line, namePosition))
                    || cells.name(line).isEmpty();
            if (naming && cell.type() == CellValue.Type.TEXT && isTotalName(cell.text())) {
                return true;
            }
        }
        if (hasItsOwnHeadCount(line)) {
            return false;
        }
        // A line with no speed is a total if anything in it is.
        Stream<CellValue> telling = cells.speed(line) == null
                ? view.line(line).values().stream().filter(cell -> columns.spans(view.positionOf(cell)))
                : Stream.of(cells.speed(line), view.own(line, columns.position(Field.SERVERS)));
        return telling.anyMatch(cell ->
                cell != null && cell.isFormula() && (sumsItsOwnColumn(cell) || summarizesThoseBefore(cell, line)));
    }

    /** Returns whether a summary line holds averages or extremes, beside which a sum would be misread. */
    boolean isStatistic(int line) {
        List<String> words = Spelling.allWords(Spelling.fold(cells.name(line)));
        CellValue speed = cells.speed(line);
        return words.stream().noneMatch(WordRole.TOTAL::includes)
                && (words.stream().anyMatch(word -> WordRole.AVERAGE.includes(word) || word.equals("median"))
                        || (!words.isEmpty()
                                && !isTotalName(cells.name(line))
                                && speed != null
                                && speed.isFormula()
                                && view.grid()
                                        .file()
                                        .formula(speed)
                                        .matches("(?is)\\+?(AVERAGE|MEDIAN|MAX|MIN)\\(.*")));
    }

    /** A new team is often given the average speed of the others. */
    private boolean hasItsOwnHeadCount(int line) {
        int position = columns.position(Field.SERVERS);
        CellValue own = view.own(line, position);
        return own != null
                && !own.isFormula()
                && own.type() == CellValue.Type.NUMBER
                && averagesUnderItsOwnName(line)
                && own.number()
                        < cells.sum(
                                List.copyOf(view.lines()
                                        .subMap(columns.firstLine(), line)
                                        .keySet()),
                                position)
                && own.number() == Math.rint(own.number());
    }

    boolean averagesUnderItsOwnName(int line) {
        CellValue speed = cells.speed(line);
        CellValue servers = view.own(line, columns.position(Field.SERVERS));
        return speed != null
                && speed.isFormula()
                && (servers == null || !servers.isFormula())
                && !cells.name(line).isEmpty()
                && Spelling.allWords(Spelling.fold(cells.name(line))).stream().noneMatch(TotalLines::isSummaryWord)
                && view.grid().file().formula(speed).matches("(?is).*(AVERAGE|MEDIAN|/ ?\\d).*");
    }

    /** Returns whether a formula sums or averages two or more earlier lines of its own column, the last of them included. */
    private boolean summarizesThoseBefore(CellValue cell, int line) {
        String formula = view.grid().file().formula(cell).toUpperCase(Locale.ROOT);
        if (formula.contains("-")
                || formula.contains("LOOKUP")
                || !formula.matches("(?s).*(SUM|AVERAGE|MEAN|MEDIAN|\\+).*")) {
            return false;
        }
        int position = view.positionOf(cell);
        NavigableSet<Integer> before = view.grid().file().references(cell).stream()
                .filter(reference ->
                        reference.sheet().equalsIgnoreCase(view.grid().name()))
                .flatMap(reference -> view.grid().within(reference.range()))
                .filter(source -> view.positionOf(source) == position)
                .map(view::lineOf)
                .filter(other -> other >= columns.firstLine() && other < line)
                .collect(Collectors.toCollection(TreeSet::new));
        return before.size() > 1
                && before.last().equals(view.turned().line(position).lowerKey(line));
    }

    private boolean sumsItsOwnColumn(CellValue cell) {
        String formula = view.grid().file().formula(cell);
        Matcher sum = AGGREGATE.matcher(formula);
        if (!sum.matches()) {
            return false;
        }
        if (sum.group(1) == null) {
            return !formula.toUpperCase(Locale.ROOT).startsWith("SUMPRODUCT");
        }
        String own = view.across() ? String.valueOf(cell.row() + 1) : CellAddress.letters(cell.column());
        return own.equals(sum.group(view.across() ? 2 : 1)) && own.equals(sum.group(view.across() ? 4 : 3));
    }

    /** Returns whether a total line sums the lines after it, as the heading of a group does. */
    boolean leadsItsStations(int line) {
        CellValue speed = cells.speed(line);
        Matcher sum = AGGREGATE.matcher(
                speed == null || !speed.isFormula() ? "" : view.grid().file().formula(speed));
        return sum.matches()
                && sum.group(1) != null
                && (view.across() ? CellAddress.columnOf(sum.group(1)) : Integer.parseInt(sum.group(2)) - 1) > line;
    }

    /** Returns whether a line's rate is the sum of the next two or more, and it is set off from them. */
    boolean sumsTheNext(int line) {
        CellValue own = cells.speed(line);
        double sum = 0;
        for (int next = line + 1; own != null && sum < own.number() && next < line + LARGEST_GROUP; next++) {
            CellValue speed = cells.speed(next);
            if (speed == null || !isSetOff(line, next)) {
                return false;
            }
            sum += speed.number();
            if (next > line + 1 && Math.abs(sum - own.number()) <= 1e-9 * sum) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a line is bold and a station's is not, or it has fewer numbers. Any station may lack a limit. */
    boolean isSetOff(int line, int station) {
        return cells.numbersBesidesLimits(line) < cells.numbersBesidesLimits(station)
                || (cells.isBold(line) && !cells.isBold(station));
    }
}
