package org.queuesplit.internal.input.explain;

import org.queuesplit.internal.input.grid.Message;

/**
 * What may have been mistyped, where the stations are all but idle or far overloaded.
 *
 * @param isHopeless whether the plan is refused with this alone, since neither a split nor other advice would help
 */
public record AbsurdLoad(Message message, boolean isHopeless) {}
