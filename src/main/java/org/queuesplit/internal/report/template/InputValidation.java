package org.queuesplit.internal.report.template;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.xlsx.page.ValidationRule;
import org.queuesplit.internal.xlsx.page.ValidationRule.FromZeroTo;
import org.queuesplit.internal.xlsx.page.ValidationRule.NotNegative;
import org.queuesplit.internal.xlsx.page.ValidationRule.OneOf;
import org.queuesplit.internal.xlsx.page.ValidationRule.Satisfies;
import org.queuesplit.model.Objective;

/** What Excel checks while a planner types. Where text such as "15 s" is right too, Excel only asks. */
final class InputValidation {
    private InputValidation() {}

    static Optional<ValidationRule> of(Field field, CellRange cells, boolean allObjectives) {
        return Optional.ofNullable(
                switch (field) {
                    case TIME_UNIT ->
                        list(
                                field,
                                cells,
                                false,
                                List.of("second", "minute", "hour", "day"),
                                "Any other word works as a label, but cannot be converted.");
                    case OBJECTIVE ->
                        list(
                                field,
                                cells,
                                true,
                                Arrays.stream(Objective.values())
                                        .filter(objective -> allObjectives || objective != Objective.LATE_SHARE)
                                        .map(Objective::label)
                                        .toList(),
                                "Choose one from the list.");
                    case SIMULATE -> list(field, cells, true, List.of("no", "yes"), "Choose yes or no.");
                    default -> number(field, cells);
                });
    }

    private static ValidationRule list(
            Field field, CellRange cells, boolean strict, List<String> choices, String message) {
        return new ValidationRule(cells, new OneOf(choices), strict, field.label(), message);
    }

    private static @Nullable ValidationRule number(Field field, CellRange cells) {

        String range = field.isPositive() ? "above 0" : "of 0 or more";
        String first = CellAddress.letters(cells.firstColumn()) + (cells.firstRow() + 1);
        return switch (field.kind()) {
            case TEXT -> null;
            case SHARE ->
                new ValidationRule(cells, new FromZeroTo(1), true, field.label(), "Type a percentage from 0% to 100%.");
            case HOURS ->
                new ValidationRule(
                        cells, new FromZeroTo(24), true, field.label(), "Type a number of hours, at most 24.");
            case WHOLE ->
                new ValidationRule(
                        cells,
                        new NotNegative(true, field.isPositive()),
                        true,
                        field.label(),
                        "Type a whole number " + range + ".");
            case RATIO ->
                new ValidationRule(
                        cells,
                        new NotNegative(false, field.isPositive()),
                        true,
                        field.label(),
                        "Type a number " + range + ".");
            case RATE, RATE_OR_SHARE ->
                new ValidationRule(
                        cells,
                        new NotNegative(false, field.isPositive()),
                        false,
                        field.label(),
                        "Type a number " + range + ". A rate with its unit, such as 2 per minute, is fine too.");
            case TIME ->
                new ValidationRule(
                        cells,
                        new Satisfies("IF(ISNUMBER(" + first + ")," + first + ">=0,ISNUMBER(--LEFT(" + first + ",1)))"),
                        false,
                        field.label(),
                        "Type a time, such as 0.5, 20 s or 0:00:20.");
        };
    }
}
