package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.CellKinds;

/** Chooses among the labels of a header that may mean the same input. */
final class ColumnChoice {

    private final TableHeader header;
    private final NavigableMap<Integer, Label> labels;
    private final NavigableMap<Integer, Label> chosen = new TreeMap<>();
    private List<Integer> tiedSpeeds = List.of();

    private ColumnChoice(TableHeader header, Set<Integer> excluded) {
        this.header = header;
        labels = new TreeMap<>(header.labels());
        labels.keySet().removeAll(excluded);
    }

    static ColumnChoice of(TableHeader header, Set<Integer> excluded) {
        ColumnChoice choice = new ColumnChoice(header, excluded);
        CapacityColumns capacity = new CapacityColumns(header, excluded);
        FoundSetting shared = header.sharedSpeed();
        if (shared == null) {
            choice.speeds(capacity);
        }
        Map<Integer, Label> claimed =
                capacity.beside(shared == null ? choice.chosen : Map.of(TableColumns.SHARED, shared.label()));
        choice.labels.keySet().removeAll(claimed.keySet());
        claimed.forEach((position, label) ->
                (label.field() == Field.SERVERS ? choice.labels : choice.chosen).put(position, label));
        choice.servers(excluded);
        choice.others();
        return choice;
    }

    /** Returns the labels that count, by position, but for the stations' names. */
    NavigableMap<Integer, Label> chosen() {
        return chosen;
    }

    /** See {@link SpeedChoice#tied}. */
    List<Integer> tiedSpeeds() {
        return tiedSpeeds;
    }

    private List<Integer> where(Predicate<Label> test) {
        return labels.keySet().stream()
                .filter(position -> test.test(label(position)))
                .toList();
    }

    private Label label(int position) {
        return requireNonNull(labels.get(position));
    }

    private void speeds(CapacityColumns capacity) {
        SpeedChoice speeds = new SpeedChoice(header, labels);
        // They compete at first, since a column that adds them up is known by that.
        if (Stream.concat(speeds.chosen().keySet().stream(), speeds.tied().stream())
                .anyMatch(capacity::includes)) {
            labels.keySet().removeAll(capacity.noSpeeds());
            speeds = new SpeedChoice(header, labels);
        }
        chosen.putAll(speeds.chosen());
        tiedSpeeds = speeds.tied();
        where(label -> label.field() == Field.SERVICE_RATE).stream()
                .filter(position -> !chosen.containsKey(position) && !WordRole.ASIDE.isIn(header.title(position)))
                .forEach(this::demote);
    }

    /** Beside the service rate, "Orders per day now" is today's load and "Max orders per day" a limit. */
    private void demote(int position) {
        LabelWords words = LabelWords.of(label(position).text());
        if (words.per().isEmpty()
                && !words.has(WordRole.SPEED)
                && !words.has(WordRole.CAPACITY)
                && words.has(WordRole.CURRENT) != words.has(WordRole.MAX)) {
            labels.put(
                    position,
                    label(position).guessedAs(words.has(WordRole.MAX) ? Field.MAX_ARRIVALS : Field.CURRENT_ARRIVALS));
        }
    }

    /** Where a rate is per Y, a column of Ys is Servers, whatever Y is. */
    private void servers(Set<Integer> excluded) {
        List<Integer> all = where(label -> label.field() == Field.SERVERS);
        List<String> nouns = chosen.values().stream()
                .flatMap(speed -> LabelWords.of(speed.text()).per().stream()
                        .filter(noun -> speed.field() == Field.SERVICE_RATE || WordRole.SERVER.includes(noun)))
                .toList();
        List<Integer> named = header.positions().stream()
                .filter(position -> !excluded.contains(position)
                        && !(chosen.containsKey(position) && !labels.containsKey(position))
                        && (all.contains(position)
                                || !labels.containsKey(position)
                                || label(position).field() == Field.NAME
                                || (label(position).isGuess() && !chosen.containsKey(position)))
                        && countsOneOf(position, nouns))
                .toList();
        if (all.stream().anyMatch(position -> label(position).isSure())) {
            Candidates.surest(all, this::label).forEach(position -> chosen.put(position, label(position)));
        } else if (named.size() == 1) {
            chosen.put(named.get(0), Label.of(Field.SERVERS, header.title(named.get(0)), Certainty.LIKELY));
        } else if (!all.isEmpty()) {
            // This stands until the units are known, and the columns can be tried against the load.
            int first = prefer(
                            prefer(all, named::contains),
                            position -> label(position).certainty() == Certainty.VAGUE)
                    .get(0);
            chosen.put(
                    first, label(first).isGuess() ? label(first) : label(first).guessedAs(Field.SERVERS));
        }
    }

    private boolean countsOneOf(int position, List<String> nouns) {
        LabelWords words = LabelWords.of(header.title(position));
        List<CellValue> numbers = ColumnFit.numbersUnder(header.view(), header.line(), position);
        return Spelling.shareANoun(Spelling.allWords(Spelling.fold(header.title(position))), nouns)
                && words.per().isEmpty()
                && words.span() == null
                && !header.title(position).contains("/")
                && (words.perTime() == null || !header.title(position).matches("(?i).* (per|pro|par|por) (?!shift).*"))
                && !words.isOdd()
                && !words.has(WordRole.OTHER)
                && !words.has(WordRole.NEED)
                && (labels.get(position) == null
                        || label(position).field() != Field.NAME
                        || position > header.positions().first())
                && !numbers.isEmpty()
                && numbers.stream().noneMatch(CellKinds::isPercent);
    }

    private void others() {
        for (int position : where(
                label -> !label.field().isSpeed() && label.field() != Field.SERVERS && label.field() != Field.NAME)) {
            Field field = label(position).field();
            List<Integer> best = Candidates.surest(where(other -> field.isAlternativeTo(other.field())), this::label);
            if (label(position).isInferred() ? best.get(0) == position : best.contains(position)) {
                chosen.putIfAbsent(position, label(position));
            }
        }
    }
}
