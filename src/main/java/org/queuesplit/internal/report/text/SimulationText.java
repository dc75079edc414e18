package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Locale;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.simulate.RunSchedule;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** What a simulation shows, in sentences. */
public record SimulationText(PlanView view, SimulationCheck simulationCheck) {
    /** Returns whether the formulas hold, and whether the gain is real. */
    public String verdict() {

        Measure measure = view.splits().objective().countsService() ? Measure.TIME_IN_SYSTEM : Measure.TIME_IN_QUEUE;
        ConfidenceInterval jobs =
                simulationCheck.total(DispatchScenario.RECOMMENDED).simulated().of(Measure.JOBS_IN_SYSTEM);
        ConfidenceInterval gain =
                simulationCheck.improvement(measure, DispatchScenario.PROPORTIONAL, DispatchScenario.RECOMMENDED);
        double formula = view.splits().get(Split.RECOMMENDED).total().jobsInSystem();
        String figures = withMargin(figure(jobs.mean(), 3), figure(jobs.halfWidth(), 2), jobs)
                + " jobs in the system, against " + figure(formula, 3) + " " + source() + ".";
        String missed = simulationCheck
                .missedLimits()
                .map(found -> " " + new FindingText(view).of(found))
                .orElse("");
        if (!simulationCheck.simulation().schedule().settles()) {
            return "The simulation has not settled, so go by the formulas. Its runs end while the queues still grow, with "
                    + figure(jobs.mean(), 3) + " jobs in the system against " + figure(formula, 3) + " in the long run."
                    + missed;
        }
        String agreement = agreement(jobs, formula, figures) + missed;
        if (view.splits().losesJobs()) {
            SimulationCheck.Row row = simulationCheck.total(DispatchScenario.RECOMMENDED);
            ConfidenceInterval lost = row.simulated().lostShare();
            return agreement + " It loses " + withMargin(percent(lost.mean()), percent(lost.halfWidth()), lost)
                    + " of the jobs, against " + percent(simulationCheck.lostShare(row)) + " " + source() + ".";
        }
        if (!Double.isFinite(gain.mean())) {
            return agreement;
        }
        String name = DisplayUnits.name(measure).toLowerCase(Locale.ROOT);
        String size = withMargin(percent(Math.abs(gain.mean())), percent(gain.halfWidth()), gain);
        return agreement
                + (gain.mean() < -1 && !gain.covers(0)
                        ? " The recommended split's " + name + " is " + GainText.comparison(gain.mean())
                                + " the proportional one's."
                        : gain.covers(0)
                                ? " It cannot tell the recommended split's " + name + " from the proportional one's."
                                : " The recommended split's " + name + " is " + size
                                        + (gain.mean() > 0 ? " below" : " above") + " the proportional one's.");
    }

    /** Returns where the figures come from that the simulation is compared with, to follow one of them. */
    public String source() {
        return view.splits().simulated().isEmpty() ? "by formula" : "as reported";
    }

    private String reference() {
        return view.splits().simulated().isEmpty() ? "the formulas" : "the reported figures";
    }

    private static String withMargin(String mean, String margin, ConfidenceInterval interval) {
        return Double.isNaN(interval.halfWidth()) ? mean : mean + " ± " + margin;
    }

    private String agreement(ConfidenceInterval seen, double formula, String figures) {
        if (Double.isNaN(seen.halfWidth())) {
            return "One run gives no error bars. It had " + figures;
        }
        double ownError = view.plan().totalArrivalRate()
                * view.splits().performance(Split.RECOMMENDED).halfWidth(Measure.TIME_IN_SYSTEM);
        ConfidenceInterval simulated = new ConfidenceInterval(seen.mean(), Math.hypot(seen.halfWidth(), ownError));
        if (simulated.covers(formula)) {
            return "The simulation agrees with " + reference() + ": " + figures;
        }
        if (Math.abs(formula - simulated.mean()) <= 1.7 * simulated.halfWidth()
                && simulationCheck.simulation().options().arrivalK() == 1) {
            return "The simulation is close to " + reference() + ": " + figures
                    + " One run in twenty misses by chance.";
        }
        return "The simulation differs from " + reference() + ": " + figures + " " + cause();
    }

    private String cause() {
        if (simulationCheck.simulation().options().arrivalK() != 1) {
            return "That is expected, since Arrival k is not 1; trust the simulation.";
        }

        if (!view.splits().where(i -> view.splits().effective(i).isPartTime()).isEmpty()) {
            return "Both only approximate a fraction of a server: here it is one who is away for a while after each job.";
        }
        if (!view.splits().formulasHold()) {
            return "No formula is exact for this plan; trust this simulation, which is the longer one.";
        }
        return view.splits().hasApproximateMeans()
                ? "The formulas are approximate for teams whose k is not 1; trust the simulation."
                : "Try another Seed, or longer runs.";
    }

    /** Returns how it was run, and why it stopped. */
    public String method() {
        Simulation simulation = simulationCheck.simulation();
        Plan plan = view.plan();
        RunSchedule schedule = simulation.schedule();
        String unit = " " + EnglishText.plural(plan.timeUnit());
        String stop = switch (simulation.stop()) {
            case PRECISE ->
                "It stopped once every total of jobs in system was within " + percent(Simulation.PRECISION) + ".";
            case CAP ->
                "It stopped at its cap of " + figure(RunSchedule.MAX_AUTOMATIC_JOBS)
                        + " jobs or 10,000 runs, with the totals of jobs in system only within "
                        + percent(simulation.precision()) + ".";
            case AS_ASKED -> "You set the number of runs.";
        };
        return EnglishText.count(simulation.replications(), "independent run") + " of "
                + figure(schedule.runLength(), 3)
                + unit + ", without the first " + figure(schedule.warmUp(), 3) + ": "
                + figure(simulation.jobs()) + " jobs, from seed "
                + simulation.options().seed() + ". " + stop
                + (schedule.settles()
                        ? ""
                        : " The warm-up is short for queues this slow to build, so the simulated waits may be too low.")
                + (view.splits().has(Split.CURRENT)
                                && !simulationCheck.scenarios().contains(DispatchScenario.CURRENT)
                        ? " The current split overloads a station, so it is not simulated."
                        : "")
                + (!simulationCheck.scenarios().contains(DispatchScenario.PROPORTIONAL)
                        ? " The proportional split overloads a station, so it is not simulated."
                        : "");
    }
}
