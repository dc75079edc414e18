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

    public record FromZeroTo(int max) implements Constraint {}

    /** A number of 0 or more, or if it must be positive, above 0. */
    public record NotNegative(boolean isWhole, boolean isPositive) implements Constraint {}

    /** A value for which a formula, written for the first cell, is true. */
    public record Satisfies(String formula) implements Constraint {}
}
