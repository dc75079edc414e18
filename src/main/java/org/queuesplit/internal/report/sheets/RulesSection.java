package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.evaluate.RuleSimulator;
import org.queuesplit.internal.engine.evaluate.SimulatedRule;
import org.queuesplit.internal.report.layout.RulesTable;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.RuleNames;
import org.queuesplit.internal.report.text.RuleText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The part of the Dispatch sheet that compares the ways to hand out the work in detail. */
final class RulesSection extends PlanSheet {
    private final RulesTable table;
    private final List<RuleFigures> rows;
    private final RuleText text;

    RulesSection(PlanSheet sheet) {
        super(sheet);
        table = new RulesTable(view);
        rows = table.rows();
        text = new RuleText(view);
    }

    void write() {
        heading("The ways to hand out the work, side by side" + PeriodText.whose(view), rows.size() + 10);
        totals();
        text.leftOut().forEach(this::note);
        text.spareServers().ifPresent(sentence -> page.paragraph(sentence, CellStyle.TEXT));
        Stream.of(DispatchRule.SHORTEST_QUEUE, DispatchRule.SHARED_QUEUE)
                .filter(rule -> view.analysis().rules().get(rule).isPresent())
                .forEach(rule -> note(rule.label() + ": " + text.howTo(rule) + sharedRoom(rule)));
        precision();
        shares();
    }

    private String sharedRoom(DispatchRule rule) {
        return rule != DispatchRule.SHARED_QUEUE
                ? ""
                : (plan.stations().stream()
                                        .anyMatch(
                                                station -> station.waitingRoom().isPresent())
                                ? " The queue has the Waiting room of all stations together."
                                : "")
                        + (rows.get(0).operation().limitsWaiting()
                                ? " Limits on waiting apply to that one queue."
                                : "");
    }

    private void totals() {
        DisplayUnits units = view.units();
        Table<Integer> totals = Table.numbered(rows.size());
        List<Column> figures = table.figures();
        totals.add(figures.get(0).headed("Way"))
                .add(figures.get(1))
                .add(figures.get(2))
                .add(figures.get(3));
        for (Measure time : List.of(Measure.TIME_IN_SYSTEM, Measure.TIME_IN_QUEUE)) {
            if (!objective.isAMeasure() || objective.realTime() != time) {
                ToDoubleFunction<RuleFigures> shown = rule -> units.show(time, rule.total());
                totals.add(table.orOverloaded(
                        DisplayUnits.name(time) + " ("
                                + (time == Measure.TIME_IN_SYSTEM ? units.system() : units.queue()).plural() + ")",
                        NumberFormats.fitting(rows.stream().mapToDouble(shown)),
                        shown));
            }
        }
        if (plan.targetWait().isPresent() && (!objective.isShare() || splits.losesJobs())) {
            totals.add(share(StationColumns.lateLabel(plan), RuleFigures::lateShare));
        }
        if (splits.losesJobs() && objective.isScore()) {
            totals.add(share("Share of jobs lost", rule -> rule.performance().lostShare()));
        }
        totals.percent(
                "Utilization of the busiest",
                row -> rows.get(row).performance().allocation().stations().stream()
                        .mapToDouble(Measures::utilization)
                        .max()
                        .orElseThrow());
        totals.writeHighlighting(page, table::isAdvised);
        IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).breaches().isEmpty())
                .forEach(row -> page.paragraph(
                        table.name(row) + " breaks "
                                + RuleNames.limits(rows.get(row).breaches(), plan) + ".",
                        CellStyle.WARNING));
    }

    private Column share(String header, ToDoubleFunction<RuleFigures> share) {
        return table.orOverloaded(header, NumberFormats.percent(rows.stream().mapToDouble(share)), share);
    }

    private void precision() {
        rows.stream()
                .flatMap(rule -> rule.simulated().stream())
                .mapToLong(SimulatedRule::jobs)
                .min()
                .ifPresent(jobs -> note("The rules that look at the queues were simulated, each with at least "
                        + NumberText.exact(new BigDecimal(jobs, new MathContext(2, RoundingMode.DOWN))) + " "
                        + view.jobs() + ". \"Give or take\" is the 95% interval."
                        + (view.analysis().simulationCheck().isEmpty() ? " Simulate = yes makes it narrower." : "")
                        + (rows.stream().anyMatch(rule -> rule.halfWidth() > RuleSimulator.PROMISED * rule.value())
                                ? " It is wider than " + percent(RuleSimulator.PROMISED)
                                        + " of the figure where a few seconds of simulation cannot do better: near full load, and for events that are rare."
                                : "")));
    }

    private void shares() {
        List<Integer> stations = shortlist.stations();
        heading("The share of the " + view.jobs() + " that each station gets", stations.size() + 4);
        Table<Integer> shares = new Table<>(stations)
                .text("Share of", i -> plan.stations().get(i).name());
        IntStream.range(0, rows.size())
                .forEach(row -> shares.number(
                        table.name(row),
                        NumberFormats.PERCENT,
                        i -> rows.get(row).performance().rates()[i] / plan.totalArrivalRate()));
        shares.write(page);
        if (!shortlist.isAll()) {
            note(shortlist.explanation());
        }
    }
}
