package org.queuesplit.internal.xlsx.ownership;

/**
 * What a sheet is to us.
 *
 * @param plan the number that ties a plan's sheets together
 */
record Slot(String role, int plan) {
    /** The plan number of a sheet that concerns the whole workbook. */
    static final int NO_PLAN = 0;

    /** The role of the planner's sheet that holds a plan. */
    static final String PLAN = "Plan";

    Slot {
        role = role.replaceAll("\\W", "");
    }

    boolean isPlanSheet() {
        return role.equals(PLAN);
    }
}
