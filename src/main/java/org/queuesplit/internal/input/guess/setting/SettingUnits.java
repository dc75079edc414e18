package org.queuesplit.internal.input.guess.setting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.guess.table.SettingNeighbours;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.ClockSpan;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.NumberText;

/** Finds a setting's unit, in its value, its number format or a cell beside it. */
final class SettingUnits {

    private final LabelledGrid grid;
    private final SettingNeighbours around;

    SettingUnits(SettingNeighbours around) {
        this.around = around;
        grid = around.grid();
    }

    /** Reads a label together with its value's unit, as in "Parcels | 1200 | per day". */
    @Nullable
    Label label(CellValue cell, @Nullable CellValue next) {
        Label own = grid.settingLabel(cell);
        if (next == null
                || (own != null
                        && (own.isSure()
                                || (own.unit() != null
                                        && own.field().conversion().isEmpty())))) {
            return own;
        }
        String beside = unitBeside(next);
        String unit = !beside.isEmpty() || !next.looksNumeric()
                ? beside
                : ClockSpan.covered(cell.text())
                        .map(span -> "per " + NumberText.typed(span.count()) + " " + span.name())
                        .orElse("");
        Label joined = unit.isEmpty() || cell.looksNumeric()
                ? null
                : LabelParser.SETTINGS.parse(cell.text() + " (" + unit + ")");
        if (joined != null
                && (joined.unit() != null || joined.field().conversion().isPresent())
                && joined.doubt().isEmpty()) {
            return withinRange(joined.pieceOf(cell.text()), next);
        }
        UnitOfTime.Written rate = UnitOfTime.parse(Spelling.fold(unit));
        if (own == null
                && rate != null
                && rate.isRate()
                && rate.unit().isKnown()
                && WordRole.ARRIVAL.isIn(cell.text())
                && !WordRole.OTHER.isIn(cell.text())
                && !WordRole.CAPACITY.isIn(cell.text())
                && !CellKinds.isMoney(next)) {
            return Label.of(Field.TOTAL, cell.text(), Certainty.GUESSED).withUnit(rate);
        }
        boolean isSomethingElse = own != null
                && own.isInferred()
                && own.field() == Field.TOTAL
                && (CellKinds.isPercent(next)
                        || CellKinds.isMoney(next)
                        || next.format().isDate()
                        || (joined == null && !unit.isEmpty() && own.isGuess()));
        // "Open 08:00" says when, and not for how long.
        isSomethingElse |= own != null
                && own.isGuess()
                && own.field().kind() == ValueKind.HOURS
                && WordRole.OPENS.isIn(cell.text())
                && !OpeningTimes.time(next).isEmpty();
        return own == null || isSomethingElse ? null : withinRange(own, next);
    }

    String unitBeside(CellValue next) {
        CellValue after = around.next(next);
        NumberParser.Numeral numeral = NumberParser.split(next.words());
        if (!next.looksNumeric()) {
            return after != null && after.looksNumeric() && CellKinds.unit(next) != null ? next.text() : "";
        }
        if (numeral != null && !numeral.rest().isEmpty()) {
            return numeral.rest().matches("[\\p{L}/].*") ? numeral.rest() : "";
        }
        if (!next.format().words().isEmpty()) {
            return next.format().words();
        }
        List<CellValue> notes = around.following(next);
        return notes.isEmpty()
                        || notes.get(0).text().length() > CellKinds.MAX_UNIT_LENGTH
                        || !(CellKinds.unit(notes.get(0)) != null
                                || notes.get(0).text().matches("%|\\p{Sc}.*")
                                || LabelWords.of(notes.get(0).text()).perTime() != null)
                ? ""
                : Spelling.withoutBrackets(notes.get(0).text());
    }

    /** "Working days" are those of a week, unless there are too many for that. */
    private static Label withinRange(Label label, CellValue value) {
        return label.field()
                .conversion()
                .filter(units -> label.certainty() == Certainty.VAGUE
                        && label.unit() == null
                        && value.number() > label.field().max()
                        && !units.larger().equals("shift"))
                .flatMap(units -> WorkingTime.FIELDS.stream()
                        .filter(field ->
                                field.conversion().orElseThrow().smaller().equals(units.smaller())
                                        && value.number() <= field.max())
                        .findFirst())
                .map(label::guessedAs)
                .orElse(label);
    }

    static CellValue ungrouped(CellValue value) {
        return value.words().matches(".*\\d \\p{L}.*")
                ? value.withText(SettingsInProse.ungrouped(value.text()))
                : value;
    }

    /** The label has taken "per day" from "10 h per day". */
    static CellValue withoutRate(CellValue value) {
        NumberParser.Numeral numeral = NumberParser.split(value.words());
        return numeral != null
                        && LabelWords.of(numeral.rest()).perTime() != null
                        && numeral.rest().matches("[\\p{L}/].*")
                ? value.withText(value.text().replaceFirst("[\\p{L}/].*", "").strip())
                : value;
    }
}
