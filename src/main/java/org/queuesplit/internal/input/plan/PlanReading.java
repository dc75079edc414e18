package org.queuesplit.internal.input.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.reading.WhatWasRead;

/**
 * The outcome of reading one plan.
 *
 * @param sheet null if the file as a whole has the problem
 * @param input null if there are problems
 * @param remarks the warnings and the notes
 * @param emailTo whom the workbook names, known even if there are problems
 * @param numbersFromText the texts that were read as plain numbers
 */
public record PlanReading(
        @Nullable String sheet,
        @Nullable PlanInput input,
        List<Message> problems,
        List<Message> remarks,
        WhatWasRead read,
        List<String> emailTo,
        Map<CellValue, Double> numbersFromText) {
    public static PlanReading refused(Message problem) {
        return new PlanReading(null, null, List.of(problem), List.of(), WhatWasRead.NOTHING, List.of(), Map.of());
    }
}
