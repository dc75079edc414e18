package org.queuesplit.internal.report;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The line from which every answer starts. A planner who knows the operation sees from it whether the sheet was read rightly. */
public final class LoadLine {
    private LoadLine() {}

    /** Returns a line such as "4 teams, 19 people; 238 calls per hour arrive, 310 can be done: 77% busy." */
    public static String of(PlanResult.Solved solved) {
        Plan plan = solved.plan();
        PlanInput input = solved.input();
        double servers =
                plan.stations().stream().mapToDouble(Station::headcount).sum();
        String who = EnglishText.count(plan.stations().size(), input.stationWord())
                + (plan.stations().stream().allMatch(station -> station.headcount() == 1)
                        ? ""
                        : ", " + EnglishText.amount(servers, input.serverWord()).replace("persons", "people"));
        String arrive = rounded(plan.totalArrivalRate()) + " " + input.jobWord() + " per " + plan.timeUnit() + " arrive"
                + solved.view()
                        .analysis()
                        .shownPeriod()
                        .map(period -> " in " + quote(period.name()))
                        .orElse("");
        // Where each job type has its own times, what can be done depends on who does what.
        if (plan.jobTypes().stream().anyMatch(JobType::hasOwnTimes)) {
            return who + "; " + arrive + ", of "
                    + EnglishText.count(plan.jobTypes().size(), "type") + ": "
                    + busy(solved.splits().get(Split.RECOMMENDED).total().utilization())
                    + " with the recommended split.";
        }
        return who + "; " + arrive + ", " + rounded(plan.effectiveCapacity()) + " can be done: "
                + busy(plan.totalArrivalRate() / plan.effectiveCapacity()) + ".";
    }

    private static String rounded(double rate) {
        return rate >= 100 ? figure(Math.rint(rate), 12) : figure(rate, 3);
    }

    private static String busy(double load) {
        return load >= 1
                ? percent(load) + " of capacity"
                : percent(load < 0.01 || load > 0.99 ? load : Math.rint(100 * load) / 100) + " busy";
    }
}
