package org.queuesplit.internal.input.explain;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Checks that the total and the speeds count the same thing, and not pallets here and cases there. */
final class CountedThings {
    private static final WordSet PACKING = new WordSet("packing");

    private static final Map<String, String> MEASURES = Vocabulary.meanings("measure.");

    private CountedThings() {}

    static void check(FoundSetting total, StationTable table, List<LabelledValues.Entry> unused, Messages messages) {
        Label speed = table.columns().speed();
        LabelWords words = LabelWords.of(speed.text());
        List<String> done = nouns(
                speed.field() == Field.SERVICE_RATE
                        ? words.head().stream()
                        : Stream.concat(words.per().stream(), words.head().stream()));
        List<String> arriving = nouns(
                Stream.concat(total.cells().stream(), total.notes().stream().limit(1))
                        .flatMap(cell -> LabelWords.of(shown(cell)).head().stream()));
        Set<String> ofTotal = measures(
                Stream.concat(total.cells().stream(), total.notes().stream().limit(1))
                        .map(CountedThings::shown));
        Set<String> ofSpeeds = measures(Stream.concat(
                Stream.of(speed.text()),
                Stream.of(table.columns().speedPosition(), table.columns().position(Field.UNIT))
                        .flatMap(position -> table.cells(position).stream().limit(1))
                        .map(CountedThings::shown)));
        if (!ofTotal.isEmpty() && !ofSpeeds.isEmpty() && Collections.disjoint(ofTotal, ofSpeeds)) {
            messages.add(
                    Problem.DIFFERENT_MEASURES,
                    total.place(),
                    quote(total.label().text()),
                    quote(speed.text()));
            return;
        }
        if (Spelling.shareANoun(arriving, done)) {
            return;
        }
        for (LabelledValues.Entry entry : unused) {
            LabelWords ratio = LabelWords.of(entry.label());
            List<String> above = nouns(ratio.head().stream());
            List<String> below = nouns(ratio.per().stream());
            if (ratio.perTime() == null
                    && ratio.span() == null
                    && !ratio.isOdd()
                    && !ratio.has(WordRole.OTHER)
                    && entry.values().stream().anyMatch(CellValue::looksNumeric)
                    && ((Spelling.shareANoun(above, arriving) && Spelling.shareANoun(below, done))
                            || (Spelling.shareANoun(above, done) && Spelling.shareANoun(below, arriving)))) {
                messages.add(
                        Problem.DIFFERENT_THINGS,
                        entry.cell(),
                        quote(entry.label()),
                        quote(total.label().text()),
                        quote(speed.text()));
                return;
            }
        }
        Optional<String> one = thing(arriving);
        Optional<String> other = thing(done);
        // "Line capacity" is that of a station, and counts no order lines.
        if (one.isPresent()
                && other.isPresent()
                && !LabelWords.of(table.columns().title(table.columns().position(Field.NAME)))
                        .namesOneOf(List.of(other.get()))) {
            messages.add(Warning.MAY_COUNT_DIFFERENT_THINGS, total.place(), quote(one.get()), quote(other.get()));
        }
    }

    private static String shown(CellValue cell) {
        return cell.words() + " " + cell.format().words();
    }

    private static Set<String> measures(Stream<String> texts) {
        // The "t" of "C/T" and the "l" of "l'heure" are none.
        return texts.map(text -> Spelling.fold(text).replaceAll("\\b\\p{L}['’]|\\bc/t\\b", " "))
                .flatMap(text -> Spelling.allWords(text).stream())
                .map(word -> MEASURES.get(Spelling.singular(word)))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static List<String> nouns(Stream<String> words) {
        return words.filter(word -> word.matches("\\p{L}{2,}")
                        && (UnitOfTime.isThing(word)
                                || Arrays.stream(WordRole.values()).noneMatch(role -> role.includes(word))))
                .toList();
    }

    private static Optional<String> thing(List<String> nouns) {
        return nouns.stream().filter(PACKING::contains).findFirst();
    }
}
