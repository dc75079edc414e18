package org.queuesplit.internal.report.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.LoadLine;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.CapacityTable;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.layout.JobTypeColumns;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.RulesTable;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.AssumptionText;
import org.queuesplit.internal.report.text.CapacityText;
import org.queuesplit.internal.report.text.CheckText;
import org.queuesplit.internal.report.text.ConfidenceText;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.RecommendationText;
import org.queuesplit.internal.report.text.RuleText;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.report.text.TradeoffText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.JobType;

/** The sheet that opens first: the answer, the comparison, the charts, and what they rest on. */
final class SummarySheet extends PlanSheet {
    static final String ROLE = "Summary";

    private static final int MAX_WARNINGS = 30;

    private final PlanResult.Solved solved;
    private final InstructionText instruction;
    private final Optional<String> readingSheet;

    /** Starts the page, so that it comes before the others, whose cells its charts need. */
    SummarySheet(PlanPages pages, PlanResult.Solved solved, Optional<String> readingSheet) {
        super(pages, ROLE, InstructionText.title(solved.view()), "");
        this.solved = solved;
        this.readingSheet = readingSheet;
        instruction = new InstructionText(view);
    }

    void write(
            Map<Split, TableBlock> details,
            Optional<JobTypesSheet.Charts> typeCharts,
            Map<String, String> otherSheets,
            InputCopySheet inputs) {
        ComparisonTable comparison = new ComparisonTable(view);
        List<Column> columns = comparison.columns();
        List<Column> stations = plainUnlessAdvised(stations());
        Optional<JobTypeColumns> types = view.hasJobTypes() ? Optional.of(new JobTypeColumns(view)) : Optional.empty();
        int widest = Math.max(
                Math.max(stations.size(), columns.size()),
                types.map(each -> each.overview().columns().size()).orElse(0));
        page.columns(
                List.of(StationColumns.nameWidth(plan, comparison.size() > 5 ? 39 : 33)),
                widest - 1,
                widest > 6 ? 14.5 : 16);
        page.subtitle(LoadLine.of(solved));
        recommendation(inputs);
        page.heading(
                view.advisesShares() ? "How the splits compare" : "For comparison only: the splits, if sent at random");
        TableBlock.table(page, plainUnlessAdvised(columns), comparison.size());
        List<String> howSure = new ConfidenceText(view).sentences();
        if (view.advisesShares()) {
            section("How sure is this?", howSure);
            types.ifPresent(this::whoDoesWhat);
            split(stations);
            warnings();
            rules();
        } else {
            rules();
            section("How sure is this?", howSure);
            warnings();
            types.ifPresent(this::whoDoesWhat);
            split(stations);
        }
        typeCharts.ifPresent(charts -> page.roomForCharts(charts.rows()).accept(charts.pair()));
        if (plan.stations().size() > 1 && types.isEmpty()) {
            charts(details);
        }
        if (CapacityText.isAdjusted(plan)) {
            capacity();
        }
        page.endFirstPage();
        section("Good to know", TradeoffText.of(view));
        section("Assumptions", AssumptionText.of(view));
        List<String> checks = new ArrayList<>(CheckText.of(view));
        view.analysis().simulationCheck().ifPresent(check -> checks.add(new SimulationText(view, check).verdict()));
        section("Check of the recommended split", checks);
        WhatIReadSection.write(page, solved, "What I read");
        WhatIReadSection.linkToCorrections(page, readingSheet);
        page.heading("More in this workbook");
        otherSheets.forEach((name, purpose) -> page.link(
                page.span(List.of(PageCell.text(name, CellStyle.LINK)), PageCell.text(purpose, CellStyle.TEXT)),
                0,
                CellAddress.quoted(name) + "!A1"));
    }

    /** Always takes the same four rows, since planners' formulas refer to the table under them. */
    private void recommendation(InputCopySheet inputs) {
        RecommendationText recommendation = new RecommendationText(view);
        page.paragraph(instruction.instruction(), CellStyle.ANSWER);
        lead(recommendation.gain()
                + recommendation.idle().stream().map(sentence -> " " + sentence).collect(joining())
                + PeriodText.shown(view)
                + (view.analysis().shownPeriod().isPresent() ? " " + PeriodText.together(view) : ""));
        String aside = recommendation.aside();
        int row = page.paragraph(aside, aside.isEmpty() ? CellStyle.TEXT : CellStyle.ASIDE);
        if (aside.isEmpty()) {
            page.height(row, 2);
        }
        int count = solved.warnings().size();
        String warnings = count == 0
                ? ""
                : "Read the " + (count == 1 ? "warning" : count + " warnings") + " below before you act on this.";
        page.height(
                page.span(
                        List.of(),
                        inputs.ifChanged(
                                "The plan has changed since this was solved. Solve it again.",
                                warnings,
                                CellStyle.FLAG)),
                20);
    }

