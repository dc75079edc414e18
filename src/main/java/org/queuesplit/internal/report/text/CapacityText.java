package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Sentences on how the capacity on paper becomes the real one, and on lost jobs. */
public final class CapacityText {
    private CapacityText() {}

    /** Returns whether some station's effective values are not the typed ones. */
    public static boolean isAdjusted(Plan plan) {
        return !inputs(plan).isEmpty();
    }

    /** Returns the inputs that change the capacity, as a list in words. */
    public static String inputs(Plan plan) {
        Map<String, Predicate<Station>> tests = new LinkedHashMap<>();
        tests.put("Shrinkage", station -> station.shrinkage() > 0);
        tests.put("Availability", station -> station.availability() < 1);
        tests.put("Concurrency", station -> station.concurrency() != 1);
        tests.values().removeIf(test -> plan.stations().stream().noneMatch(test));
        return EnglishText.list(List.copyOf(tests.keySet()));
    }

    /** Returns what follows an effective capacity in a sentence, or nothing if it is the one on paper. */
    static String onPaper(Plan plan) {
        return isAdjusted(plan) ? " after " + inputs(plan) + " (" + figure(plan.capacity()) + " on paper)" : "";
    }

    static List<String> assumptions(PlanSplits splits) {
        List<Station> stations = splits.plan().stations();
        List<String> sentences = new ArrayList<>();
        if (!splits.where(i -> splits.effective(i).isPartTime()).isEmpty()) {
            sentences.add(
                    "Where the servers come to a fraction, waits are approximate: they lie between those of the whole numbers on either side. Less than one server counts as one who is slower.");
        }
        if (stations.stream().anyMatch(station -> station.availability() < 1 && station.repairTime() == 0)) {
            sentences.add(
                    "Availability without a Repair time only slows the work down evenly. Long stops cause longer waits than shown.");
        }
        if (stations.stream().anyMatch(EffectiveStation::breaksDown)) {
            sentences.add(
                    "Breakdowns strike at random during work, and the job goes on after the repair. They raise k.");
        }
        if (stations.stream().anyMatch(station -> station.concurrency() != 1)) {
            sentences.add(
                    "With Concurrency, each of the jobs that a server handles at once takes the whole service time.");
        }
        if (splits.losesJobs()) {
            sentences.add(
                    "A job that gives up or is turned away does not come back. Times are means over all jobs, lost ones included, and a lost job counts as late. Utilization counts only the jobs that are served.");
        }
        return sentences;
    }
}
