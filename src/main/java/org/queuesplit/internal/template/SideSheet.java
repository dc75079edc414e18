package org.queuesplit.internal.template;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.input.Field;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;

/** One of the optional sheets of two columns, Periods or Observations. */
public record SideSheet(String name, String hint, List<String> labels, Field field, List<List<?>> rows) {
    private static final int SPARE_ROWS = 24;

    public static SideSheet periods(List<List<?>> rows) {
        return new SideSheet(
                "Periods",
                "Optional: a total for each shift or hour gives a split for each.",
                List.of("Period", Field.PERIOD_TOTAL.label()),
                Field.PERIOD_TOTAL,
                rows);
    }

    public static SideSheet observations(String timeLabel, List<List<?>> rows) {
        return new SideSheet(
                "Observations",
                "Optional: log how long jobs took, one to a row, such as 45 s. They fill in a station's empty rate and k.",
                List.of(Field.NAME.label(), timeLabel),
                Field.LOGGED_TIME,
                rows);
    }

    Page page() {
        Page page = new Page(name).columns(List.of(26.0, 20.0), 1, 84);
        page.row(List.of(
                Item.text(labels.get(0), Look.HEADER),
                Item.text(labels.get(1), Look.HEADER.right()),
                Item.text(Field.HINT + " " + hint, Look.HINT)));
        page.freeze();
        for (int i = 0; i < Math.max(SPARE_ROWS, rows.size() + 5); i++) {
            List<?> row = i < rows.size() ? rows.get(i) : List.of("", "");
            page.row(List.of(Template.input(Field.NAME, row.get(0)), Template.input(field, row.get(1))));
        }
        InputRules.of(field, new CellRangeAddress(1, Ranges.MOST_STATIONS, 1, 1), true)
                .ifPresent(page::rule);
        return page;
    }
}
