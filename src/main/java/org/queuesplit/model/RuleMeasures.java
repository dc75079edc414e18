package org.queuesplit.model;

/**
 * What one way to hand out the work gives.
 *
 * @param allocation what each station then gets, and its measures; in a shared queue, all stations have the same wait
 * @param value of the plan's objective; infinite if a queue grows without end
 * @param halfWidth how far the 95% interval of the value reaches either way; 0 if it comes from formulas
 * @param lostShare the share of all jobs that leave or are turned away
 * @param keepsLimits whether it overloads nothing and keeps all of the plan's limits
 */
public record RuleMeasures(
        DispatchRule rule,
        Allocation allocation,
        double value,
        double halfWidth,
        double lostShare,
        boolean keepsLimits) {}
