package org.queuesplit.internal.report;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.text.Figures.percent;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.present.Shortlist;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.text.Words;

/**
 * A solved plan in brief, for the console and for mail.
 *
 * @param tables each a header row and the rows under it, with text in the first column and figures in the others
 */
public record Digest(List<String> sentences, List<List<List<String>>> tables, String footnote) {
    public static Digest of(Outcome.Solved solved) {
        Solution solution = solved.solution();
        Answer answer = new Answer(solution);
        List<String> sentences = new ArrayList<>(List.of(answer.action(), answer.gain()));
        sentences.addAll(answer.idle());
        sentences.add(RotaWords.line(solved.study()));
        solved.study()
                .trial()
                .map(trial -> new Verdict(solved.study(), trial))
                .ifPresent(verdict -> sentences.addAll(List.of(verdict.finding(), verdict.method())));
        Shortlist shortlist = Shortlist.of(solution);
        StationColumns best = new StationColumns(solution, Split.RECOMMENDED);
        List<Column> stations = List.of(
                best.names(),
                new StationColumns(solution, solution.before())
                        .arrivals(solution.before().label()),
                best.arrivals("Recommended"),
                best.share("Share"),
                best.utilization("Utilization"));
        Comparison comparison = new Comparison(solution);
        return new Digest(
                sentences,
                List.of(
                        table(
                                StationColumns.only(stations, shortlist.stations()),
                                shortlist.stations().size()),
                        table(comparison.columns().subList(0, solution.has(Split.CURRENT) ? 5 : 4), comparison.size())),
                ((shortlist.isAll() ? "" : shortlist.explanation())
                                + (solution.isApproximate()
                                        ? " Some of these figures are approximate; the Summary says which."
                                        : ""))
                        .strip());
    }

    /** Returns a file's outcome in a few words, for a subject or a log. */
    public static String headline(List<Outcome> outcomes) {
        List<String> parts = outcomes.stream()
                .map(outcome -> (outcomes.size() > 1 ? outcome.sheet() + " " : "") + headline(outcome))
                .toList();
        return parts.size() <= 3
                ? String.join("; ", parts)
                : outcomes.stream().filter(Outcome.Solved.class::isInstance).count() + " of " + parts.size()
                        + " plans solved";
    }

    private static String headline(Outcome outcome) {
        if (outcome instanceof Outcome.Solved solved) {
            double gain = solved.solution().gain(Split.PROPORTIONAL, Split.RECOMMENDED);
            return "solved"
                    + (!(Math.abs(gain) >= 0.0005)
                            ? ""
                            : ", " + solved.plan().objective().label().toLowerCase(Locale.ROOT)
                                    + (gain < 0 ? " up " : " down ") + percent(Math.abs(gain)))
                    + (solved.warnings().isEmpty()
                            ? ""
                            : ", " + Words.count(solved.warnings().size(), "warning"));
        }
        return outcome instanceof Outcome.Refused refused
                ? "refused, " + Words.count(refused.problems().size(), "problem")
                : "failed";
    }

    private static List<List<String>> table(List<Column> columns, int rows) {
        List<List<String>> table = new ArrayList<>(List.of(
                columns.stream().map(column -> Words.oneLine(column.header())).toList()));
        IntStream.range(0, rows)
                .forEach(row -> table.add(columns.stream()
                        .map(column -> shown(column.item(row, Look.CELL)))
                        .toList()));
        return table;
    }

    private static String shown(Item item) {
        if (item.text() != null || Double.isNaN(item.number())) {
            return Words.brief(Objects.requireNonNullElse(item.text(), ""));
        }
        return new DecimalFormat(item.look().format().replace("E+", "E"), DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(item.number());
    }

    /** Returns it as lines of plain text. */
    public List<String> lines() {
        List<String> lines =
                new ArrayList<>(sentences.stream().map(Words::oneLine).toList());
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
