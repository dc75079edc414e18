package org.queuesplit.internal.report.template;

import java.util.List;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** One of the optional sheets of two columns, Periods or Observations. */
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

    public static OptionalSheet observations(String timeLabel, List<List<?>> rows) {
        return new OptionalSheet(
                "Observations",
                "Optional: log how long jobs took, one to a row, such as 45 s. They fill in a station's empty rate and k.",
                List.of(Field.NAME.label(), timeLabel),
                Field.LOGGED_TIME,
                rows);
    }

    Page page() {
        Page page = new Page(name).columns(List.of(26.0, 20.0), 1, 84);
        page.row(List.of(
                PageCell.text(labels.get(0), CellStyle.HEADER),
                PageCell.text(labels.get(1), CellStyle.HEADER.right()),
                PageCell.text(Field.HINT + " " + hint, CellStyle.HINT)));
        page.freeze();
        for (int i = 0; i < Math.max(SPARE_ROWS, rows.size() + 5); i++) {
            List<?> row = i < rows.size() ? rows.get(i) : List.of("", "");
            page.row(List.of(Template.input(Field.NAME, row.get(0)), Template.input(field, row.get(1))));
        }
        InputValidation.of(field, new CellRange(1, InputRanges.MAX_STATIONS, 1, 1), true)
                .ifPresent(page::rule);
        return page;
    }
}
