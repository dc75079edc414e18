package org.queuesplit.internal.input.log;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.value.ChoiceParser;

/** Tells from a row's outcome whether the job left before it was served. */
public final class Outcomes {
    private static final int MAX_KNOWN = 10_000;

    private final Map<Map.Entry<String, Boolean>, Boolean> known = new HashMap<>();
    private final boolean yesMeansLeft;
    private final boolean noMeansLeft;

    /** Takes the column's label. */
    public Outcomes(String label) {
        List<String> words = Spelling.allWords(Spelling.fold(label));
        yesMeansLeft = !Collections.disjoint(words, Vocabulary.words("log.left"));
        noMeansLeft = !yesMeansLeft && !Collections.disjoint(words, Vocabulary.words("log.answered"));
    }

    /** Returns whether a job left. "Hung up" says so only of one that has no service, since every call ends that way. */
    public boolean left(@Nullable CellValue cell, boolean hasService) {
        if (cell == null) {
            return false;
        }
        Optional<Boolean> answer = ChoiceParser.yesOrNo(cell);
        if (answer.isPresent() && (yesMeansLeft || noMeansLeft)) {
            return answer.get() ? yesMeansLeft : noMeansLeft;
        }
        if (known.size() == MAX_KNOWN) {
            known.clear();
        }
        return known.computeIfAbsent(
                Map.entry(cell.words(), hasService), key -> hasService ? says(cell, "log.left") : mayMeanLeft(cell));
    }

    static boolean mayMeanLeft(CellValue cell) {
        return says(cell, "log.left") || says(cell, "log.maybeLeft");
    }

    private static boolean says(CellValue cell, String key) {
        String text = " " + String.join(" ", Spelling.allWords(Spelling.fold(cell.words()))) + " ";
        return Vocabulary.words(key).stream().anyMatch(word -> text.contains(" " + word + " "));
    }
}
