package org.queuesplit.internal.input.guess.setting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FoundSetting;

/** Finds working time and totals in sentences, as in "Based on a 7.5-hour day". All that it finds is a guess. */
final class SettingsInProse {
    private static final int LONGEST = 300;
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d.,:/-])\\d+(?:[.,]\\d+| \\d{3}\\b)*(?![\\d%:])");
    private static final Pattern CLAUSE_END = Pattern.compile("[,;.()\\d]| [-–] ");
    private static final int MAX_WORDS = 5;

    private SettingsInProse() {}

    static List<FoundSetting> find(CellValue cell) {
        List<MatchResult> numbers = cell.text().length() > LONGEST
                ? List.of()
                : NUMBER.matcher(cell.text()).results().toList();
        List<FoundSetting> found = new ArrayList<>();
        for (MatchResult number : numbers) {
            String rest = CLAUSE_END.split(cell.text().substring(number.end()), -1)[0].replace("/", " / ");
            List<String> words = Arrays.stream(rest.split("[ -]+", -1))
                    .filter(word -> !word.isEmpty())
                    .limit(MAX_WORDS)
                    .toList();
            Optional<Label> label = IntStream.rangeClosed(2, words.size())
                    .mapToObj(end -> label(words.subList(0, end), cell))
                    .flatMap(Optional::stream)
                    .findFirst();
            // A sentence with other figures is still to be named as not used.
            label.ifPresent(meaning -> found.add(new FoundSetting(
                    meaning.pieceOf(number.group() + " " + meaning.text()).guessedAs(meaning.field()),
                    cell,
                    cell.withText(ungrouped(number.group())),
                    List.of(),
                    numbers.size() == 1 && !cell.text().contains("%") ? List.of(cell) : List.of())));
        }
        return found;
    }

    /** Nobody counts jobs to three decimals, so 52,000 in a sentence is thousands. */
    static String ungrouped(String text) {
        return text.replaceFirst("^([1-9]\\d{0,2})[.,](\\d{3})(?![\\d.,])", "$1$2");
    }

    private static Optional<Label> label(List<String> words, CellValue sentence) {
        String text = String.join(" ", words);
        UnitOfTime first = UnitOfTime.known(Spelling.fold(words.get(0)));
        UnitOfTime second =
                UnitOfTime.known(Spelling.fold(text.substring(words.get(0).length() + 1)));
        // "8-hour shift" is 8 hours per shift.
        String asLabel = first != null
                        && second != null
                        && !second.isFixed()
                        && !words.get(0).matches("[dms]")
                ? words.get(0) + " per " + second.name()
                : text;
        return Optional.ofNullable(LabelParser.SETTINGS.parse(asLabel))
                .filter(label -> label.field().conversion().isPresent()
                        ? LabelWords.of(label.text()).perTime() != null
                        : label.field() == Field.TOTAL
                                && label.unit() != null
                                && requireNonNull(label.unit()).unit().isKnown()
                                && Stream.of(WordRole.CAPACITY, WordRole.SPEED, WordRole.MAX, WordRole.OTHER)
                                        .noneMatch(role -> role.isIn(sentence.text())))
                .map(label -> label.pieceOf(text));
    }
}
