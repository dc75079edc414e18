package org.queuesplit.internal.report.text;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.input.label.WordRole.CAPACITY;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/**
 * Words the engine's findings about one plan, or about a plan derived from it.
 *
 * @param jobs the planner's word for them, in the plural
 */
public record FindingText(Plan plan, String jobs) {
    public FindingText(PlanView view) {
        this(view.plan(), view.jobs());
    }

    public String of(List<Finding> findings) {
        return findings.stream().map(this::of).collect(joining(" "));
    }

    public String of(Finding finding) {
        if (finding instanceof Finding.MinimumTooHigh found) {
            return minimumTooHigh(found);
        } else if (finding instanceof Finding.TooMuch found) {
            return tooMuch(found)
                    + (found.hasShareLimits() ? " Limits in percent are taken of the total, and shrink with it." : "");
        } else if (finding instanceof Finding.TooLittle found) {
            return "Only " + exactly(found.total()) + " arrive, but Min arrivals add up to " + figure(found.least(), 9)
                    + ". Raise the total to that or lower the minimums.";
        } else if (finding instanceof Finding.NearlyIdle found) {
            return "The stations are only " + percent(found.load())
                    + " busy. Check that the total and the service rates are all in " + jobs + " per " + plan.timeUnit()
                    + ": a time may have been typed where a rate belongs.";
        } else if (finding instanceof Finding.BaselineBreaksLimits found) {
            return "The recommended split does worse than the " + PlanText.adjective(found.baseline())
                    + " split, because that one breaks the limits at " + PlanText.names(plan, found.stations())
                    + (plan.jobTypes().isEmpty()
                            ? ". No split that keeps the limits does better than the recommended one."
                            : ".");
        } else if (finding instanceof Finding.CurrentScaled found) {
            return "Current arrivals add up to " + figure(found.sum(), 9) + ", not to the total of "
                    + figure(found.total(), 9) + ", so they are taken as shares of the total.";
        } else if (finding instanceof Finding.CurrentOverloads found) {
            return "The current split overloads " + PlanText.names(plan, found.stations())
                    + ": work arrives at least as fast as it is finished, so the queue grows without end and has no mean wait to compare with.";
        } else if (finding instanceof Finding.FilledToDefaultCap found) {
            return (plan.losesJobs() ? Objective.LOST_SHARE : plan.objective()).label() + " would fill "
                    + PlanText.names(plan, found.stations())
                    + " to spare the other stations, so utilization is capped at " + percent(found.cap())
                    + (Uncertainty.isIn(plan) ? " in the worst case of your uncertainty" : "")
                    + ". Set Max utilization to choose the cap yourself.";
        } else if (finding instanceof Finding.LimitUnsure found) {
            return limitUnsure(found);
        } else if (finding instanceof Finding.WaitsUnderstated found) {
            return "At " + PlanText.names(plan, found.stations())
                    + ", the real waits are longer than shown. For a team with so high a k, the formula is "
                    + AssumptionText.tooLow(found.error())
                    + (found.stations().size() > 1 ? " at the first of them." : ".")
                    + found.simulated().stream()
                            .map(seen -> " A simulation gives " + simulated(seen) + ", against "
                                    + TimeScale.describe(plan, found.meanWait()) + " by formula.")
                            .collect(joining());
        } else if (finding instanceof Finding.SimulationUnsettled found) {
            return "The simulation has not settled, so its waits and their error bars are too low. Each run lasts "
                    + TimeScale.describe(plan, found.runLength()) + ", and the queues take about "
                    + TimeScale.describe(plan, found.settlingTime())
                    + " to build up. For the long run, go by the formulas.";
        } else if (finding instanceof Finding.WaitsGrow found) {
            return "The objective " + plan.objective().label() + " has a price: against the "
                    + PlanText.adjective(found.baseline()) + " split, " + growth(found)
                    + ". If waiting matters more, " + againstWaiting(found);
        } else if (finding instanceof Finding.UnstableInWorstCase found) {
            return "No split is stable in the worst case of your uncertainty: with " + worstCase()
                    + ", some queue grows without end whatever the shares"
                    + (plan.jobTypes().isEmpty() ? ". " : ", or its station is over 98% busy. ")
                    + (found.allowance() == 0
                            ? "The recommended split is for the typed figures alone."
                            : "The recommended split allows for " + percent(found.allowance()) + " of the uncertainty.")
                    + " To be safe, add capacity.";
        } else if (finding instanceof Finding.UncertaintyOnlyKeptStable) {
            return "With job types, the objective " + plan.objective().label()
                    + " is made least at the typed figures. The uncertainty is used only to keep every station stable in the worst case.";
        } else if (finding instanceof Finding.NamedRuleLeftOut found) {
            return (found.isTodays() ? "Today's rule, " : "The New rule, ") + RuleNames.noun(found.rule())
                    + (found.why() == WhyLeftOut.NO_CHOICE
                            ? ", makes no difference: "
                            : found.isTodays()
                                    ? ", has no figures to compare with: "
                                    : ", is not advised, since it has no figures: ")
                    + RuleNames.why(found.why(), plan) + ".";
        } else if (finding instanceof Finding.NewRuleRejected found) {
            return "The New rule, " + RuleNames.noun(found.rule()) + ", is not advised: "
                    + (found.overloads()
                            ? "under it, a queue grows without end."
                            : found.breaches().isEmpty()
                                    ? "it does worse than today's rule."
                                    : "it breaks " + RuleNames.limits(found.breaches(), plan) + ".");
        } else if (finding instanceof Finding.TodaysRuleBreaksLimits found) {
            return "Today's rule breaks " + RuleNames.limits(found.breaches(), plan)
                    + ". Every rule that keeps the limits does worse. If they must hold, the best is "
                    + RuleNames.noun(found.within()) + ".";
        } else if (finding instanceof Finding.SplitsIgnoreLimitsOnWaiting) {
            return "No split at random can keep your Service level or Max wait, so the splits and the other sheets leave those limits out. The table of rules goes by them, and marks each rule that breaks one.";
        } else if (finding instanceof Finding.WeightsIgnored) {
            return "Weights do not count under the objective "
                    + plan.objective().label() + ".";
        } else if (finding instanceof Finding.ObjectiveReplaced found) {
            return found.named() == Objective.LOST_SHARE
                    ? "The objective Lost share is not used, since no open station has a Patience or a Waiting room, and so no job is lost. This plan is solved for Time in system."
                    : "The objective " + found.named().label()
                            + " is not used: jobs can be lost here, and losing more of them would shorten the waits. This plan is solved for the least Lost share.";
        } else if (finding instanceof Finding.PatienceTooLong found) {
            return "The Patience at " + PlanText.name(plan, found.station()) + " is as long as "
                    + figure(found.jobs(), 2)
                    + " " + jobs + " take to come or go. Check its unit, or clear it if nobody leaves.";
        } else if (finding instanceof Finding.SlowToSettle found) {
            return "At " + PlanText.names(plan, found.stations()) + " the queue takes up to "
                    + TimeScale.describe(plan, found.time())
                    + " to settle, which is longer than the period. Real waits are shorter after a quieter period, and longer after a busier one.";
        } else if (finding instanceof Finding.TypesDoNotFit found) {
            return new ShortfallText(plan, jobs, found.shortfall()).sentences();
        } else if (finding instanceof Finding.CurrentMissesJobTypes) {
            return "Current arrivals are not used: the job types cannot make up these figures at the stations that can do them. Check both.";
        } else if (finding instanceof Finding.TooManyForRotation found) {
            return "With " + figure(found.stationsInUse())
                    + " stations in use, a cycle would be too long to follow; one is given for up to "
                    + found.maxStations() + ".";
        } else if (finding instanceof Finding.NoRotationFits found) {
            return "The limits or the load leave so little room that no cycle of up to " + found.maxLength() + " "
                    + jobs + " fits.";
        } else if (finding instanceof Finding.NoRotationGains found) {
            return "No short cycle was found that does as well as "
                    + (found.better().isBaseline()
                            ? "the " + PlanText.adjective(found.better()) + " shares, dealt out in turn."
                            : "the recommended shares.");
        } else if (finding instanceof Finding.LimitsMissed found) {
            List<String> misses = found.misses().stream().map(this::miss).toList();
            return "In the simulation, the recommended split misses " + EnglishText.list(misses)
                    + ". It takes less work or more capacity there to keep the limit.";
        }
        throw new IllegalArgumentException("No wording for " + finding);
    }

