package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Plan;

/** Servers to add or to spare, in sentences. */
public final class StaffingText {
    /** Advice cannot be followed unless it names every station. */
    private static final int MAX_NAMED = 40;

    private StaffingText() {}

    /** Returns the advice after a space, or nothing if there is none. */
    public static String advice(Plan plan, Optional<ExtraServers> extra) {
        return extra.map(found -> " " + changes(plan, found.fewest()) + " would meet it, with a mean wait of "
                        + TimeScale.describe(plan, found.meanWait()) + "."
                        + (Staffing.hasOwnMark(plan)
                                ? ""
                                : " That aims at a load of " + percent(Staffing.DEFAULT_MARK)
                                        + " wherever no limit says how busy is too busy.")
                        + found.withoutOpening()
                                .map(other -> " With "
                                        + PlanText.names(plan, found.fewest().opened(plan)) + " left closed, it takes "
                                        + changes(plan, other) + ".")
                                .orElse(""))
                .orElse("");
    }

    /** Returns "North +2, South −1". */
    public static String signed(Plan plan, Staffing staffing) {
        int[] changes = staffing.changes();
        List<String> parts = IntStream.range(0, changes.length)
                .filter(i -> changes[i] != 0)
                .mapToObj(i -> PlanText.name(plan, i) + (changes[i] > 0 ? " +" : " −") + figure(Math.abs(changes[i])))
                .toList();
        return parts.size() > MAX_NAMED ? EnglishText.list(parts, MAX_NAMED) : String.join(", ", parts);
    }

    /** Returns "2 more servers at North and 1 at South". */
    private static String changes(Plan plan, Staffing staffing) {
        List<String> parts = new ArrayList<>();
        int[] changes = staffing.changes();
        for (int i = 0; i < changes.length; i++) {
            if (changes[i] != 0) {
                parts.add((parts.isEmpty() ? EnglishText.count(changes[i], "more server") : figure(changes[i])) + " at "
                        + PlanText.name(plan, i));
            }
        }
        return EnglishText.list(parts, MAX_NAMED);
    }
}
