package org.queuesplit.internal.engine.optimize.flows;

import java.util.OptionalDouble;

/**
 * What a search found.
 *
 * @param flows by type and station
 * @param cost what the search minimized
 * @param gap by what share of that the best of all flows may be lower: 0 if these are proven best, empty if there is no bound
 */
public record BestFlows(double[][] flows, double cost, OptionalDouble gap) {}
