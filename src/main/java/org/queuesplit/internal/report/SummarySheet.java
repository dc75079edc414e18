package org.queuesplit.internal.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.text.Words.quote;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.Phrases;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.input.Place;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.present.Colours;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.present.Shortlist;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.workbook.OwnSheets;
import org.queuesplit.model.Measure;

/** The sheet that opens first: the answer, the comparison, the charts, and what they rest on. */
final class SummarySheet {
    static final String ROLE = "Summary";

    private static final int MOST_WARNINGS = 30;

    private final Page page;
    private final Outcome.Solved solved;
    private final Solution solution;
    private final Shortlist shortlist;

    /** Starts the page, so that it comes before the others, whose cells its charts need. */
    SummarySheet(Pages pages, Outcome.Solved solved) {
        this.solved = solved;
        solution = solved.solution();
        shortlist = Shortlist.of(solution);
        page = pages.start(
                ROLE,
                "The best split of "
                        + Phrases.jobs(solution.plan(), solution.plan().totalArrivalRate()),
                "");
    }

    void write(Map<Split, Block> details, Map<String, String> otherSheets) {
        Comparison comparison = new Comparison(solution);
        List<Column> columns = comparison.columns();
        page.columns(
                List.of(StationColumns.nameWidth(solution.plan(), comparison.size() > 5 ? 39 : 33)),
                Math.max(5, columns.size() - 1),
                columns.size() > 6 ? 14.5 : 16);
        int flag = answer();
        page.heading("How the splits compare");
        Block totals = Block.table(page, columns, comparison.size());
        split();
        if (!solved.warnings().isEmpty()) {
            page.link(flag, 0, OwnSheets.quoted(page.name()) + "!A" + (page.nextRow() + 1));
            warnings();
        }
        charts(details, totals);
        section("Good to know", Explanations.tradeoffs(solution, solved.study().tradeoffs()));
        section("Assumptions", Explanations.assumptions(solution));
        section(
                "Check of the recommended split",
                Stream.concat(
                                Explanations.check(solution).stream(),
                                solved
                                        .study()
                                        .trial()
                                        .map(trial -> new Verdict(solved.study(), trial).finding())
                                        .stream())
                        .toList());
        page.heading("More in this workbook");
        otherSheets.forEach((name, purpose) -> page.link(
                page.span(List.of(Item.text(name, Look.LINK)), Item.text(purpose, Look.TEXT)),
                0,
                OwnSheets.quoted(name) + "!A1"));
    }

    /** Always takes the same rows, and returns the last, which points to the warnings. */
    private int answer() {
        Answer answer = new Answer(solution);
        page.paragraph(answer.action(), Look.ANSWER);
        page.paragraph(
                answer.gain()
                        + answer.idle().stream().map(sentence -> " " + sentence).collect(joining()),
                Look.LEAD);
        page.paragraph(RotaWords.line(solved.study()), Look.ASIDE);
        if (solved.warnings().isEmpty()) {
            page.height(page.nextRow(), 2);
            return page.paragraph("", Look.TEXT);
        }
        return page.paragraph(
                "Read the "
                        + (solved.warnings().size() == 1
                                ? "warning"
                                : solved.warnings().size() + " warnings") + " below before you act on this.",
                Look.WARNING);
    }

    private void split() {
        StationColumns best = new StationColumns(solution, Split.RECOMMENDED);
        List<Column> columns = List.of(
                best.names(),
                new StationColumns(solution, solution.before())
                        .arrivals(solution.before().label()),
                best.arrivals("Recommended").key(),
                best.share("Share").key(),
                best.change(),
                best.utilization("Utilization"));
        page.heading("Where the jobs go");
        Block.table(
                page,
                StationColumns.only(columns, shortlist.stations()),
                shortlist.stations().size());
        Block.total(page, columns, shortlist.outOf());
        if (!shortlist.isAll()) {
            page.paragraph(
                    shortlist.explanation() + " The charts show the same ones. Sheet " + quote(solved.sheet())
                            + " has them all, beside your table.",
                    Look.NOTE);
        }
    }

