package org.queuesplit.internal.input.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Label;

/** Narrows down the columns or settings that may be one input. */
public final class Candidates {
    private Candidates() {}

    /** Keeps only those that pass a test, if any do. */
    public static <T> List<T> prefer(List<T> all, Predicate<T> test) {
        List<T> passed = all.stream().filter(test).toList();
        return passed.isEmpty() ? all : passed;
    }

    public static <T> List<T> surest(List<T> all, Function<T, Label> label) {
        Optional<Certainty> best = all.stream().map(label).map(Label::certainty).min(Comparator.naturalOrder());
        return all.stream()
                .filter(each -> label.apply(each).certainty() == best.orElseThrow())
                .toList();
    }
}
