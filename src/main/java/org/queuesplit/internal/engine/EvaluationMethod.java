package org.queuesplit.internal.engine;

/** How a figure was worked out. Of several methods in one total, the later in this list counts. */
public enum EvaluationMethod {
    EXACT,
    /** By a formula that is only an approximation here. */
    FORMULA,
    SIMULATED
}
