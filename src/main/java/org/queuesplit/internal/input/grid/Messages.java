package org.queuesplit.internal.input.grid;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.EnglishText;

/** Collects the problems that refuse a plan, and the warnings that do not. */
public final class Messages {
    private static final int MAX_WARNINGS = 100;

    private final Set<Message> problems = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();

    private final Set<@Nullable CellAddress> troubled = new HashSet<>();

    public boolean hasProblemAt(CellAddress place) {
        return troubled.contains(place);
    }

    /** Notes that a cell cannot be read because of a problem that is told at another. */
    public void blame(CellAddress place) {
        troubled.add(place);
    }

    public void problem(@Nullable CellAddress place, String message) {
        problems.add(new Message(place, message));
        troubled.add(place);
    }

    public void problem(Message problem) {
        problem(problem.address(), problem.text());
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    public void warn(@Nullable CellAddress place, String message) {
        warnings.add(new Message(place, message));
    }

    public void misspelt(CellValue label, String likely) {
        warn(
                label.address(),
                label.shown() + " is not a label that queuesplit knows, so it is not used. Did you mean "
                        + quote(likely) + "?");
    }

    public void addAll(Messages other) {
        problems.addAll(other.problems);
        warnings.addAll(other.warnings);
    }

    public int problemCount() {
        return problems.size();
    }

    public List<Message> problems() {
        return problems.stream()
                .sorted(Comparator.comparing(
                        Message::address,
                        Comparator.nullsFirst(Comparator.comparing(CellAddress::sheet)
                                .thenComparingInt(CellAddress::row)
                                .thenComparingInt(CellAddress::column))))
                .toList();
    }

    public List<Message> warnings() {
        List<Message> shown =
                new ArrayList<>(warnings.stream().limit(MAX_WARNINGS).toList());
        if (warnings.size() > MAX_WARNINGS) {
            shown.add(new Message(
                    null, "There are " + EnglishText.count(warnings.size() - MAX_WARNINGS, "more warning") + "."));
        }
        return List.copyOf(shown);
    }
}
