package org.queuesplit.internal.engine.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A column of a log that has few different values, such as each job's type. It keeps two bytes of each row. */
final class TextColumn {
    /** Later values count as empty. */
    private static final int MAX_VALUES = 2000;

    private final String title;
    private final List<String> values = new ArrayList<>(List.of(""));
    private final Map<String, Integer> indexes = new HashMap<>(Map.of("", 0));
    private short[] codes = new short[0];

    TextColumn(String title) {
        this.title = title;
    }

    /** Sets a job's value. Those of the jobs before it that got none are empty. */
    void set(int job, String value) {
        if (job >= codes.length) {
            codes = Arrays.copyOf(codes, job + job / 2 + 1024);
        }
        if (values.size() < MAX_VALUES && indexes.putIfAbsent(value, values.size()) == null) {
            values.add(value);
        }
        codes[job] = indexes.getOrDefault(value, 0).shortValue();
    }

    /** Puts the jobs in another order, given by their old places. */
    void reorder(int[] order) {
        short[] old = codes;
        codes = new short[order.length];
        for (int job = 0; job < order.length; job++) {
            codes[job] = order[job] < old.length ? old[order[job]] : 0;
        }
    }

    String title() {
        return title;
    }

    List<String> values() {
        return values;
    }

    /** Returns the index of a job's value. */
    int code(int job) {
        return codes[job];
    }
}
