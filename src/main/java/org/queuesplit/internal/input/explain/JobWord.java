package org.queuesplit.internal.input.explain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.wording.EnglishText;

/** Finds what the planner calls the jobs, as "calls" in "Calls offered" or "Aufträge" in "Aufträge pro Stunde". */
public final class JobWord {
    private static final String DEFAULT = "jobs";
    private static final WordSet KNOWN = new WordSet("job");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]+");
    private static final Pattern PER_TIME =
            Pattern.compile("(?i)(?<![\\p{L}-])(\\p{L}{3,20}) ?(/|(?<= )(?:per|pro|par|por) ) ?(\\p{L}+)");

    private JobWord() {}

    /** Returns it in the plural, from the label of the total or else from those of the other arrivals and the speeds. */
    public static String of(Reading reading) {
        TableColumns columns = reading.table().columns();
        Stream<String> total = reading.settings().first(Field.TOTAL).stream()
                .flatMap(found -> found.cells().stream())
                .map(cell -> cell.words() + " " + cell.format().words());
        Stream<Label> others = Stream.of(
                        reading.periods().map(found -> found.table().label()),
                        reading.skills().map(found -> found.types().table().label()),
                        Optional.ofNullable(columns.label(Field.CURRENT_ARRIVALS)),
                        Optional.of(columns.speed()))
                .flatMap(Optional::stream);
        return Stream.concat(total, others.map(Label::text))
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

    /** Returns what the planner calls one station, if the label of the names is an English word for that; or else "station". */
    public static String station(TableColumns columns) {
        String title = Spelling.singular(Spelling.fold(columns.title(columns.position(Field.NAME))));
        return title.matches("(?!name|id|location|server)[a-z]+")
                        && Stream.of("NAME.vague", "NAME.likely", "role.equipment")
                                .anyMatch(key -> Vocabulary.words(key, "en").contains(title))
                ? title
                : "station";
    }

    /** Returns the same of one server. */
    public static String server(TableColumns columns) {
        return Spelling.allWords(Spelling.fold(columns.title(columns.position(Field.SERVERS)))).stream()
                .map(Spelling::singular)
                .filter(word -> Vocabulary.words("role.server", "en").contains(word) && !word.equals(station(columns)))
                .map(word -> Vocabulary.words("collective").contains(word) || word.matches("people|fte|hc|head")
                        ? "person"
                        : word)
                .findFirst()
                .orElse("server");
    }
}
