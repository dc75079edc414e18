package org.queuesplit.internal.input.guess.table;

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
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.CellKinds;

/** Recognizes a planner's total line by its name or its formula. */
public final class TotalLines {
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
        view = columns.view();
        namePosition = columns.position(Field.NAME);
    }

    boolean isTotal(int line) {
        for (CellValue cell :
                view.line(line).headMap(columns.used().lastKey(), true).values()) {
            boolean naming = cell.equals(view.own(line, namePosition))
                    || cells.name(line).isEmpty();
            if (naming && cell.type() == CellValue.Type.TEXT && CellKinds.isTotalName(cell.text())) {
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
        return telling.anyMatch(cell -> cell != null && cell.isFormula() && summarizesThoseBefore(cell, line));
    }

    /** Returns whether a summary line holds averages or extremes, beside which a sum would be misread. */
    boolean isStatistic(int line) {
        List<String> words = Spelling.allWords(Spelling.fold(cells.name(line)));
        CellValue speed = cells.speed(line);
        return words.stream().noneMatch(WordRole.TOTAL::includes)
                && (words.stream().anyMatch(word -> WordRole.AVERAGE.includes(word) || word.equals("median"))
                        || (!words.isEmpty()
                                && !CellKinds.isTotalName(cells.name(line))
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
                && Spelling.allWords(Spelling.fold(cells.name(line))).stream().noneMatch(CellKinds::isSummaryWord)
                && view.grid().file().formula(speed).matches("(?is).*(AVERAGE|MEDIAN|/ ?\\d).*");
    }

    /** Returns whether a formula sums or averages earlier lines of its own column. Unless one function does that, it must take two or more, up to the last. */
    private boolean summarizesThoseBefore(CellValue cell, int line) {
        String formula = view.grid().file().formula(cell).toUpperCase(Locale.ROOT);
        boolean isAggregate = AGGREGATE.matcher(formula).matches();
        if (!isAggregate
                && (formula.contains("-")
                        || formula.contains("LOOKUP")
                        || !formula.matches("(?s).*(SUM|AVERAGE|MEAN|MEDIAN|\\+).*"))) {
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
        return isAggregate
                ? !before.isEmpty()
                : before.size() > 1
                        && before.last().equals(view.turned().line(position).lowerKey(line));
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