    private void warnings() {
        page.heading("Warnings");
        for (Remark warning : solved.warnings().stream().limit(MOST_WARNINGS).toList()) {
            Place place = warning.place();
            if (place == null) {
                page.paragraph(warning.message(), Look.WARNING);
            } else {
                // LibreOffice does not wrap a link's text, so the link has a cell of its own.
                page.link(
                        page.span(
                                List.of(Item.text(place.toString(), Look.WARNING)),
                                Item.text(warning.message(), Look.WARNING)),
                        0,
                        place.toString());
            }
        }
        if (solved.warnings().size() > MOST_WARNINGS) {
            page.paragraph(
                    "The first " + MOST_WARNINGS + " are shown. Correct them and solve again to see the others.",
                    Look.NOTE);
        }
    }

    private void section(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            page.heading(heading);
            sentences.forEach(sentence -> page.paragraph(sentence, Look.TEXT));
        }
    }

    private void charts(Map<Split, Block> details, Block totals) {
        Scales scales = Scales.of(solution);

        page.roomForCharts(shortlist.chartRows())
                .accept(List.of(
                        byStation(
                                "Arrivals",
                                Chart.Axis.fromZero(
                                        "Jobs per " + solution.plan().timeUnit(), "General"),
                                details,
                                DetailsSheet.ARRIVALS),
                        byStation(
                                "Utilization",
                                new Chart.Axis(
                                        "Share of time busy",
                                        Formats.WHOLE_PERCENT,
                                        0,
                                        solution.get(solution.before()).isOverloaded() ? Double.NaN : 1),
                                details,
                                DetailsSheet.UTILIZATION)));
        Block measures = new Block(page, totals.firstRow(), Measure.values().length);
        page.roomForCharts(shortlist.chartRows())
                .accept(List.of(
                        byStation(
                                "Time in queue",
                                Chart.Axis.fromZero(
                                        "Mean wait (" + scales.queue().plural() + ")", "General"),
                                details,
                                DetailsSheet.WAIT),
                        new Chart(
                                Chart.Type.COLUMNS,
                                "Improvement on the proportional split",
                                "By how much the recommended split lowers each of the four queue measures.",
                                Chart.Axis.of("Measure"),
                                improvementAxis(),
                                List.of(new Chart.Series(
                                        Split.RECOMMENDED.label(),
                                        Colours.of(Split.RECOMMENDED),
                                        measures.column(0),
                                        measures.column(Comparison.IMPROVEMENT))))));
    }

    private Chart.Axis improvementAxis() {
        DoubleSummaryStatistics gains = Arrays.stream(Measure.values())
                .mapToDouble(measure -> solution.improvement(measure, Split.PROPORTIONAL, Split.RECOMMENDED))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Chart.Axis(
                "Improvement (%)",
                Math.max(gains.getMax(), -gains.getMin()) < 0.1 ? Formats.PERCENT : Formats.WHOLE_PERCENT,
                gains.getMin() < 0 ? Double.NaN : 0,
                gains.getMax() < 0 ? 0 : Double.NaN);
    }

    private Chart byStation(String what, Chart.Axis axis, Map<Split, Block> details, int column) {
        List<Chart.Series> series = Stream.of(Split.PROPORTIONAL, Split.CURRENT, Split.RECOMMENDED)
                .filter(solution::has)
                .map(split -> {
                    Block block = requireNonNull(details.get(split));
                    return new Chart.Series(
                            split.label(), Colours.of(split), block.column(DetailsSheet.STATION), block.column(column));
                })
                .toList();
        return new Chart(
                shortlist.chartType(),
                what + " by station",
                what + " at each station under each split.",
                Chart.Axis.of(shortlist.axis()),
                axis,
                series);
    }
}
