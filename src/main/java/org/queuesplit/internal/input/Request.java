package org.queuesplit.internal.input;

import org.queuesplit.model.Plan;

/** All that one plan sheet asks for. */
public record Request(Plan plan, Layout layout) {}
