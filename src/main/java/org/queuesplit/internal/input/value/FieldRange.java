package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.wording.Problem;

/** Checks a number against its field's range, and says what to type instead. */
final class FieldRange {
    private FieldRange() {}

    static void check(double number, CellValue cell, Field field) throws BadValueException {
        String rule = brokenRule(number, field);
        if (!rule.isEmpty()) {
            throw new BadValueException(
                    Problem.OUT_OF_RANGE, cell.format().isPercent() ? percent(cell.number()) : cell.shown(), rule);
        }
    }

    private static String brokenRule(double number, Field field) {
        if (field.min() > 0 && number < field.min()) {
            return "at least " + figure(field.min()) + ". Correct the number.";
        }
        String toClose = " To close a station, give it 0 Servers.";
        if (number < 0 || (number == 0 && field.isPositive())) {
            return (field.isPositive() ? "above 0." : "0 or more.")
                    + (number == 0 && (field.isSpeed() || field == Field.AVAILABILITY)
                            ? toClose
                            : number == 0 && field == Field.PATIENCE
                                    ? " If nobody waits, give a Waiting room of 0."
                                    : " Correct the number.");
        }
        if (field.kind() == ValueKind.SHARE && (number > 1 || (number == 1 && !field.mayBeAll()))) {
            return field.mayBeAll()
                    ? "at most 100%. Type it as 85% or 0.85."
                    : field.isUncertainty()
                            ? "below 100%. Type how far the figure may be off either way, such as 10%."
                            : field.isSettingOrColumn()
                                    ? "below 100%, such as 30%." + toClose
                                    : "below 100%, since some jobs always wait longer. Type it as 80% or 0.8.";
        }
        if (field.kind() == ValueKind.WHOLE && Math.abs(number - Math.rint(number)) > 1e-9) {
            return "a whole number. Round it.";
        }
        if (!(number <= field.max())) {
            return "at most " + figure(field.max()) + ". Check the number and its unit.";
        }
        return number > 0 && number < InputRanges.SMALLEST && !field.isVariability()
                ? "at least " + figure(InputRanges.SMALLEST) + ". Check the number and its unit."
                : "";
    }
}
