package org.queuesplit.internal.input.correction;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.input.label.Spelling;

/**
 * All that a planner has said about a workbook. Of two corrections of one cell or one setting, the later counts.
 *
 * @param settings those that are on none of the planner's sheets
 * @param sheet the name that the Reading sheet has or will have, where those settings then stand
 */
public record Corrections(List<Correction> cells, List<Setting> settings, String sheet) {
    public static final String SHEET = "Reading";
    public static final Corrections NONE = new Corrections(List.of(), List.of(), SHEET);

    public static final String NOT_USED = "Not used";

    /** Makes a row a station that was taken for a total or a heading. */
    public static final String STATION_ROW = "Station row";

    /** Takes an earlier correction back. */
    public static final String AS_GUESSED = "As guessed";

    /** Where the value of the first setting stands on the Reading sheet. The others follow below it. */
    public static final int FIRST_ROW = 5;

    public static final int VALUE_COLUMN = 5;

    /** A setting and its value. An empty value takes an earlier one back. */
    public record Setting(String label, String value) {}

    /**
     * Returns the corrections of a command line or a request.
     *
     * @param reads each as CELL=LABEL
     * @param sets each as LABEL=VALUE
     * @throws IllegalArgumentException if one has no equals sign
     */
    public static Corrections parse(List<String> reads, List<String> sets) {
        return new Corrections(
                reads.stream()
                        .map(text -> parts(text, text.lastIndexOf('='), "Plan!C7=Service time (min)"))
                        .map(parts -> new Correction(parts.label(), parts.value(), null))
                        .toList(),
                sets.stream()
                        .map(text -> parts(text, text.indexOf('='), "Hours per day=7.5"))
                        .toList(),
                SHEET);
    }

    private static Setting parts(String text, int sign, String example) {
        if (sign <= 0) {
            throw new IllegalArgumentException(
                    "The correction " + quote(text) + " needs two parts, as in " + quote(example) + ".");
        }
        return new Setting(text.substring(0, sign).strip(), Spelling.tidy(text.substring(sign + 1)));
    }

    /** Returns these and then later ones, with the sheet of these. */
    public Corrections then(Corrections later) {
        return new Corrections(
                Stream.concat(cells.stream(), later.cells.stream()).toList(),
                Stream.concat(settings.stream(), later.settings.stream()).toList(),
                sheet);
    }

    public boolean isEmpty() {
        return cells.isEmpty() && settings.isEmpty();
    }
}
