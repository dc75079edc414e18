package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Words.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.text.Words;

/** Collects the problems that refuse a plan, and the warnings that do not. */
final class Remarks {
    private static final int MOST_WARNINGS = 100;

    private final Set<Remark> problems = new LinkedHashSet<>();
    private final Set<Remark> warnings = new LinkedHashSet<>();

    private final Set<@Nullable Place> troubled = new HashSet<>();

    boolean hasProblemAt(Place place) {
        return troubled.contains(place);
    }

    void problem(@Nullable Place place, String message) {
        problems.add(new Remark(place, message));
        troubled.add(place);
    }

    void warn(@Nullable Place place, String message) {
        warnings.add(new Remark(place, message));
    }

    void misspelt(Entry label, Field likely) {
        warn(
                label.place(),
                label.shown() + " is not a label that queuesplit knows, so it is not used. Did you mean "
                        + quote(likely.label()) + "?");
    }

    void addAll(Remarks other) {
        problems.addAll(other.problems);
        warnings.addAll(other.warnings);
    }

    int problemCount() {
        return problems.size();
    }

    List<Remark> problems() {
        return problems.stream()
                .sorted(Comparator.comparing(
                        Remark::place,
                        Comparator.nullsFirst(Comparator.comparing(Place::sheet).thenComparing(Place::address))))
                .toList();
    }

    List<Remark> warnings() {
        List<Remark> shown =
                new ArrayList<>(warnings.stream().limit(MOST_WARNINGS).toList());
        if (warnings.size() > MOST_WARNINGS) {
            shown.add(new Remark(
                    null, "There are " + Words.count(warnings.size() - MOST_WARNINGS, "more warning") + "."));
        }
        return List.copyOf(shown);
    }
}
