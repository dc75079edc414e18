package org.queuesplit.internal.xlsx.ownership;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.Message;

/**
 * A warning about the workbook, for the result of one plan.
 *
 * @param planSheet null if it is for all
 */
public record PlanWarning(@Nullable String planSheet, Message message) {}