    private String worstCase() {
        List<String> parts = new ArrayList<>();
        if (plan.stations().stream().anyMatch(station -> station.speedUncertainty() > 0)) {
            parts.add("every uncertain speed at its lowest");
        }
        if (plan.totalUncertainty() > 0) {
            parts.add(percent(plan.totalUncertainty()) + " more work");
        }
        return EnglishText.list(parts);
    }

    private String againstWaiting(Finding.WaitsGrow found) {
        return plan.losesJobs()
                ? "set a Max wait or lower it, and more " + jobs + " will be lost instead. The waits are longest at "
                        + PlanText.names(plan, found.longestAt()) + "."
                : "set Objective to " + Objective.TIME_IN_QUEUE.label() + ", which gives a mean wait of "
                        + TimeScale.describe(plan, found.leastWait()) + ".";
    }

    /** Returns how waiting and lateness grow, as a clause. */
    String growth(Finding.WaitsGrow found) {
        List<String> parts = new ArrayList<>();
        TimeScale scale = TimeScale.readable(plan, found.waitAfter());
        double times = found.waitAfter() / found.waitBefore();
        if (times > 1.1) {
            parts.add("the mean wait is " + scale.describe(found.waitAfter()) + " instead of "
                    + (scale.of(found.waitBefore()) < 1
                            ? TimeScale.describe(plan, found.waitBefore())
                            : scale.describe(found.waitBefore()))
                    + (times < Improvement.MAX_SHOWN_RATIO ? " (" + figure(times, 2) + " times as long)" : ""));
        }
        if (!Double.isNaN(found.lateAfter())) {
            parts.add(percent(found.lateAfter()) + " wait over " + ObjectiveText.target(plan)
                    + (plan.losesJobs() ? " or are lost," : "") + " instead of " + percent(found.lateBefore()));
        }
        return String.join(", and ", parts);
    }

