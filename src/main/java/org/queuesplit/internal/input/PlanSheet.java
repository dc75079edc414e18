package org.queuesplit.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading one plan.
 *
 * @param sheet null if the file as a whole has the problem
 * @param request null if there are problems
 * @param emailTo whom the workbook names, known even if there are problems
 */
public record PlanSheet(
        @Nullable String sheet,
        @Nullable Request request,
        List<Remark> problems,
        List<Remark> warnings,
        List<String> emailTo) {
    public static PlanSheet refused(Remark problem) {
        return new PlanSheet(null, null, List.of(problem), List.of(), List.of());
    }
}
