package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;

/** Finds the stations or the job types that a label names. */
public final class NameIndex {
    private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[]([^(\\[]*)[)\\]]$");

    private final Map<String, List<Integer>> byName;

    public NameIndex(List<String> names) {
        byName = IntStream.range(0, names.size())
                .boxed()
                .filter(i -> !names.get(i).isEmpty())
                .collect(Collectors.groupingBy(i -> Spelling.nameKey(names.get(i))));
    }

    /** Returns the indexes of the names that a label is, with or without a unit in brackets. */
    public List<Integer> of(String label) {
        String key = Spelling.nameKey(label);
        return byName.getOrDefault(
                key,
                key.endsWith(")") || key.endsWith("]")
                        ? byName.getOrDefault(BRACKETS.matcher(key).replaceFirst(""), List.of())
                        : List.of());
    }

    public boolean has(String label) {
        return !of(label).isEmpty();
    }

    /** Returns the unit in a label's brackets. */
    public static Optional<UnitOfTime.Written> unitIn(String label) {
        return BRACKETS.matcher(label)
                .results()
                .findFirst()
                .map(found -> UnitOfTime.parse(Spelling.fold(found.group(1))))
                .filter(unit -> unit.unit().isKnown());
    }
}
