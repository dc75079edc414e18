package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.input.label.WordRole.OTHER;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a word says about the label that it is in. The {@link Vocabulary} lists each role's words. */
public enum WordRole {
    ARRIVAL,
    NEED,
    SPEED,
    CAPACITY,
    THROUGHPUT,
    WHOLE,
    EACH,
    DURATION,
    CURRENT,
    SHARE,
    MAX,
    MIN,
    UTILIZATION,
    COUNT,
    SERVER,
    OPENING,
    TOTAL,
    AVERAGE,
    NOTE,
    PERSON,
    HEADING,
    BENIGN,
    PART,
    PARALLEL,
    ASIDE,
    EQUIPMENT,
    NET,
    NOMINAL,
    OPENS,
    CLOSES,
    STATUS,
    OTHER;

    private static final List<WordSet> WORDS = Arrays.stream(values())
            .map(role -> new WordSet("role." + role.name().toLowerCase(Locale.ROOT)))
            .toList();

    /** Takes a folded word. */
    @SuppressWarnings("EnumOrdinal")
    public boolean includes(String word) {
        return WORDS.get(ordinal()).contains(word) || (this == OTHER && ASIDE.includes(word));
    }

    public boolean isIn(String text) {
        return Spelling.words(Spelling.fold(text)).stream().anyMatch(this::includes);
    }
}
