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

/**
 * One of the optional sheets: Periods, Job types or Observations.
 *
 * @param fields what each column holds, with {@link Field#NAME} for a name
 */
public record OptionalSheet(String name, String hint, List<String> labels, List<Field> fields, List<List<?>> rows) {
    private static final int SPARE_ROWS = 24;

    public static OptionalSheet periods(List<List<?>> rows) {
        return new OptionalSheet(
                "Periods",
                "Optional: a total for each shift or hour gives a split for each.",
                List.of("Period", Field.PERIOD_TOTAL.label()),
                List.of(Field.NAME, Field.PERIOD_TOTAL),
                rows);
    }

    /** Takes rows that start with a time of day, as a share of the day. */
    public static OptionalSheet intervals(String countLabel, List<String> stations, List<List<?>> rows) {
        return new OptionalSheet(
                "Periods",
                "Optional: a row for each interval, such as 09:00, 09:30. Type your teams' names over these, and under each its agents then.",
                Stream.concat(Stream.of("Interval start", countLabel), stations.stream())
                        .toList(),
                withOneEach(List.of(Field.NAME, Field.PERIOD_TOTAL), Field.SERVERS, stations),
                rows);
    }

    public static OptionalSheet observations(String timeLabel, List<List<?>> rows) {
        return new OptionalSheet(
                "Observations",
                "Optional: log how long jobs took, one to a row, such as 45 s. They fill in a station's empty rate and k.",
                List.of(Field.NAME.label(), timeLabel),
                List.of(Field.NAME, Field.LOGGED_TIME),
                rows);
    }

    /** Takes the labels of the types' names and of their arrivals. */
    public static OptionalSheet jobTypes(
            String nameLabel, String arrivalsLabel, List<String> stations, List<List<?>> rows) {
        return new OptionalSheet(
                "Job types",
                "Optional: a row for each type. Under a station's name: x if it can do the type, or the type's time there, such as 45 s.",
                Stream.concat(Stream.of(nameLabel, arrivalsLabel, Field.KEEP_TOGETHER.label()), stations.stream())
                        .toList(),
                withOneEach(List.of(Field.NAME, Field.TYPE_ARRIVALS, Field.KEEP_TOGETHER), Field.TYPE_TIME, stations),
                rows);
    }

    private static List<Field> withOneEach(List<Field> first, Field each, List<String> stations) {
        return Stream.concat(first.stream(), stations.stream().map(station -> each))
                .toList();
    }

    /** Returns the fields that the Help sheet explains for it. */
    Stream<Field> ownFields() {
        return fields.stream().distinct().filter(field -> !field.isColumn());
    }

    Page page() {
        boolean hasServers = fields.contains(Field.SERVERS);
        List<Double> widths = new ArrayList<>(Collections.nCopies(labels.size(), labels.size() > 2 ? 15.0 : 20.0));
        widths.set(0, hasServers ? 15.0 : 26.0);
        Page page = new Page(name).columns(widths, 1, fields.contains(Field.TYPE_TIME) ? 92 : 84);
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
                            : Template.input(fields.get(column), row.get(column)))
                    .toList());
        }
        for (int column = 1; column < labels.size(); column++) {
            InputValidation.of(
                            fields.get(column),
                            fields.get(column).label(),
                            new CellRange(1, InputRanges.MAX_STATIONS, column, column),
                            List.of())
                    .ifPresent(page::rule);
        }
        return page;
    }

    private static PageCell start(Object time) {
        CellStyle style = CellStyle.INPUT.number("hh:mm");
        return time instanceof Number share ? PageCell.number(share.doubleValue(), style) : PageCell.blank(style);
    }
}
