package org.queuesplit.internal.xlsx.page;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;

/**
 * What a run puts into the planner's workbook.
 *
 * @param front pages whose new sheets go before the planner's; the workbook opens on the first
 * @param back pages whose new sheets go after the planner's
 * @param problems the cells to mark
 */
public record ResultContent(
        List<Page> front,
        List<Page> back,
        List<ResultColumns> columns,
        List<CellAddress> problems,
        Optional<WhatIfNames> whatIf) {
    /** The columns beside one station table. Each has a row for every station, and then one for the total. */
    public record ResultColumns(PlanLayout layout, List<Column> columns) {}
}
