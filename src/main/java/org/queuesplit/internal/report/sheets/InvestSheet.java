package org.queuesplit.internal.report.sheets;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.CapacityText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measure;

/** What one more server, more speed or steadier work would gain at each station. */
final class InvestSheet extends PlanSheet {
    private static final int MAX_CHARTED = 10;

    InvestSheet(PlanPages pages) {
        super(
                pages,
                "Invest",
                "Where to invest",
                "What one more server, 10% more speed or half the variability would gain at each station."
                        + (pages.view().hasJobTypes() ? " And the best new skill." : ""));
    }

    /** There must be a change to show. */
    void write() {
        List<Investment> ranked = view.analysis().investments();

        page.columns(List.of(StationColumns.nameWidth(plan, 22) + 24), objective.isScore() ? 5 : 4, 17);
        Investment best = ranked.get(0);
        lead(
                best.gain() > 0
                        ? describe(best) + " gains the most: " + objective.noun() + " falls by "
                                + percent(best.gain())
                                + ", from " + objective.describe(splits.value(Split.RECOMMENDED)) + " to "
                                + objective.describe(best.value()) + "." + bestSkill(ranked)
                        : "No single change gains anything at this load.");

        double[] before = splits.get(Split.RECOMMENDED).arrivals();
        Table<Investment> table = new Table<>(ranked)
                .add(new Column(
                        "Change",
                        "",
                        false,
                        (row, style) -> PageCell.text(
                                describe(ranked.get(row)),
                                ranked.get(row).skill().isPresent() ? style.wrapped() : style)))
                .percent("Gain", each -> Improvement.shown(each.gain()))
                .key();
        String format = best.gain() < 0.1 ? table.lastFormat() : NumberFormats.WHOLE_PERCENT;
        table.objective(objective.label(), objective, Investment::value);
        if (objective.isScore()) {
            Measure time = objective.realTime();
            table.fitted(view.units().label(time), each -> view.units().show(time, each.total()));
        }
        TableBlock block = table.fitted(perUnit("Station's arrivals before"), each -> before[each.station()])
                .fitted(perUnit("Station's arrivals after"), Investment::arrivals)
                .writeFrozen(page);
        note(
                "Each row is one change, with the work split anew and your limits kept. Halving the variability means half the k. Gains do not add up, and costs are not counted."
                        + (ranked.stream().anyMatch(each -> each.method() == EvaluationMethod.SIMULATED)
                                ? " Where no formula is exact, a change's figures come from a simulation, so its gain may be off by a point or two."
                                : "")
                        + (CapacityText.isAdjusted(plan)
                                ? " Each change is to the typed values, before " + CapacityText.inputs(plan) + "."
                                : "")
                        + view.analysis()
                                .shownPeriod()
                                .filter(period -> !period.period().servers().isEmpty())
                                .map(period -> " This is for " + EnglishText.brief(period.name())
                                        + ", whose servers are on the Periods sheet.")
                                .orElse("")
                        + objective.scoreMeaning()
                        + (view.hasJobTypes() ? onJobTypes(ranked) : "") + whichAreShown(ranked));
        if (!(best.gain() > 0)) {
            return;
        }
        TableBlock top = new TableBlock(page, block.firstRow(), Math.min(MAX_CHARTED, ranked.size()));
        page.roomForCharts(8 + top.count())
                .accept(List.of(new Chart(
                        Chart.Type.BARS,
                        "The changes that gain the most",
                        "The gain from each change, the best first.",
                        Chart.Axis.of("Change"),
                        Chart.Axis.fromZero("Gain on the recommended split (%)", format),
                        series(top, 1, List.of(objective.name()), ChartColours.OTHERS))));
    }

    private String describe(Investment investment) {
        return PlanText.label(investment.change())
                + investment
                        .skill()
                        .map(skill ->
                                " " + quote(plan.jobTypes().get(skill.type()).name()))
                        .orElse("") + " at " + PlanText.name(plan, investment.station());
    }

    /** Returns a sentence on the best new skill, after a space; or nothing if the plan has no job types. */
    private String bestSkill(List<Investment> ranked) {
        if (!view.hasJobTypes() || ranked.get(0).skill().isPresent()) {
            return "";
        }
        return ranked.stream()
                .filter(each -> each.skill().isPresent())
                .map(each -> " The best new skill is "
                        + quote(plan.jobTypes()
                                .get(each.skill().orElseThrow().type())
                                .name()) + " at " + PlanText.name(plan, each.station()) + ", which gains "
                        + percent(each.gain()) + ".")
                .findFirst()
                .orElse(
                        plan.jobTypes().stream()
                                        .allMatch(type -> type.stations().size()
                                                == plan.stations().size())
                                ? ""
                                : " No new skill was found that gains anything.");
    }

    private String onJobTypes(List<Investment> ranked) {
        boolean hasOwnTimes = plan.jobTypes().stream().anyMatch(JobType::hasOwnTimes);
        return (hasOwnTimes ? " More speed shortens the time of every job type at that station." : "")
                + ranked.stream()
                        .flatMap(each -> each.skill().stream())
                        .map(skill -> skill.serviceTime().isEmpty()
                                ? " The new skill is taken to need the station's own time."
                                : " The new skill is taken to need "
                                        + TimeScale.describe(
                                                plan, skill.serviceTime().getAsDouble())
                                        + " for a job, in step with that type's times elsewhere.")
                        .collect(joining());
    }

    /** Says that some changes are left out, after a space; or nothing. */
    private String whichAreShown(List<Investment> ranked) {
        int size = plan.stations().size();
        if (!view.hasJobTypes()
                && size > Investment.MAX_UNSCREENED
                && splits.simulated().isEmpty()) {
            return " Of " + figure(size) + " stations, the " + Investment.MAX_SCREENED
                    + " most promising for each kind of change are shown"
                    + (splits.losesJobs() ? ", or fewer where they need a simulation." : ".");
        }
        boolean lacksServers = ranked.stream()
                        .filter(each -> each.change() == Investment.Change.SERVER)
                        .count()
                < size;
        if (view.hasJobTypes() ? lacksServers : !splits.simulated().isEmpty() && size > Investment.MAX_SIMULATED) {
            return " Only the most promising changes of each kind are solved and shown.";
        }
        return splits.losesJobs() && size > Investment.MAX_SIMULATED
                ? " Halving the variability is shown only where it is most promising."
                : "";
    }
}
