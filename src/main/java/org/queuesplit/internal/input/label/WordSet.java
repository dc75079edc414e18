package org.queuesplit.internal.input.label;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The words under one key of the {@link Vocabulary}, matched in the plural too, and with * for the rest of a word. */
public final class WordSet {
    private final Set<String> whole = new HashSet<>();
    private final List<Predicate<String>> partial = new ArrayList<>();

    public WordSet(String key) {
        for (String word : Vocabulary.words(key)) {
            String stem = word.replace("*", "");
            if (stem.equals(word)) {
                whole.add(word);
            } else if (!word.startsWith("*")) {
                partial.add(other -> other.startsWith(stem));
            } else {
                partial.add(word.endsWith("*") ? other -> other.contains(stem) : other -> other.endsWith(stem));
            }
        }
    }

    /** Takes a folded word. */
    public boolean contains(String word) {
        return matches(word)
                || matches(Spelling.singular(word))
                || (word.contains("e") && matches(Spelling.withoutUmlauts(word)));
    }

    private boolean matches(String word) {
        return whole.contains(word) || partial.stream().anyMatch(pattern -> pattern.test(word));
    }
}