    /** Returns what a heading over the splits must add where they are not what is advised. */
    private String ifAtRandom() {
        return view.advisesShares() ? "" : ", if sent at random";
    }

    /** Highlighting a split would make it look like the advice. */
    private List<Column> plainUnlessAdvised(List<Column> columns) {
        return view.advisesShares()
                ? columns
                : columns.stream()
                        .map(column -> new Column(column.header(), column.format(), false, column.cell()))
                        .toList();
    }

    private void rules() {
        if (!view.analysis().rules().hasAChoice()) {
            return;
        }
        RulesTable table = new RulesTable(view);
        List<Column> columns = table.figures();
        heading(
                "Ways to hand out the work" + PeriodText.whose(view),
                table.rows().size() + 2);
        page.span(
                columns.stream()
                        .map(column -> column.headerCell(CellStyle.HEADER))
                        .toList(),
                PageCell.text("Needs", CellStyle.HEADER.right()));
        IntStream.range(0, table.rows().size()).forEach(row -> {
            CellStyle style = table.isAdvised(row) ? CellStyle.KEY : CellStyle.CELL;
            CellStyle ofNeeds = table.rows().get(row).breaches().isEmpty() ? style : CellStyle.WARNING;
            page.span(
                    columns.stream().map(column -> column.item(row, style)).toList(),
                    PageCell.text(table.needs(row), ofNeeds.right()));
        });
        new RuleText(view).leftOut().forEach(this::note);
    }

    private void whoDoesWhat(JobTypeColumns types) {
        JobTypeColumns.Overview overview = types.overview();
        page.heading("Who does what, in " + types.unit() + ifAtRandom());
        TableBlock.table(page, overview.columns(), overview.rows());
        if (!overview.omitted().isEmpty()) {
            note(overview.omitted());
        }
    }

    /** Has the instruction's own figures too, if that cannot name all stations. */
    private List<Column> stations() {
        List<Column> columns = new ArrayList<>(StationColumns.overview(view, true));
        if (!instruction.namesAll()) {
            List<BigDecimal> amounts = instruction.amounts();
            int decimals = amounts.get(0).scale();
            columns.add(Column.number(
                            "To send",
                            NumberFormats.WHOLE + (decimals == 0 ? "" : "." + "0".repeat(decimals)),
                            row -> (row < amounts.size()
                                            ? amounts.get(row)
                                            : amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                                    .doubleValue())
                    .key());
        }
        return columns;
    }

    private void split(List<Column> columns) {
        List<Integer> shown = shortlist.stations();
        heading("Where the " + view.jobs() + " go" + ifAtRandom(), view.hasJobTypes() ? shown.size() + 4 : 5);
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
        if (plan.jobTypes().stream().anyMatch(JobType::hasOwnTimes)) {
            note("These are at each station's own speed. Job types with times of their own change what it can finish.");
        }
    }

    private void warnings() {
        if (solved.warnings().isEmpty()) {
            return;
        }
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
        WhatIReadSection.linkToCorrections(
                page,
                readingSheet.filter(name -> solved.read().questions().stream()
                        .anyMatch(question -> !question.doubt().isEmpty())));
    }

    private void section(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            page.heading(heading);
            sentences.forEach(sentence -> page.paragraph(sentence, CellStyle.TEXT));
        }
    }

    private void charts(Map<Split, TableBlock> details) {
        Chart.Axis jobs =
                Chart.Axis.fromZero(EnglishText.capitalize(view.jobs()) + " per " + plan.timeUnit(), "General");
        Chart.Axis wait =
                Chart.Axis.fromZero("Mean wait (" + view.units().queue().plural() + ")", "General");
        Chart outcome = splits.losesJobs()
                ? byStation(
                        "Jobs lost",
                        Chart.Axis.fromZero("Share of its arrivals", NumberFormats.PERCENT),
                        details,
                        DetailsSheet.lostColumn(view))
                : byStation("Time in queue", wait, details, DetailsSheet.WAIT);
        page.roomForCharts(chartRows())
                .accept(List.of(byStation("Arrivals", jobs, details, DetailsSheet.ARRIVALS), outcome));
    }

    private Chart byStation(String what, Chart.Axis axis, Map<Split, TableBlock> details, int column) {
        List<Chart.Series> series = Stream.of(splits.before(), Split.RECOMMENDED)
                .map(split -> {
                    TableBlock block = requireNonNull(details.get(split));
                    return new Chart.Series(
                            PlanText.label(split),
                            ChartColours.of(split),
                            block.column(DetailsSheet.STATION),
                            block.column(column));
                })
                .toList();
        return stationChart(what + " by station", what + " at each station, before and after.", axis, series);
    }
}
