package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.input.label.WordRole.CURRENT;

import java.util.List;
import org.queuesplit.internal.engine.Split;

/** One colour for each split in every chart, from the Okabe–Ito set, which colour-blind readers can tell apart. */
public final class ChartColours {
    /** For what is no split, such as stations. From Paul Tol's muted set; each line also has a marker of its own. */
    public static final List<Integer> OTHERS = List.of(0x332288, 0x882255, 0x999933, 0x000000, 0xCC6677, 0x88CCEE);

    private static final List<Integer> MORE = List.of(0x117733, 0xDDCC77, 0x44AA99, 0xAA4499);

    /** For a split that the planner types. */
    public static final int OWN = 0xD55E00;

    /** For all that has no colour of its own. */
    public static final int REST = 0xDDDDDD;

    private ChartColours() {}

    /** Returns one of {@link #OTHERS}, and beyond those one of the rest of that set. */
    public static int other(int index) {
        return index < OTHERS.size() ? OTHERS.get(index) : MORE.get((index - OTHERS.size()) % MORE.size());
    }

    public static List<Integer> of(List<Split> splits) {
        return splits.stream().map(ChartColours::of).toList();
    }

    public static int of(Split split) {
        return switch (split) {
            case RECOMMENDED -> 0x0072B2;
            case PROPORTIONAL -> 0xB0B7BE;
            case CURRENT -> 0xE69F00;
            case TIME_IN_SYSTEM -> 0xCC79A7;
            case TIME_IN_QUEUE -> 0x009E73;
        };
    }
}
