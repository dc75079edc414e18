package org.queuesplit.internal.input.label;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words under one key of the {@link Vocabulary}, matched in the plural too, and with * for the rest of a word. */
public final class WordSet {
    private final Set<String> whole = new HashSet<>();
    private final List<String> partial = new ArrayList<>();

    public WordSet(String key) {
        Vocabulary.words(key).forEach(word -> (word.contains("*") ? partial : whole).add(word));
    }

    /** Takes a folded word. */
    public boolean contains(String word) {
        return matches(word)
                || matches(Spelling.singular(word))
                || (word.contains("e") && matches(Spelling.withoutUmlauts(word)));
    }

    private boolean matches(String word) {
        if (whole.contains(word)) {
            return true;
        }
        for (String pattern : partial) {
            String stem = pattern.replace("*", "");
            if (!pattern.startsWith("*")
                    ? word.startsWith(stem)
                    : pattern.endsWith("*") ? word.contains(stem) : word.endsWith(stem)) {
                return true;
            }
        }
        return false;
    }
}
