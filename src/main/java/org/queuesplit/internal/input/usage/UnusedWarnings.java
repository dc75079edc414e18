package org.queuesplit.internal.input.usage;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.table.StationTable;

/** Warns of what a plan does not use. */
final class UnusedWarnings {
    private static final int MAX_NAMED = 40;

    private UnusedWarnings() {}

    static List<Message> of(List<LabelledValues.Entry> unused, StationTable table) {
        return naming(unused.stream()
                        .filter(entry -> !(isAColumn(entry, table) && arePlainNotes(entry)))
                        .toList())
                .stream()
                .toList();
    }

    private static boolean isAColumn(LabelledValues.Entry entry, StationTable table) {
        return table.columns().unused().values().stream()
                .anyMatch(title -> title.address().equals(entry.cell()));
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
        List<String> labels = unused.stream()
                .map(entry -> quote(entry.label().replaceFirst(" ?:$", "")))
                .distinct()
                .toList();
        String more = labels.size() > MAX_NAMED ? " and " + figure(labels.size() - MAX_NAMED) + " more" : "";
        return unused.stream()
                .findFirst()
                .map(
                        first -> new Message(
                                first.cell(),
                                "Not used: " + labels.stream().limit(MAX_NAMED).collect(joining(", ")) + more + ". "
                                        + (labels.size() == 1 ? "If it changes" : "If one of them changes")
                                        + " how much work arrives or how fast it is done, work it into the total or the speeds."));
    }
}
