package org.queuesplit.internal.input.grid;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.MessageKind;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Collects the problems that refuse a plan, and the warnings and notes that do not. */
public final class Messages {
    private static final int MAX_WARNINGS = 100;

    private final Set<Message> problems = new LinkedHashSet<>();
    private final Set<Message> remarks = new LinkedHashSet<>();

    private final Set<@Nullable CellAddress> troubled = new HashSet<>();

    public boolean hasProblemAt(CellAddress place) {
        return troubled.contains(place);
    }

    /** Notes that a cell cannot be read because of a problem that is told at another. */
    public void blame(CellAddress place) {
        troubled.add(place);
    }

    public void add(MessageKind kind, @Nullable CellAddress place, Object... arguments) {
        add(Message.of(kind, place, arguments));
    }

    public void add(Message message) {
        if (message.kind() instanceof Problem) {
            refuse(message);
        } else {
            remarks.add(message);
        }
    }

    /** Refuses the plan with a message, even one that is a mere warning elsewhere. */
    public void refuse(Message problem) {
        problems.add(problem);
        troubled.add(problem.address());
    }

    public void misspelt(CellValue label, String likely) {
        add(Message.of(Warning.MISSPELT_LABEL, label.address(), label.shown(), quote(likely))
                .suggesting(label.address(), likely));
    }

    public void addAll(Messages other) {
        problems.addAll(other.problems);
        remarks.addAll(other.remarks);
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

    /** Returns the warnings, and after them the notes. */
    public List<Message> remarks() {
        List<Message> warnings =
                remarks.stream().filter(remark -> !remark.isNote()).toList();
        List<Message> shown =
                new ArrayList<>(warnings.stream().limit(MAX_WARNINGS).toList());
        if (warnings.size() > MAX_WARNINGS) {
            shown.add(Message.of(
                    Warning.MORE_WARNINGS, null, EnglishText.count(warnings.size() - MAX_WARNINGS, "more warning")));
        }
        remarks.stream().filter(Message::isNote).limit(MAX_WARNINGS).forEach(shown::add);
        return List.copyOf(shown);
    }

    /** Returns whether a problem or a warning is at a cell. */
    public boolean hasWarningAt(CellAddress place) {
        return hasProblemAt(place)
                || remarks.stream().anyMatch(remark -> !remark.isNote() && place.equals(remark.address()));
    }

    /** Rewords the problems of one kind. */
    public void amend(Problem kind, UnaryOperator<Message> change) {
        List<Message> all = problems.stream()
                .map(problem -> problem.kind() == kind ? change.apply(problem) : problem)
                .toList();
        problems.clear();
        problems.addAll(all);
    }
}
