package org.queuesplit.internal.input.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.wording.EnglishText;

/** Finds what the planner calls the jobs, as "calls" in "Calls offered" or "Aufträge" in "Aufträge pro Stunde". */
final class JobWord {
    private static final String DEFAULT = "jobs";
    private static final WordSet KNOWN = new WordSet("job");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]+");
    private static final Pattern PER_TIME =
            Pattern.compile("(?i)(?<![\\p{L}-])(\\p{L}{3,20}) ?(/|(?<= )(?:per|pro|par|por) ) ?(\\p{L}+)");

    private JobWord() {}

    /** Returns it in the plural. Takes the labels of the total and of the speeds, in that order. */
    static String of(List<String> labels) {
        return labels.stream()
                .flatMap(label -> beforeAUnit(label).or(() -> known(label)).stream())
                .findFirst()
                .orElse(DEFAULT);
    }

    private static Optional<String> known(String label) {
        return WORD.matcher(label)
                .results()
                .map(word -> Spelling.fold(word.group()))
                .filter(word ->
                        KNOWN.contains(word) && (word.endsWith("s") || !word.matches("unit|part|case|test|item")))
                .reduce((first, last) -> last)
                .map(EnglishText::plural);
    }

    /** An English word must be a plural, which "Demand per hour" lacks. */
    private static Optional<String> beforeAUnit(String label) {
        return PER_TIME.matcher(label)
                .results()
                .filter(found -> UnitOfTime.known(Spelling.fold(found.group(3))) != null)
                .map(found ->
                        found.group(1).matches("\\p{Lu}+s") || found.group(2).equalsIgnoreCase("pro ")
                                ? found.group(1)
                                : found.group(1).toLowerCase(Locale.ROOT))
                .filter(word -> word.matches(".*[^s]s") || Character.isUpperCase(word.charAt(0)))
                .filter(word -> KNOWN.contains(Spelling.fold(word))
                        || (UnitOfTime.known(Spelling.fold(word)) == null
                                && Arrays.stream(WordRole.values())
                                        .noneMatch(role -> role.includes(Spelling.fold(word)))))
                .findFirst();
    }
}
