package org.queuesplit.internal.report.brief;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.report.LoadLine;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.layout.JobTypeColumns;
import org.queuesplit.internal.report.layout.RulesTable;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ConfidenceText;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.RecommendationText;
import org.queuesplit.internal.report.text.ReplayText;
import org.queuesplit.internal.report.text.RuleText;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.report.text.StationShortlist;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.PageCell;

/**
 * A solved plan in brief, for the console and for mail.
 *
 * @param check the line by which to check what was read; empty for a fit
 * @param tables each a header row and the rows under it, with text in the first column and figures in the others
 */
public record BriefReport(String check, List<String> sentences, List<List<List<String>>> tables, String footnote) {
    public static BriefReport of(PlanResult.Solved solved) {
        PlanView view = solved.view();
        PlanSplits splits = view.splits();
        RecommendationText recommendation = new RecommendationText(view);
        List<String> sentences = new ArrayList<>(
                List.of(new InstructionText(view).instruction(), recommendation.gain() + PeriodText.shown(view)));
        sentences.addAll(recommendation.idle());
        Optional.of(recommendation.aside()).filter(line -> !line.isEmpty()).ifPresent(sentences::add);
        RuleComparison rules = view.analysis().rules();
        if (rules.hasAChoice()) {
            sentences.addAll(new RuleText(view).leftOut());
        }
        sentences.addAll(new ConfidenceText(view).sentences());
        view.analysis()
                .simulationCheck()
                .map(simulationCheck -> new SimulationText(view, simulationCheck))
                .ifPresent(text -> sentences.addAll(List.of(text.verdict(), text.method())));
        view.analysis()
                .replay()
                .filter(Replay::reproduces)
                .ifPresent(replay -> sentences.add(new ReplayText(view, replay).check()));
        if (new AllPeriods(view.analysis().periods()).hasSplits()) {
            sentences.add(PeriodText.together(view));
        }
        StationShortlist shortlist = view.shortlist();
        List<Integer> shown = shortlist.stations();
        List<Column> stations = StationColumns.only(StationColumns.overview(view, false), shown);
        ComparisonTable comparison = new ComparisonTable(view);
        String approximate =
                splits.isApproximate() ? " Some of these figures are approximate; the Summary says which." : "";
        Optional<JobTypeColumns.Overview> types =
                view.hasJobTypes() ? Optional.of(new JobTypeColumns(view).overview()) : Optional.empty();
        List<List<List<String>>> tables = new ArrayList<>();
        types.ifPresent(each -> tables.add(table(each.columns(), each.rows())));
        tables.add(table(stations, shown.size()));
        tables.add(table(comparison.columns().subList(0, splits.has(Split.CURRENT) ? 5 : 4), comparison.size()));
        if (rules.hasAChoice()) {
            RulesTable ways = new RulesTable(view);
            tables.add(
                    view.advisesShares() ? tables.size() : 0,
                    table(ways.brief(), ways.rows().size()));
        }
        return new BriefReport(
                LoadLine.of(solved),
                sentences,
                tables,
                ((view.advisesShares()
                                        ? ""
                                        : "The tables after the first are for " + view.jobs()
                                                + " that are sent at random. ")
                                + (types.map(JobTypeColumns.Overview::omitted).orElse("") + " "
                                                + (shortlist.isAll() ? "" : shortlist.explanation()))
                                        .strip()
                                + approximate)
                        .strip());
    }

    private static List<List<String>> table(List<Column> columns, int rows) {
        List<List<String>> table = new ArrayList<>(List.of(columns.stream()
                .map(column -> EnglishText.oneLine(column.header()))
                .toList()));
        IntStream.range(0, rows)
                .forEach(row -> table.add(columns.stream()
                        .map(column -> shown(column.item(row, CellStyle.CELL)))
                        .toList()));
        return table;
    }

    private static String shown(PageCell cell) {
        if (cell.text() != null || Double.isNaN(cell.number())) {
            return EnglishText.brief(Objects.requireNonNullElse(cell.text(), ""));
        }
        return new DecimalFormat(
                        cell.style().format().replace("E+", "E").replace("\"", ""),
                        DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(cell.number());
    }

    /** Returns it as lines of plain text. */
    public List<String> lines() {
        List<String> lines =
                new ArrayList<>(sentences.stream().map(EnglishText::oneLine).toList());
        if (!check.isEmpty()) {
            lines.add(0, EnglishText.oneLine(check));
        }
        for (List<List<String>> table : tables) {
            int[] widths = IntStream.range(0, table.get(0).size())
                    .map(column -> table.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElse(0))
                    .toArray();
            lines.add("");
            table.forEach(row -> lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> {
                        String padding =
                                " ".repeat(widths[column] - row.get(column).length());
                        return column == 0 ? row.get(column) + padding : padding + row.get(column);
                    })
                    .collect(joining("  ", "  ", ""))
                    .stripTrailing()));
        }
        if (!footnote.isEmpty()) {
            lines.addAll(List.of("", footnote));
        }
        return lines;
    }
}
