package org.queuesplit.internal.input.guess.table;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.CellKinds;

/** What the lines of a table are. An interval report and a log have speeds too, but are no plans. */
public enum RowKind {
    STATIONS,
    PERIODS,
    JOBS;

    public static final String GIVE_IT_TO_FIT =
            "This looks like a log: its rows are single jobs, not stations. Give it to \"queuesplit fit\", which writes a plan from it.";

    private static final int MIN_LOGGED = 6;

    public static RowKind of(TableHeader header) {
        boolean hasPinnedNames = header.isPinned(field -> field == Field.NAME);
        if (hasPinnedNames && header.isPinned(Field::isSpeed)) {
            return STATIONS;
        }
        int firstValue = header.labels().entrySet().stream()
                .filter(label -> label.getValue().field().isSpeed())
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        boolean hasNames = false;
        boolean hasRepeats = false;
        int leadingTimes = 0;
        int times = 0;
        boolean hasOwnTimes = false;
        NavigableSet<Integer> positions = header.positions();
        int first = positions.first();
        positions.add(first - 1);
        for (int position : positions) {
            Label label = header.labels().get(position);
            boolean isName = label != null && label.field() == Field.NAME;
            List<CellValue> cells = header.cellsUnder(position);
            long distinct = cells.stream().map(CellValue::shown).distinct().count();
            if (cells.size() < 2 || (label != null && !isName && !(label.isGuess() && position == first))) {
                continue;
            }
            // Under "Team", April, May and June are people.
            Predicate<CellValue> isAPeriod = cell -> CellKinds.isAPeriod(cell)
                    && !(isName
                            && cell.words().matches("(?i)\\d+h|\\p{L}+")
                            && !cell.words().matches("(?i).*(day|tag|di|es)|mon|tue|wed|thu|fri"));
            boolean isFirst = position == first;
            if (3 * cells.stream().filter(isAPeriod).count() >= Math.max(6, 2 * cells.size() + 1)
                    || (isFirst && !isName && countsTime(header.title(position), cells))) {
                times++;
                hasOwnTimes |= distinct == cells.size();
                leadingTimes += position <= firstValue ? 1 : 0;
            } else if (isName || (position < firstValue && cells.stream().noneMatch(CellValue::looksNumeric))) {
                hasNames |= 2 * distinct > cells.size() && (isName || position <= first);
                hasRepeats |=
                        cells.size() >= MIN_LOGGED && 2 * distinct <= cells.size() && (isName || !header.isSure());
            }
        }
        boolean hasRates = header.labels().values().stream().anyMatch(label -> label.field() == Field.SERVICE_RATE);
        if (hasRepeats
                && !hasRates
                && (times > 1
                        || (hasOwnTimes && !hasNames)
                        || (!hasNames && leadingTimes == 0 && (times > 0 || !header.isSure())))) {
            return JOBS;
        }
        return leadingTimes > 0 && !hasNames && !hasPinnedNames ? PERIODS : STATIONS;
    }

    /** Returns whether rising numbers stand under a word such as "Hour", or spans such as 8-9 and 9-10 follow each other. */
    private static boolean countsTime(String title, List<CellValue> cells) {
        List<String> words = Spelling.words(Spelling.fold(title));
        boolean isTitle = words.size() == 1
                && (UnitOfTime.known(words.get(0)) != null
                        || words.get(0).matches("time|slot|date|zeit|uhrzeit|start|from"))
                && words.get(0).length() > 2;
        List<CellValue> numbered =
                cells.stream().takeWhile(CellValue::looksNumeric).toList();
        return numbered.size() > 2
                && IntStream.range(1, numbered.size()).allMatch(i -> {
                    String[] before =
                            numbered.get(i - 1).shown().replace("\"", "").split(" ?[-–] ?", -1);
                    String[] own = numbered.get(i).shown().replace("\"", "").split(" ?[-–] ?", -1);
                    return before.length == 2
                            ? before[1].equals(own[0])
                            : isTitle && start(numbered.get(i)) > start(numbered.get(i - 1));
                });
    }

    private static double start(CellValue cell) {
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        return numeral == null ? cell.number() : numeral.withDot();
    }

    /** Says why such a table is no plan, and where its rows go. */
    public String advice() {
        return switch (this) {
            case STATIONS -> "";
            case PERIODS ->
                "This looks like an interval report: its rows are periods, not stations. Give the plan a table with a row for each station. Then say which columns here are the Period and the Total arrival rate, or put them on a sheet called Periods.";
            case JOBS ->
                GIVE_IT_TO_FIT
                        + " Or put it on a sheet called Observations, under the labels Station and Service time, and give the plan a table with a row for each station.";
        };
    }
}
