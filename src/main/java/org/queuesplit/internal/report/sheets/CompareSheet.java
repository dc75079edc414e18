package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.record.CellContent;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The solved plans of one workbook, side by side. */
final class CompareSheet {
    static final String ROLE = "Compare";

    private static final int MAX_STATIONS = 60;

    private final Page page;
    private final List<PlanResult.Solved> plans;
    private final List<InputCopySheet> inputs;

    CompareSheet(String name, List<PlanResult.Solved> plans, List<InputCopySheet> inputs) {
        this.plans = plans;
        this.inputs = inputs;
        page = new Page(name).columns(List.of(40.0), Math.max(3, plans.size()), 19);
    }

    /** Takes the plans that have no column. */
    Page write(List<PlanResult.Refused> refused) {
        page.title("The plans side by side", " " + Product.VERSION + ". Solving again renews this sheet.");
        page.paragraph(
                shortest()
                        + (refused.isEmpty()
                                ? ""
                                : " Not solved: "
                                        + EnglishText.list(refused.stream()
                                                .map(plan -> quote(String.valueOf(plan.sheet())))
                                                .toList())
                                        + "."),
                CellStyle.LEAD);
        page.gap();
        row("Plan", CellStyle.HEADER, plan -> PageCell.text(plan.sheet(), CellStyle.RESULT_HEADER.right()));
        page.freeze();
        inputsAndLoad();
        outcomes();
        stations();
        page.paragraph(
                "Every figure is for the plan's recommended split, sent at random. A dash stands for a figure or a station that the plan does not have.",
                CellStyle.NOTE);
        return page;
    }

    private String shortest() {
        Optional<List<TimeScale>> scales = common(DisplayUnits::system);
        if (scales.isEmpty() || plans.stream().anyMatch(plan -> plan.splits().losesJobs())) {
            return EnglishText.count(plans.size(), "plan") + " are solved, each with its own best split.";
        }
        IntToDoubleFunction time =
                i -> scales.get().get(i).of(total(plans.get(i)).timeInSystem());
        double least = IntStream.range(0, plans.size()).mapToDouble(time).min().orElseThrow();
        List<Integer> best = IntStream.range(0, plans.size())
                .filter(i -> time.applyAsDouble(i) <= least * 1.001)
                .boxed()
                .toList();
        return "The time in the system is shortest in "
                + EnglishText.list(
                        best.stream().map(i -> quote(plans.get(i).sheet())).toList()) + ": "
                + scales.get()
                        .get(best.get(0))
                        .describe(total(plans.get(best.get(0))).timeInSystem()) + ".";
    }

    private void inputsAndLoad() {
        if (plans.stream().anyMatch(plan -> plan.view().analysis().shownPeriod().isPresent())) {
            text(
                    "Period shown",
                    plan -> plan.view()
                            .analysis()
                            .shownPeriod()
                            .map(PeriodAnalysis::name)
                            .orElse(CellContent.NONE));
        }
        if (per().isEmpty()) {
            text("Rates are per", plan -> plan.plan().timeUnit());
        }
        fitted("Total arrivals" + per(), CellStyle.CELL, plan -> plan.plan().totalArrivalRate());
        fitted("Capacity" + per(), CellStyle.CELL, plan -> plan.splits().capacity());
        share("Load", plan -> plan.splits().load());
        text("Objective", plan -> plan.plan().objective().label());
    }

    private void outcomes() {
        time(Measure.TIME_IN_SYSTEM, DisplayUnits::system);
        time(Measure.TIME_IN_QUEUE, DisplayUnits::queue);
        share("Utilization of the busiest station", plan -> plan.splits().highestUtilization(Split.RECOMMENDED));
        share("Share that waits over the Target wait", plan -> plan.splits().lateShare(Split.RECOMMENDED));
        share(
                "Share of jobs lost",
                plan -> plan.splits().losesJobs() ? plan.splits().lostShare(Split.RECOMMENDED) : Double.NaN);
        for (Split baseline : List.of(Split.CURRENT, Split.PROPORTIONAL)) {
            if (plans.stream().anyMatch(plan -> plan.splits().has(baseline))) {
                row(
                        "Objective's improvement on " + PlanText.adjective(baseline),
                        CellStyle.CELL,
                        plan -> ComparisonTable.gainCell(
                                plan.splits().has(baseline)
                                        ? plan.splits().gain(baseline, Split.RECOMMENDED)
                                        : Double.NaN,
                                CellStyle.CELL.number(NumberFormats.PERCENT)));
            }
        }
        row(
                "Warnings on its Summary",
                CellStyle.CELL,
                plan -> PageCell.number(plan.warnings().size(), CellStyle.CELL.number(NumberFormats.WHOLE)));
        row(
                "Changed since it was solved",
                CellStyle.CELL,
                plan -> inputs.get(plans.indexOf(plan)).ifChanged("yes: solve again", "no", CellStyle.CELL.right()));
    }

