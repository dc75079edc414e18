package org.queuesplit.internal.report.template;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.xlsx.page.ValidationRule;
import org.queuesplit.model.Objective;

/** What Excel checks while a planner types. Where text such as "15 s" is right too, Excel only asks. */
final class InputValidation {
    private InputValidation() {}

    static Optional<ValidationRule> of(Field field, CellRangeAddress cells, boolean allObjectives) {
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
            Field field, CellRangeAddress cells, boolean strict, List<String> choices, String message) {
        return new ValidationRule(
                cells,
                helper -> helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                strict,
                field.label(),
                message);
    }

    private static @Nullable ValidationRule number(Field field, CellRangeAddress cells) {
        int least = field.isPositive() ? OperatorType.GREATER_THAN : OperatorType.GREATER_OR_EQUAL;
        String range = field.isPositive() ? "above 0" : "of 0 or more";
        String first = new CellAddress(cells.getFirstRow(), cells.getFirstColumn()).formatAsString();
        return switch (field.kind()) {
            case TEXT -> null;
            case SHARE ->
                new ValidationRule(
                        cells,
                        helper -> helper.createDecimalConstraint(OperatorType.BETWEEN, "0", "1"),
                        true,
                        field.label(),
                        "Type a percentage from 0% to 100%.");
            case HOURS ->
                new ValidationRule(
                        cells,
                        helper -> helper.createDecimalConstraint(OperatorType.BETWEEN, "0", "24"),
                        true,
                        field.label(),
                        "Type a number of hours, at most 24.");
            case WHOLE ->
                new ValidationRule(
                        cells,
                        helper -> helper.createIntegerConstraint(least, "0", null),
                        true,
                        field.label(),
                        "Type a whole number " + range + ".");
            case RATIO ->
                new ValidationRule(
                        cells,
                        helper -> helper.createDecimalConstraint(least, "0", null),
                        true,
                        field.label(),
                        "Type a number " + range + ".");
            case RATE, RATE_OR_SHARE ->
                new ValidationRule(
                        cells,
                        helper -> helper.createDecimalConstraint(least, "0", null),
                        false,
                        field.label(),
                        "Type a number " + range + ". A rate with its unit, such as 2 per minute, is fine too.");
            case TIME ->
                new ValidationRule(
                        cells,
                        helper -> helper.createCustomConstraint(
                                "IF(ISNUMBER(" + first + ")," + first + ">=0,ISNUMBER(--LEFT(" + first + ",1)))"),
                        false,
                        field.label(),
                        "Type a time, such as 0.5, 20 s or 0:00:20.");
        };
    }
}
