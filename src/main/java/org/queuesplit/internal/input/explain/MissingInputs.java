package org.queuesplit.internal.input.explain;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Asks for the inputs that a plan lacks, and lists the unused values that may be meant for them. */
final class MissingInputs {
    private static final int MAX_CANDIDATES = 4;

    private MissingInputs() {}

    /**
     * Returns why there is no total: a text in its cell, or a label that is not known. Returns nothing if no value could be it.
     *
     * @param speed the label of the speeds, whose noun the total is likely to share
     */
    static Optional<Message> total(List<LabelledValues.Entry> unused, String speed) {
        for (LabelledValues.Entry entry : unused) {
            Label label = LabelParser.SETTINGS.parse(entry.label());
            if (isAValue(entry)
                    && label != null
                    && label.field() == Field.TOTAL
                    && (label.unit() != null || !label.isGuess())
                    && !entry.values().get(0).looksNumeric()) {
                return Optional.of(Message.of(
                        Problem.NOT_A_NUMBER,
                        entry.cell(),
                        Field.TOTAL.noun(),
                        entry.values().get(0).shown(),
                        "60 or 60 per hour"));
            }
        }
        List<String> nouns = Spelling.allWords(Spelling.fold(speed)).stream()
                .filter(word -> word.length() > 3 && UnitOfTime.known(word) == null)
                .toList();
        List<LabelledValues.Entry> candidates = numbers(unused)
                .filter(entry -> !CellKinds.isPercent(entry.values().get(0))
                        && !CellKinds.isTotalName(entry.label())
                        && !isALength(LabelWords.of(entry.label()).span()))
                .sorted(Comparator.comparing((LabelledValues.Entry entry) ->
                                !LabelWords.of(entry.label()).namesOneOf(nouns))
                        .thenComparing(entry -> WordRole.OTHER.isIn(entry.label()))
                        .thenComparing(entry -> -entry.values().get(0).number()))
                .limit(MAX_CANDIDATES)
                .toList();
        return candidates.stream()
                .findFirst()
                .map(first -> suggesting(
                        Message.of(Problem.WHICH_TOTAL, first.cell(), listed(candidates)),
                        candidates,
                        entry -> List.of(Field.TOTAL.noun())));
    }

    /** Returns a question if the total is the sum of a guessed column, while an unused value could be the total too. */
    static Optional<Message> rivalOfTheSum(TableColumns columns, List<LabelledValues.Entry> unused) {
        Label column = columns.label(Field.CURRENT_ARRIVALS);
        return column == null || !column.isGuess()
                ? Optional.empty()
                : total(unused, columns.speed().text())
                        .map(rival -> new Message(
                                Warning.RIVAL_SETTING,
                                columns.place(columns.position(Field.CURRENT_ARRIVALS)),
                                Warning.RIVAL_SETTING.text(
                                        "The sum of " + quote(column.text()),
                                        Field.TOTAL.noun(),
                                        "the value in " + rival.address()),
                                rival.suggestions()));
    }

    /** Returns the message that a working time is missing, with the values that may be it. */
    static Message withWorkingTimes(Message missing, List<LabelledValues.Entry> unused) {
        List<Field> asked = WorkingTime.FIELDS.stream()
                .filter(field -> missing.text().contains(quote(field.label())))
                .toList();
        Function<LabelledValues.Entry, List<String>> fitting = entry -> asked.stream()
                .filter(field -> entry.values().get(0).number() >= 1
                        && entry.values().get(0).number() <= field.max())
                .map(Field::label)
                .toList();
        List<LabelledValues.Entry> candidates = numbers(unused)
                .filter(entry -> !fitting.apply(entry).isEmpty())
                .limit(MAX_CANDIDATES)
                .toList();
        return candidates.isEmpty()
                ? missing
                : suggesting(
                        missing.followedBy(" If that is " + listed(candidates) + ", say so."), candidates, fitting);
    }

    private static boolean isAValue(LabelledValues.Entry entry) {
        return !entry.isColumn() && entry.values().size() == 1;
    }

    private static Stream<LabelledValues.Entry> numbers(List<LabelledValues.Entry> unused) {
        return unused.stream()
                .filter(entry -> isAValue(entry)
                        && entry.values().get(0).looksNumeric()
                        && !entry.values().get(0).format().isDate()
                        && !UnusedWarnings.isMoney(entry));
    }

    private static String listed(List<LabelledValues.Entry> candidates) {
        return candidates.stream()
                .map(entry -> entry.quoted() + " in " + entry.cell())
                .collect(joining(" or "));
    }

    private static Message suggesting(
            Message message,
            List<LabelledValues.Entry> candidates,
            Function<LabelledValues.Entry, List<String>> labels) {
        Message all = message;
        for (LabelledValues.Entry entry : candidates) {
            all = all.suggesting(entry.cell(), labels.apply(entry).toArray(String[]::new));
        }
        return all;
    }

    private static boolean isALength(@Nullable UnitOfTime span) {
        return span != null && span.isFixed();
    }
}
