package org.queuesplit.internal.report;

import java.util.List;
import org.queuesplit.internal.analysis.Phrases;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.analysis.Way;
import org.queuesplit.internal.optimize.Cycle;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.text.Words;
import org.queuesplit.model.Plan;

/** The rota in sentences. */
final class RotaWords {
    private RotaWords() {}

    /** Returns the cycle as an instruction. */
    static String instruction(Study study) {
        Cycle cycle = study.rota().cycle();
        Plan plan = study.solution().plan();
        if (cycle == null) {
            return "There is no rota. " + study.rota().whyNone() + " Dispatch by the shares.";
        }
        List<Integer> used = Phrases.where(plan, i -> cycle.counts()[i] > 0);
        if (used.size() == 1) {
            return "Rota: every job to " + Phrases.name(plan, used.get(0)) + ".";
        }
        return used.size() > 4
                ? "Rota: follow the cycle of " + cycle.length() + " jobs on the Dispatch sheet."
                : "Rota: of every " + cycle.length() + " jobs, send "
                        + Words.list(used.stream()
                                .map(i -> cycle.counts()[i] + " to " + Phrases.name(plan, i))
                                .toList())
                        + ", in turn.";
    }

    /** Returns what following it gives, against a baseline that is dispatched in the same way. */
    static String effect(Study study) {
        if (study.rota().cycle() == null) {
            return "";
        }
        Goal goal = new Goal(study.solution());
        boolean today = study.solution().has(Split.CURRENT)
                && !study.solution().get(Split.CURRENT).isOverloaded();
        return " " + Words.capitalize(goal.noun()) + " is then "
                + (study.rota().isExact(study.solution().plan()) ? "" : "an estimated ")
                + goal.describe(study.value(Way.ROTA)) + ", against "
                + goal.describe(study.value(today ? Way.CURRENT_IN_TURN : Way.PROPORTIONAL_IN_TURN)) + " for the "
                + (today ? "current" : "proportional") + " split sent in turn."
                + (study.value(Way.ROTA) > 1.001 * study.value(today ? Way.CURRENT_IN_TURN : Way.PROPORTIONAL_IN_TURN)
                        ? " That one is better, but is no short cycle within the limits."
                        : "");
    }

    static String line(Study study) {
        return instruction(study)
                + effect(study)
                + (study.rota().cycle() == null ? "" : " All other figures here are for jobs sent at random (by lot).");
    }
}
