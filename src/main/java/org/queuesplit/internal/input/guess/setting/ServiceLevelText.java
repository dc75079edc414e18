package org.queuesplit.internal.input.guess.setting;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FoundSetting;

/** Takes "80/20" or "90% in 15 s" apart into a Service level and its Target wait. */
final class ServiceLevelText {
    private static final String WITHIN = "(?:(?:" + String.join("|", Vocabulary.words("within")) + ") |<=? ?|≤ ?)";
    private static final String SHARE = "(?:>=? ?|≥ ?)?(\\d\\d(?:[.,]\\d+)?)";
    private static final Pattern SLASHED = Pattern.compile(SHARE + " ?%? ?/ ?(\\d{1,4})( ?\\p{L}+\\.?)?");
    private static final Pattern SPELT_OUT = Pattern.compile(SHARE + " ?% ?((?:\\p{L}+ ){0,4}?)" + WITHIN + "+(\\d.*)");

    private ServiceLevelText() {}

    /** Returns both settings, or none if the value and the note beside it are of neither form. */
    static List<FoundSetting> split(Label label, CellValue labelCell, CellValue value, @Nullable CellValue note) {
        String own = value.format().isPercent() ? percent(value.number()) : value.words();
        List<FoundSetting> found = split(label, labelCell, value, own, value);
        return !found.isEmpty() || note == null
                ? found
                : split(label, labelCell, value, own + " " + note.words(), note);
    }

    private static List<FoundSetting> split(
            Label label, CellValue labelCell, CellValue level, String text, CellValue wait) {
        Matcher slashed = SLASHED.matcher(Spelling.fold(text));
        Matcher spelt = SPELT_OUT.matcher(Spelling.fold(text));
        String share;
        String time;
        if (slashed.matches()) {
            share = slashed.group(1);
            time = slashed.group(2) + Objects.requireNonNullElse(slashed.group(3), " s");
        } else if (spelt.matches() && !WordRole.SPEED.isIn(spelt.group(2))) {
            // "90% resolved in 2 hours" counts the work itself, which a wait does not.
            share = spelt.group(1);
            time = spelt.group(3);
        } else {
            return List.of();
        }
        return List.of(
                FoundSetting.of(
                        Label.of(Field.SERVICE_LEVEL, label.text(), label.certainty()),
                        labelCell,
                        level.withText(share + "%"),
                        wait),
                FoundSetting.of(
                        Label.of(
                                Field.TARGET_WAIT, label.text(), label.isSure() ? label.certainty() : Certainty.LIKELY),
                        labelCell,
                        wait.withText(time),
                        level));
    }
}
