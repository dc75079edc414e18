package org.queuesplit.internal.report.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.CapacityTable;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.CapacityText;
import org.queuesplit.internal.report.text.ExplanationText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.RecommendationText;
import org.queuesplit.internal.report.text.RotationText;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** The sheet that opens first: the answer, the comparison, the charts, and what they rest on. */
final class SummarySheet extends PlanSheet {
    static final String ROLE = "Summary";

    private static final int MAX_WARNINGS = 30;

    private final PlanResult.Solved solved;

    /** Starts the page, so that it comes before the others, whose cells its charts need. */
    SummarySheet(PlanPages pages, PlanResult.Solved solved) {
        super(
                pages,
                ROLE,
                "The best split of "
                        + PlanText.jobs(solved.plan(), solved.plan().totalArrivalRate())
                        + solved.view()
                                .analysis()
                                .shownPeriod()
                                .map(period -> ", at " + EnglishText.brief(period.name()))
                                .orElse(""),
                "");
        this.solved = solved;
    }

    void write(Map<Split, TableBlock> details, Map<String, String> otherSheets) {
        ComparisonTable comparison = new ComparisonTable(view);
        List<Column> columns = comparison.columns();
        page.columns(
                List.of(StationColumns.nameWidth(plan, comparison.size() > 5 ? 39 : 33)),
                Math.max(splits.losesJobs() ? 6 : 5, columns.size() - 1),
                columns.size() > 6 || splits.losesJobs() ? 14.5 : 16);
        int flag = recommendation();
        page.heading("How the splits compare");
        TableBlock totals = TableBlock.table(page, columns, comparison.size());
        split();
        if (CapacityText.isAdjusted(plan)) {
            capacity();
        }
        if (!solved.warnings().isEmpty()) {
            page.link(flag, 0, CellAddress.quoted(page.name()) + "!A" + (page.nextRow() + 1));
            warnings();
        }
        charts(details, totals);
        section("Good to know", ExplanationText.tradeoffs(view));
        section("Assumptions", ExplanationText.assumptions(splits));
        List<String> checks = new ArrayList<>(ExplanationText.check(view));
        view.analysis().simulationCheck().ifPresent(check -> checks.add(new SimulationText(splits, check).verdict()));
        section("Check of the recommended split", checks);
        WhatIReadSection.write(page, solved.read(), "What I read");
        page.heading("More in this workbook");
        otherSheets.forEach((name, purpose) -> page.link(
                page.span(List.of(PageCell.text(name, CellStyle.LINK)), PageCell.text(purpose, CellStyle.TEXT)),
                0,
                CellAddress.quoted(name) + "!A1"));
    }

    /** Always takes the same rows, and returns the last, which points to the warnings. */
    private int recommendation() {
        RecommendationText recommendation = new RecommendationText(view);
        page.paragraph(PeriodText.before(view) + recommendation.action(), CellStyle.ANSWER);
        lead(recommendation.gain()
                + recommendation.idle().stream().map(sentence -> " " + sentence).collect(joining())
                + PeriodText.shown(view)
                + (view.analysis().shownPeriod().isPresent() ? " " + PeriodText.together(view) : ""));
        page.paragraph(new RotationText(view).line(), CellStyle.ASIDE);
        if (solved.warnings().isEmpty()) {
            page.height(page.nextRow(), 2);
            return page.paragraph("", CellStyle.TEXT);
        }
        int count = solved.warnings().size();
        String warnings = count == 1 ? "warning" : count + " warnings";
        return page.paragraph("Read the " + warnings + " below before you act on this.", CellStyle.WARNING);
    }

    private void split() {
        List<Column> columns = StationColumns.overview(view, true);
        page.heading("Where the jobs go");
        List<Integer> shown = shortlist.stations();
        TableBlock.table(page, StationColumns.only(columns, shown), shown.size());
        TableBlock.total(page, columns, shortlist.outOf());
        if (!shortlist.isAll()) {
            note(shortlist.explanation() + " The charts show the same ones. Sheet " + quote(solved.sheet())
                    + " has them all, beside your table.");
        }
    }

