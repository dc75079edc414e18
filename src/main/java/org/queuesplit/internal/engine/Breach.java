package org.queuesplit.internal.engine;

import java.util.List;

/** A limit that a rule does not keep, and the stations at which it does not. */
public record Breach(Limit limit, List<Integer> stations) {}
