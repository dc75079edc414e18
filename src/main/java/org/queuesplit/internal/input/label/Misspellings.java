package org.queuesplit.internal.input.label;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds the label that a planner most likely meant to type. */
final class Misspellings {
    private final Map<String, Field> labels = new LinkedHashMap<>();

    /** Takes a label's {@link Spelling#key}. A short one is near to too many words. */
    void add(String key, Field field) {
        if (key.length() >= 5 && !key.contains(" ")) {
            labels.put(key, field);
        }
    }

    /** Returns null if no label is near. */
    @Nullable
    Field nearest(List<String> words) {
        String key = String.join("", words);
        Field best = null;
        int least = 3;
        for (Map.Entry<String, Field> label : labels.entrySet()) {
            int distance = distance(key, label.getKey(), words.size());
            if (distance >= 0 && distance < least) {
                least = distance;
                best = label.getValue();
            }
        }
        return best;
    }

    private static int distance(String key, String known, int words) {
        if (known.length() >= 9 && words <= 5 && key.length() > known.length() + 2 && key.contains(known)) {
            return 2;
        }
        if (Math.abs(key.length() - known.length()) > 2
                || (key.length() > 2
                        && !key.regionMatches(0, known, 0, 1)
                        && new LevenshteinDistance(1).apply(key, known) < 0)) {
            return -1;
        }
        boolean shuffled = Arrays.equals(
                key.chars().sorted().toArray(), known.chars().sorted().toArray());
        return new LevenshteinDistance(known.length() >= 8 || shuffled ? 2 : 1).apply(key, known);
    }
}
