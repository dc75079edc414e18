package org.queuesplit.internal.input;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;

/** Warns of what a table holds beside its known columns, where a planner may expect it to count. */
final class UnusedColumns {
    private static final Pattern NO_INPUT = Pattern.compile("(?i)#|n[or]\\.?|.*(note|comment|remark).*");
    private static final Pattern SWITCHED_OFF = Pattern.compile(
            "(?i)n|no|false|off|down|closed|inactive|disabled|excluded?|out of (order|service)|broken|unavailable");

    private UnusedColumns() {}

    static void report(Columns columns, Map<Integer, Entry> unused, List<Integer> lines, Remarks remarks) {
        Header header = columns.header();
        View view = header.view();
        unused.forEach((position, title) -> {
            Label label = header.labels().get(position);
            Field near = label != null ? null : Labels.COLUMNS.near(title.words());
            List<Entry> entries = lines.stream()
                    .map(line -> view.own(line, position))
                    .filter(Objects::nonNull)
                    .toList();
            // Numbers that a formula works out, or that count the stations, are no input that could be missed.
            boolean hasTypedNumbers = title.type() == Entry.Type.TEXT
                    && (label == null || label.field() != Field.NAME)
                    && !NO_INPUT.matcher(title.text()).matches()
                    && entries.stream()
                            .anyMatch(entry -> entry.looksNumeric()
                                    && entry.cell().getCellType() != CellType.FORMULA
                                    && !view.grid().entries().shape(entry).isDate());
            if (near != null && near != Field.NAME && columns.position(near) < 0) {
                remarks.misspelt(title, near);
            } else if (hasTypedNumbers) {
                remarks.warn(
                        title.place(),
                        "The numbers under " + title.shown() + " are not used."
                                + (near == null
                                        ? ""
                                        : " " + near.label() + " comes from another "
                                                + view.turned().lineWord() + "."));
            } else {
                entries.stream()
                        .filter(entry -> SWITCHED_OFF.matcher(entry.text()).matches())
                        .findFirst()
                        .ifPresent(entry -> remarks.warn(
                                entry.place(),
                                title.shown() + " is not used, so this station counts though it says " + entry.shown()
                                        + ". To leave a station out, delete it or give it 0 Servers."));
            }
        });
    }

    /** Warns of a table of limits or k values on a sheet of its own. */
    static void reportElsewhere(Grid grid, Remarks remarks) {
        for (NavigableMap<Integer, Entry> row : grid.lines(false).values()) {
            if (row.values().stream()
                    .map(grid::columnLabel)
                    .anyMatch(label -> label != null && label.field() == Field.NAME && !label.isGuess())) {
                for (Entry entry : row.values()) {
                    Label label = grid.columnLabel(entry);
                    if (label != null
                            && !label.isGuess()
                            && label.field().kind() != Kind.TEXT
                            && !label.field().isSpeed()) {
                        remarks.warn(
                                entry.place(),
                                entry.shown()
                                        + " is not used on this sheet. Put it in the station table, beside the service rates.");
                    }
                }
            }
        }
    }
}
