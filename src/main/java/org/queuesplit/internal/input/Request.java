package org.queuesplit.internal.input;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.simulate.Options;
import org.queuesplit.model.Plan;

/** All that one plan sheet asks for. */
public record Request(
        Plan plan,
        Layout layout,
        List<Periods.Period> periods,
        List<Observations.Logged> logged,
        Optional<Options> simulation) {}
