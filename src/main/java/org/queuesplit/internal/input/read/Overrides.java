package org.queuesplit.internal.input.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.model.Objective;

/** What the command line sets, whatever the workbook says. */
public record Overrides(
        @Nullable String sheet,
        @Nullable Objective objective,
        boolean simulate,
        boolean formulasOnly,
        @Nullable Long seed,
        Optional<LogReading> replay,
        Corrections corrections) {
    public static final Overrides NONE =
            new Overrides(null, null, false, false, null, Optional.empty(), Corrections.NONE);

    public Overrides with(Corrections others) {
        return new Overrides(sheet, objective, simulate, formulasOnly, seed, replay, others);
    }
}
