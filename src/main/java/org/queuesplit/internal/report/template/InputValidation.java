package org.queuesplit.internal.report.template;

import static org.queuesplit.internal.delivery.functions.Parameter.OBJECTIVE;
import static org.queuesplit.internal.delivery.functions.Parameter.RATE;
import static org.queuesplit.internal.input.label.WordRole.SHARE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.xlsx.page.ValidationRule;
import org.queuesplit.internal.xlsx.page.ValidationRule.OneOf;
import org.queuesplit.internal.xlsx.page.ValidationRule.Satisfies;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Objective;

/** What Excel checks while a planner types. It accepts every form of a value that the manual names. */
final class InputValidation {
    private InputValidation() {}

    static Optional<ValidationRule> of(Field field, String label, CellRange cells, List<Objective> objectives) {
        return Optional.ofNullable(
                switch (field) {
                    case TIME_UNIT ->
                        list(
                                label,
                                cells,
                                false,
                                List.of("second", "minute", "hour", "shift", "day", "week"),
                                "Any other word works as a label, but cannot be converted.");
                    case OBJECTIVE ->
                        list(
                                label,
                                cells,
                                true,
                                objectives.stream().map(Objective::label).toList(),
                                "Choose one from the list.");
                    case TODAYS_RULE, NEW_RULE ->
                        list(
                                label,
                                cells,
                                true,
                                Arrays.stream(DispatchRule.values())
                                        .map(rule -> rule.label().toLowerCase(Locale.ROOT))
                                        .toList(),
                                "Choose one from the list.");
                    case TYPE_TIME -> null;
                    case SIMULATE, KEEP_TOGETHER -> list(label, cells, true, List.of("no", "yes"), "Choose yes or no.");
                    default -> number(field, label, cells);
                });
    }

    private static ValidationRule list(
            String label, CellRange cells, boolean strict, List<String> choices, String message) {
        return new ValidationRule(cells, new OneOf(choices), strict, label, message);
    }

    private static @Nullable ValidationRule number(Field field, String label, CellRange cells) {
        ValueKind kind = field.kind();
        if (kind == ValueKind.TEXT) {
            return null;
        }
        String cell = CellAddress.letters(cells.firstColumn()) + (cells.firstRow() + 1);
        double max = kind == ValueKind.SHARE ? 100 : field.conversion().isPresent() ? field.max() : Double.NaN;
        String inRange = cell
                + (field.isPositive() ? ">0" : ">=" + NumberText.typed(field.min()))
                + (Double.isNaN(max) ? "" : "," + cell + "<=" + NumberText.typed(max))
                + (kind == ValueKind.WHOLE ? "," + cell + "=INT(" + cell + ")" : "");
        String isEmptyMarker = "ISNUMBER(FIND(\"|\"&LOWER(" + cell + ")&\"|\",\"|-|n/a|none|"
                + (field.isUpperLimit() || field == Field.MIN_ARRIVALS ? "no limit|∞|" : "") + "\"))";
        String startsWithADigit = "ISNUMBER(FIND(LEFT(" + cell + ",1),\"0123456789.\"))";
        boolean takesText = kind.hasUnit() || kind == ValueKind.HOURS || field == Field.SERVICE_LEVEL;
        String range = field.isPositive() ? "above 0" : "of " + NumberText.typed(field.min()) + " or more";
        return new ValidationRule(
                cells,
                new Satisfies("IF(ISNUMBER(" + cell + "),AND(" + inRange + "),OR(" + isEmptyMarker
                        + (takesText ? "," + startsWithADigit : "") + "))"),
                false,
                label,
                switch (kind) {
                    case SHARE -> "Type a percentage from 0% to 100%.";
                    case HOURS, NUMBER ->
                        "Type a number " + range + (Double.isNaN(max) ? "" : " and at most " + NumberText.typed(max))
                                + ".";
                    case WHOLE -> "Type a whole number " + range + ".";
                    case TIME -> "Type a time, such as 0.5, 20 s or 0:00:20.";
                    case RATE, RATE_OR_SHARE ->
                        "Type a number " + range + ", or one with its unit, such as 2 per minute.";
                    default -> "Type a number " + range + ".";
                });
    }
}
