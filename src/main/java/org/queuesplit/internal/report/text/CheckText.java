package org.queuesplit.internal.report.text;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.wording.EnglishText;

/** Sentences on whether the recommended split adds up, keeps the limits and is the best. */
public final class CheckText {
    private CheckText() {}

    public static List<String> of(PlanView view) {
        return view.splits().check().map(check -> of(view, check)).orElseGet(new JobTypeText(view)::check);
    }

    private static List<String> of(PlanView view, OptimalityCheck check) {
        String equal = check.freeStations() < 2
                ? "Moving work to any station that may take more would not help."
                : "The " + view.objective().costNoun() + " is the same at the "
                        + EnglishText.count(check.freeStations(), "station")
                        + " not at a limit: "
                        + Stream.of(check.lowestFreeCost(), check.highestFreeCost())
                                .map(view.objective()::describeCost)
                                .distinct()
                                .collect(joining(" to "))
                        + ". So no shift of work would help.";
        return List.of(
                mark(check.sumsToTotal()) + "The arrivals add up to " + figure(check.sum(), 9) + ", and the total is "
                        + figure(check.total(), 9) + ".",
                withinLimits(
                        view, view.splits().outsideLimits(Split.RECOMMENDED).size()),
                view.splits().formulasHold() ? mark(check.balanced()) + equal : new QualityText(view).quality());
    }

    static String withinLimits(PlanView view, int broken) {
        return mark(broken == 0) + (broken == 0 ? "No station is" : EnglishText.count(broken, "station"))
                + " overloaded or outside a limit"
                + (view.analysis()
                                .shownPeriod()
                                .filter(period -> !period.isMet())
                                .isPresent()
                        ? " other than the Service level, which this period misses."
                        : ".");
    }

    private static String mark(boolean passed) {
        return passed ? "Passed: " : "FAILED: ";
    }
}
