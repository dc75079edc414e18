package org.queuesplit.internal.input.value;

import java.util.regex.Pattern;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;

/** The ways in which planners write that a cell has no value. */
public final class EmptyMarkers {
    private static final Pattern BLANK = Pattern.compile(
            "[-–—−_./]{1,3}|n\\.? ?/? ?a\\.?|not applicable|null|default|blank|empty|auto(matic)?|\\(blank\\)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern NOTHING = Pattern.compile("\\(?(none|nil|no)\\)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO_LIMIT = Pattern.compile(
            "no (limit|cap|max|min)(imum)?|unlimited|uncapped|any|∞|inf|infinity|infinite", Pattern.CASE_INSENSITIVE);

    private EmptyMarkers() {}

    public static boolean isNone(String text) {
        return isBlank(text) || couldMeanZero(text);
    }

    public static boolean isBlank(String text) {
        return BLANK.matcher(text).matches();
    }

    static boolean couldMeanZero(String text) {
        return NOTHING.matcher(text).matches();
    }

    public static boolean isNoLimit(String text) {
        return NO_LIMIT.matcher(text).matches();
    }

    public static boolean isClosed(String text) {
        return Vocabulary.words("closed").contains(Spelling.fold(text));
    }
}