    private String minimumTooHigh(Finding.MinimumTooHigh found) {
        String start = "Min arrivals of " + PlanText.name(plan, found.station()) + " is " + exactly(found.minimum());
        String most = NumberText.atMost(found.most());
        return start + ", but "
                + switch (found.limit()) {
                    case CLOSED -> "the station is closed. Clear the minimum or give it a server.";
                    case CAPACITY -> "it can finish at most " + most + ". Lower the minimum below that.";
                    default ->
                        "its " + PlanText.limit(found.limit()) + " allows at most " + most
                                + ". Lower the minimum or loosen that limit.";
                };
    }

    private String tooMuch(Finding.TooMuch found) {
        if (found.capacity() == 0) {
            return "Every station has 0 servers, so none can take work.";
        }
        String start = exactly(found.total()) + " arrive, but ";
        String most = NumberText.atMost(found.most());
        List<String> limits = PlanText.loosenable(found.limits());
        if (limits.isEmpty()) {
            return start + "the stations can finish at most " + most + CapacityText.onPaper(plan)
                    + ", and at that rate the queues never stop growing. Lower the total below " + most
                    + " or add capacity.";
        }
        String even =
                found.total() >= found.capacity() ? " (" + NumberText.atMost(found.capacity()) + " without them)" : "";
        return start + "within their " + EnglishText.list(limits) + " limits the stations can take "
                + (found.limits().contains(Limit.CAPACITY) ? "just under " : "at most ") + most + even + "."
                + (CapacityText.isAdjusted(plan) ? " That is after " + CapacityText.inputs(plan) + "." : "")
                + " Lower the total, loosen the limits or add capacity.";
    }

    private String limitUnsure(Finding.LimitUnsure found) {

        boolean isLevel = found.limit() == Limit.SERVICE_LEVEL;
        return "The " + PlanText.limit(found.limit()) + " is only just met at " + PlanText.names(plan, found.stations())
                + (isLevel
                        ? ", by a formula that can be some points off where k is not 1."
                        : found.error() < 0.01
                                ? ", by a formula that is not exact where k is not 1."
                                : ", by a formula that is " + AssumptionText.tooLow(found.error())
                                        + " for a team with so high a k.")
                + (found.simulated().isEmpty()
                        ? ""
                        : " A simulation gives "
                                + EnglishText.list(found.simulated().stream()
                                        .map(seen -> simulated(seen) + " (your limit: "
                                                + value(
                                                        seen.limit(),
                                                        isLevel
                                                                ? plan.serviceLevel()
                                                                : plan.stations()
                                                                        .get(seen.station())
                                                                        .maxWait())
                                                + ")")
                                        .toList())
                                + ".");
    }

    private String simulated(Finding.Simulated seen) {
        return outcome(seen) + " at " + PlanText.name(plan, seen.station());
    }

    private String miss(Finding.Simulated miss) {
        return "the " + PlanText.limit(miss.limit()) + " at " + PlanText.name(plan, miss.station()) + " ("
                + outcome(miss) + ")";
    }

    private String outcome(Finding.Simulated seen) {
        return value(seen.limit(), seen.value()) + (seen.limit() == Limit.SERVICE_LEVEL ? " in time" : "");
    }

    private String value(Limit limit, double value) {
        return limit == Limit.MAX_WAIT ? TimeScale.describe(plan, value) : percent(value);
    }

    private String exactly(double rate) {
        return figure(rate, 9) + " " + jobs + " per " + plan.timeUnit();
    }
}
