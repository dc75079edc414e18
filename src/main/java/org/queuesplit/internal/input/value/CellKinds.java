package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.delivery.functions.Parameter.OBJECTIVE;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;

/** Tells what kind of value a cell holds, before it is known whether the cell is read. */
public final class CellKinds {
    public static final int MAX_UNIT_LENGTH = 30;

    private CellKinds() {}

    /** Returns whether the entry is the kind of thing that the setting takes. */
    public static boolean fits(Label label, CellValue value) {
        return switch (label.field()) {
            case TIME_UNIT ->
                UnitOfTime.parse(Spelling.fold(value.words())) != null && !EmptyMarkers.isNone(value.words());
            case OBJECTIVE -> ChoiceParser.objective(value.words()).isPresent();
            case SIMULATE -> ChoiceParser.yesOrNo(value).isPresent();
            case EMAIL_TO -> value.words().contains("@");
            case INTERVAL -> value.looksNumeric() || unit(value) != null;
            default -> value.looksNumeric() || value.isBroken();
        };
    }

    /** Returns the known unit that a cell holds with nothing else, or null. */
    public static UnitOfTime.@Nullable Written unit(CellValue cell) {
        String text = Spelling.withoutBrackets(Spelling.fold(cell.words()));
        UnitOfTime.Written unit =
                cell.looksNumeric() || EmptyMarkers.isNone(text) || text.equals("m") || text.length() > MAX_UNIT_LENGTH
                        ? null
                        : UnitOfTime.parse(text);
        // "Running hours per week" is a label.
        return unit != null
                        && unit.unit().isKnown()
                        && !(unit.isRate() && LabelWords.of(text).span() != null)
                ? unit
                : null;
    }

    public static boolean isATime(CellValue cell) {
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        String unit = numeral != null ? numeral.rest() : cell.format().words() + cell.words();
        return cell.format().isClock()
                || cell.words().matches(".*\\d ?[-–:] ?\\d.*")
                || UnitOfTime.parse(Spelling.fold(Spelling.withoutBrackets(unit))) != null;
    }

    public static boolean isPercent(CellValue cell) {
        return cell.format().isPercent() || cell.words().endsWith("%");
    }

    public static boolean isMoney(CellValue cell) {
        return (cell.words() + cell.format().pattern().replace("[$-", ""))
                .codePoints()
                .anyMatch(next -> Character.getType(next) == Character.CURRENCY_SYMBOL);
    }
}
