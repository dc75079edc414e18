package org.queuesplit.internal.xlsx.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;

/**
 * What a run puts into the planner's workbook.
 *
 * @param front pages whose new sheets go before the planner's; the workbook opens on the first
 * @param back pages whose new sheets go after the planner's
 * @param planSheets the sheets that hold a plan, solved or not
 * @param problems the cells to mark
 */
public record ResultContent(
        List<Page> front,
        List<Page> back,
        List<ResultColumns> columns,
        Set<String> planSheets,
        List<CellAddress> problems,
        List<WhatIfNames> whatIfs) {
    List<Page> pages() {
        return Stream.concat(front.stream(), back.stream()).toList();
    }

    /**
     * The columns beside one station table. Each has a row for every station, and then one for the total.
     *
     * @param names the stations' names, for where the columns would not be sorted with the table
     */
    public record ResultColumns(PlanLayout layout, Column names, List<Column> columns) {}
}