    private void capacity() {
        heading(
                "Capacity on paper, and after " + CapacityText.inputs(plan),
                shortlist.stations().size() + 4);
        List<Column> columns = new CapacityTable(view).all();
        TableBlock.table(
                page,
                StationColumns.only(columns, shortlist.stations()),
                shortlist.stations().size());
        TableBlock.total(page, columns, shortlist.outOf());
    }

    private void warnings() {
        page.heading("Warnings");
        for (Message warning : solved.warnings().stream().limit(MAX_WARNINGS).toList()) {
            CellAddress place = warning.address();
            if (place == null) {
                page.paragraph(warning.text(), CellStyle.WARNING);
            } else {
                // LibreOffice does not wrap a link's text, so the link has a cell of its own.
                page.link(
                        page.span(
                                List.of(PageCell.text(place.toString(), CellStyle.WARNING)),
                                PageCell.text(warning.text(), CellStyle.WARNING)),
                        0,
                        place.toString());
            }
        }
        if (solved.warnings().size() > MAX_WARNINGS) {
            note("The first " + MAX_WARNINGS + " are shown. Correct them and solve again to see the others.");
        }
    }

    private void section(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            page.heading(heading);
            sentences.forEach(sentence -> page.paragraph(sentence, CellStyle.TEXT));
        }
    }

    private void charts(Map<Split, TableBlock> details, TableBlock totals) {
        Chart.Axis jobs = Chart.Axis.fromZero("Jobs per " + plan.timeUnit(), "General");
        double full = splits.get(splits.before()).isOverloaded() ? Double.NaN : 1;
        Chart.Axis busy = new Chart.Axis("Share of time busy", NumberFormats.WHOLE_PERCENT, 0, full);
        Chart.Axis wait =
                Chart.Axis.fromZero("Mean wait (" + view.units().queue().plural() + ")", "General");
        TableBlock measures = new TableBlock(page, totals.firstRow(), Measure.values().length);
        Chart improvement = new Chart(
                Chart.Type.COLUMNS,
                "Improvement on the proportional split",
                "By how much the recommended split lowers each of the four queue measures.",
                Chart.Axis.of("Measure"),
                improvementAxis(),
                series(measures, ComparisonTable.IMPROVEMENT, List.of(Split.RECOMMENDED)));
        Chart arrivals = byStation("Arrivals", jobs, details, DetailsSheet.ARRIVALS);
        Chart utilization = byStation("Utilization", busy, details, DetailsSheet.UTILIZATION);
        Chart waits = byStation("Time in queue", wait, details, DetailsSheet.WAIT);
        page.roomForCharts(chartRows()).accept(List.of(arrivals, utilization));
        Chart last = splits.losesJobs()
                ? byStation(
                        "Jobs lost",
                        Chart.Axis.fromZero("Share of its arrivals", NumberFormats.PERCENT),
                        details,
                        DetailsSheet.lostColumn(view))
                : improvement;
        page.roomForCharts(chartRows()).accept(List.of(waits, last));
    }

    private Chart.Axis improvementAxis() {
        DoubleSummaryStatistics gains = Arrays.stream(Measure.values())
                .mapToDouble(measure ->
                        Improvement.shown(splits.improvement(measure, Split.PROPORTIONAL, Split.RECOMMENDED)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Chart.Axis(
                "Improvement (%)",
                Math.max(gains.getMax(), -gains.getMin()) < 0.1 ? NumberFormats.PERCENT : NumberFormats.WHOLE_PERCENT,
                gains.getMin() < 0 ? Double.NaN : 0,
                gains.getMax() < 0 ? 0 : Double.NaN);
    }

    private Chart byStation(String what, Chart.Axis axis, Map<Split, TableBlock> details, int column) {
        List<Chart.Series> series = compared().stream()
                .map(split -> {
                    TableBlock block = requireNonNull(details.get(split));
                    return new Chart.Series(
                            PlanText.label(split),
                            ChartColours.of(split),
                            block.column(DetailsSheet.STATION),
                            block.column(column));
                })
                .toList();
        return stationChart(what + " by station", what + " at each station under each split.", axis, series);
    }
}
