package org.queuesplit.internal.report.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** One of the optional sheets, Periods or Observations. Columns after the second are stations' servers. */
public record OptionalSheet(String name, String hint, List<String> labels, Field field, List<List<?>> rows) {
    private static final int SPARE_ROWS = 24;

    public static OptionalSheet periods(List<List<?>> rows) {
        return new OptionalSheet(
                "Periods",
                "Optional: a total for each shift or hour gives a split for each.",
                List.of("Period", Field.PERIOD_TOTAL.label()),
                Field.PERIOD_TOTAL,
                rows);
    }

    /** Takes rows that start with a time of day, as a share of the day. */
    public static OptionalSheet intervals(String countLabel, List<String> stations, List<List<?>> rows) {
        return new OptionalSheet(
                "Periods",
                "Optional: a row for each interval, such as 09:00, 09:30. Type your teams' names over these, and under each its agents then.",
                Stream.concat(Stream.of("Interval start", countLabel), stations.stream())
                        .toList(),
                Field.PERIOD_TOTAL,
                rows);
    }

    public static OptionalSheet observations(String timeLabel, List<List<?>> rows) {
        return new OptionalSheet(
                "Observations",
                "Optional: log how long jobs took, one to a row, such as 45 s. They fill in a station's empty rate and k.",
                List.of(Field.NAME.label(), timeLabel),
                Field.LOGGED_TIME,
                rows);
    }

    Page page() {
        boolean hasServers = labels.size() > 2;
        Page page = new Page(name)
                .columns(hasServers ? Collections.nCopies(labels.size(), 15.0) : List.of(26.0, 20.0), 1, 84);
        List<PageCell> header = new ArrayList<>();
        labels.forEach(label -> header.add(
                PageCell.text(label, header.isEmpty() && !hasServers ? CellStyle.HEADER : CellStyle.HEADER.right())));
        header.add(PageCell.text(Field.HINT + " " + hint, CellStyle.HINT));
        page.row(header);
        page.freeze();
        for (int i = 0; i < Math.max(hasServers ? 2 * SPARE_ROWS : SPARE_ROWS, rows.size() + 5); i++) {
            List<?> row = i < rows.size() ? rows.get(i) : Collections.nCopies(labels.size(), "");
            page.row(IntStream.range(0, labels.size())
                    .mapToObj(column -> column == 0 && hasServers
                            ? start(row.get(0))
                            : Template.input(fieldOf(column), row.get(column)))
                    .toList());
        }
        for (int column = 1; column < labels.size(); column++) {
            InputValidation.of(
                            fieldOf(column),
                            column == 1 ? field.label() : Field.SERVERS.label(),
                            new CellRange(1, InputRanges.MAX_STATIONS, column, column),
                            List.of())
                    .ifPresent(page::rule);
        }
        return page;
    }

    private Field fieldOf(int column) {
        return column == 0 ? Field.NAME : column == 1 ? field : Field.SERVERS;
    }

    private static PageCell start(Object time) {
        CellStyle style = CellStyle.INPUT.number("hh:mm");
        return time instanceof Number share ? PageCell.number(share.doubleValue(), style) : PageCell.blank(style);
    }
}