    /** Stations of the same name share a row; several of one name in a plan are added up. */
    private void stations() {
        Map<String, Map<String, Double>> byName = new LinkedHashMap<>();
        for (PlanResult.Solved plan : plans) {
            plan.splits()
                    .where(i -> true)
                    .forEach(i -> byName.computeIfAbsent(
                                    plan.plan().stations().get(i).name(), name -> new HashMap<>())
                            .merge(
                                    plan.sheet(),
                                    plan.splits().at(Split.RECOMMENDED, i).arrivals(),
                                    Double::sum));
        }
        page.heading("Recommended arrivals" + per());
        String format = NumberFormats.fitting(byName.values().stream()
                .flatMap(rates -> rates.values().stream())
                .mapToDouble(rate -> rate));
        byName.entrySet().stream()
                .limit(MAX_STATIONS)
                .forEach(station -> row(
                        station.getKey(),
                        CellStyle.CELL,
                        plan -> PageCell.number(
                                station.getValue().getOrDefault(plan.sheet(), Double.NaN),
                                CellStyle.CELL.number(format))));
        if (byName.size() > MAX_STATIONS) {
            page.paragraph(
                    "These are the first " + MAX_STATIONS + " stations. Each plan's sheet has all of its own.",
                    CellStyle.NOTE);
        }
    }

    /** Returns the unit of all plans' rates, in brackets, or nothing if they differ. */
    private String per() {
        List<String> units =
                plans.stream().map(plan -> plan.plan().timeUnit()).distinct().toList();
        return units.size() == 1 ? " (per " + units.get(0) + ")" : "";
    }

    /** Returns, for each plan, the first plan's unit; or nothing if some plan's times cannot be shown in it. */
    private Optional<List<TimeScale>> common(Function<DisplayUnits, TimeScale> which) {
        TimeScale first = which.apply(plans.get(0).view().units());
        List<TimeScale> scales = plans.stream()
                .flatMap(plan -> TimeScale.named(plan.plan(), first.plural())
                        .or(() -> Optional.of(which.apply(plan.view().units()))
                                .filter(own -> own.unit().equals(first.unit())))
                        .stream())
                .toList();
        return Optional.of(scales).filter(all -> all.size() == plans.size());
    }

    private void time(Measure measure, Function<DisplayUnits, TimeScale> which) {
        common(which)
                .ifPresentOrElse(
                        scales -> fitted(
                                plans.get(0).view().units().label(measure),
                                CellStyle.KEY,
                                plan -> scales.get(plans.indexOf(plan)).of(measure.of(total(plan)))),
                        () -> text(
                                DisplayUnits.name(measure),
                                plan -> which.apply(plan.view().units()).describe(measure.of(total(plan)))));
    }

    private static Measures total(PlanResult.Solved plan) {
        return plan.splits().get(Split.RECOMMENDED).total();
    }

    private void fitted(String label, CellStyle style, ToDoubleFunction<PlanResult.Solved> value) {
        String format = NumberFormats.fitting(plans.stream().mapToDouble(value));
        row(label, style, plan -> PageCell.number(value.applyAsDouble(plan), style.number(format)));
    }

    /** Leaves the row out if no plan has the figure. */
    private void share(String label, ToDoubleFunction<PlanResult.Solved> value) {
        if (plans.stream().mapToDouble(value).anyMatch(Double::isFinite)) {
            String format = NumberFormats.percent(plans.stream().mapToDouble(value));
            row(
                    label,
                    CellStyle.CELL,
                    plan -> PageCell.number(value.applyAsDouble(plan), CellStyle.CELL.number(format)));
        }
    }

    private void text(String label, Function<PlanResult.Solved, String> value) {
        row(label, CellStyle.CELL, plan -> PageCell.text(value.apply(plan), CellStyle.CELL.right()));
    }

    private void row(String label, CellStyle style, Function<PlanResult.Solved, PageCell> cell) {
        page.row(Stream.concat(
                        Stream.of(PageCell.text(label, style)), plans.stream().map(cell))
                .toList());
    }
}
