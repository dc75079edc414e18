package org.queuesplit.internal.input.usage;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.wording.Warning;

/** Warns of what a plan does not use. */
final class UnusedWarnings {
    private static final int MAX_NAMED = 40;

    private UnusedWarnings() {}

    static List<Message> of(List<LabelledValues.Entry> unused, StationTable table) {
        List<Message> warnings = new ArrayList<>();
        List<LabelledValues.Entry> others = new ArrayList<>();
        for (LabelledValues.Entry entry : unused) {
            if (entry.namesRecipients() && entry.values().get(0).address().equals(entry.cell())) {
                warnings.add(notMailed(entry));
            } else if (!(isAColumn(entry, table) && arePlainNotes(entry))) {
                others.add(entry);
            }
        }
        naming(others).ifPresent(warnings::add);
        return warnings;
    }

    private static Message notMailed(LabelledValues.Entry entry) {
        return Message.of(Warning.ADDRESS_NOT_USED, entry.cell(), quoted(entry), quote(Field.EMAIL_TO.label()));
    }

    private static String quoted(LabelledValues.Entry entry) {
        return quote(entry.label().replaceFirst(" ?:$", ""));
    }

    /** Where stations run across, a column stands beside them, level with their names. */
    private static boolean isAColumn(LabelledValues.Entry entry, StationTable table) {
        CellAddress cell = entry.cell();
        boolean isBesideTheNames = table.view().across()
                && cell.equals(table.view().place(cell.column(), table.columns().position(Field.NAME)));
        return isBesideTheNames
                || table.columns().unused().values().stream()
                        .anyMatch(title -> title.address().equals(cell));
    }

    /** A note such as "2 shifts" or "down 20% of the time" may be meant to count. */
    private static boolean arePlainNotes(LabelledValues.Entry entry) {
        List<String> words = Spelling.words(Spelling.fold(entry.label()));
        return !words.isEmpty()
                && words.stream().allMatch(WordRole.NOTE::includes)
                && entry.values().stream()
                        .noneMatch(cell -> cell.looksNumeric() || cell.words().contains("%"));
    }

    private static Optional<Message> naming(List<LabelledValues.Entry> unused) {
        List<String> labels =
                unused.stream().map(UnusedWarnings::quoted).distinct().toList();
        String more = labels.size() > MAX_NAMED ? " and " + figure(labels.size() - MAX_NAMED) + " more" : "";
        return unused.stream()
                .findFirst()
                .map(first -> Message.of(
                        Warning.UNUSED_MAY_COUNT,
                        first.cell(),
                        labels.stream().limit(MAX_NAMED).collect(joining(", ")),
                        more,
                        labels.size() == 1 ? "If it changes" : "If one of them changes",
                        unused.stream()
                                        .flatMap(
                                                entry -> entry.values().stream().limit(1))
                                        .anyMatch(cell ->
                                                ChoiceParser.rule(cell.words()).isPresent())
                                ? " To say how jobs are handed out, use the label "
                                        + quote(Field.TODAYS_RULE.label()) + " or "
                                        + quote(Field.NEW_RULE.label()) + "."
                                : "",
                        unused.stream()
                                        .flatMap(
                                                entry -> entry.values().stream().limit(1))
                                        .anyMatch(cell -> cell.words().startsWith("±"))
                                ? " To say how far a figure may be off, use the label "
                                        + quote(Field.SPEED_UNCERTAINTY.label()) + " or "
                                        + quote(Field.TOTAL_UNCERTAINTY.label()) + "."
                                : ""));
    }
}
