package org.queuesplit.internal.xlsx.page;

import java.util.List;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * What a range of input cells accepts.
 *
 * @param isStrict whether Excel refuses other values; otherwise it only asks
 */
public record ValidationRule(CellRange cells, Constraint constraint, boolean isStrict, String title, String message) {
    /** Which values pass. */
    public sealed interface Constraint {}

    public record OneOf(List<String> choices) implements Constraint {}

    /** A number of 0 or more. */
    public record NotNegative() implements Constraint {}

    /** A value for which a formula, written for the first cell, is true. */
    public record Satisfies(String formula) implements Constraint {}
}
