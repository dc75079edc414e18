package org.queuesplit.internal.input.table;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordSet;

/** What the lines of a table are. An interval report and a log have speeds too, but are no plans. */
enum RowKind {
    STATIONS,
    PERIODS,
    JOBS;

    private static final int MIN_LOGGED = 6;
    private static final WordSet WEEKDAYS = new WordSet("weekday");
    private static final WordSet MONTHS = new WordSet("month");
    private static final String TIME = "\\d\\d?(?:[:h.][0-5]\\d(?::\\d\\d)?|h|(?= ?[ap]m))(?: ?(?:[ap]m|uhr|h))?";
    private static final Pattern WHEN =
            Pattern.compile("(?:(?:" + TIME + "|\\d\\d?) ?(?:[-–]|to|bis|a) ?)?(?!\\d\\d?\\.\\d\\d$)" + TIME
                    + "|\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}(?:[ t].*)?|(?:week|kw|semaine|semana) ?\\d\\d?");

    static RowKind of(TableHeader header) {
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
        positions.add(positions.first() - 1);
        for (int position : positions) {
            Label label = header.labels().get(position);
            boolean isName = label != null && label.field() == Field.NAME;
            List<CellValue> cells = header.cellsUnder(position);
            long distinct = cells.stream().map(CellValue::shown).distinct().count();
            if (cells.size() < 2
                    || (label != null
                            && !isName
                            && !(label.isGuess()
                                    && position == header.positions().first()))) {
                continue;
            }
            if (3 * cells.stream().filter(RowKind::isAPeriod).count() >= Math.max(6, 2 * cells.size() + 1)) {
                times++;
                hasOwnTimes |= distinct == cells.size();
                leadingTimes += position <= firstValue ? 1 : 0;
            } else if (isName || (position < firstValue && cells.stream().noneMatch(CellValue::looksNumeric))) {
                hasNames |= 2 * distinct > cells.size()
                        && (isName || position <= header.positions().first());
                hasRepeats |=
                        cells.size() >= MIN_LOGGED && 2 * distinct <= cells.size() && (isName || !header.isSure());
            }
        }
        if (hasRepeats
                && (times > 1
                        || (hasOwnTimes && !hasNames)
                        || (!hasNames && leadingTimes == 0 && (times > 0 || !header.isSure())))) {
            return JOBS;
        }
        return leadingTimes > 0 && !hasNames ? PERIODS : STATIONS;
    }

    static boolean isAPeriod(CellValue cell) {
        String text = Spelling.fold(cell.words());
        List<String> words = Spelling.allWords(text);
        return cell.format().isClock()
                || cell.format().isDate()
                || WHEN.matcher(text).matches()
                || (words.stream().anyMatch(RowKind::isDayOrMonth)
                        && words.stream().allMatch(word -> isDayOrMonth(word) || word.matches("\\d+|am|pm|to")));
    }

    private static boolean isDayOrMonth(String word) {
        return WEEKDAYS.contains(word) || MONTHS.contains(word);
    }

    /** Says why such a table is no plan, and where its rows go. */
    String advice() {
        return switch (this) {
            case STATIONS -> "";
            case PERIODS ->
                "This looks like an interval report: its rows are periods, not stations. Put them on a sheet called Periods, under the labels Period and Total arrival rate, and give the plan a table with a row for each station.";
            case JOBS ->
                "This looks like a log: its rows are single jobs, not stations. Put it on a sheet called Observations, under the labels Station and Service time, and give the plan a table with a row for each station.";
        };
    }
}
