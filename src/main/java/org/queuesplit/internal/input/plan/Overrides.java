package org.queuesplit.internal.input.plan;

import org.jspecify.annotations.Nullable;
import org.queuesplit.model.Objective;

/** What the command line sets, whatever the workbook says. */
public record Overrides(
        @Nullable String sheet,
        @Nullable Objective objective,
        boolean simulate,
        @Nullable Long seed) {
    public static final Overrides NONE = new Overrides(null, null, false, null);
}
