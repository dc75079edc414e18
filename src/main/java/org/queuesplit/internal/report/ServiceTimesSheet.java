package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.Observations;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.statistics.Fit;
import org.queuesplit.internal.statistics.GammaTimes;
import org.queuesplit.internal.statistics.Histogram;
import org.queuesplit.internal.statistics.Sample;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.internal.text.Words;
import org.queuesplit.model.Plan;

/** What the logged service times say, how sure that is, and which distribution they follow. */
final class ServiceTimesSheet {
    private static final int MOST_HISTOGRAMS = 12;
    private static final double CONFIDENCE = 0.95;

    private final Page page;
    private final Plan plan;
    private final List<Observations.Logged> logged;

    ServiceTimesSheet(Pages pages, Outcome.Solved solved) {
        plan = solved.plan();
        logged = solved.request().logged();
        page = pages.start(
                "Service times",
                "What the logged times say",
                "Each station's rate and k from your Observations sheet, with their uncertainty and a histogram.");
    }

    void write() {
        page.columns(List.of(StationColumns.nameWidth(plan, 22)), 8, 12.5).freezeTop(1);
        page.paragraph(
                "Where your table leaves a rate or a k empty, it comes from these times. A typed value always goes first. \"From\" and \"to\" give a 95% range; more times narrow it.",
                Look.LEAD);
        page.heading("Service rate and k");
        int rows = logged.size();
        String rates = Formats.fitting(
                logged.stream().mapToDouble(each -> 1 / each.times().mean()));
        Block.table(
                page,
                List.of(
                        Column.text("Station", this::name),
                        Column.number(
                                "Times logged", Formats.WHOLE, row -> times(row).size()),
                        Column.number(
                                        "Rate (per " + plan.timeUnit() + ")",
                                        rates,
                                        row -> 1 / times(row).mean())
                                .key(),
                        Column.number(
                                "from",
                                rates,
                                row -> times(row).rate(CONFIDENCE).low()),
                        Column.number(
                                "to", rates, row -> times(row).rate(CONFIDENCE).high()),
                        Column.number("k", "0.00", row -> times(row).k()).key(),
                        Column.number(
                                "from", "0.00", row -> times(row).k(CONFIDENCE).low()),
                        Column.number(
                                "to", "0.00", row -> times(row).k(CONFIDENCE).high()),
                        Column.aligned(
                                "Used in the plan",
                                row -> logged.get(row).givesRate()
                                        ? (logged.get(row).givesK() ? "rate and k" : "rate")
                                        : logged.get(row).givesK() ? "k" : "neither")),
                rows);
        page.heading("Which distribution fits?");
        page.paragraph(
                "A p-value under 0.05 means that the times do not fit. The mean wait of one server needs only the rate and k, whatever the distribution; teams, late shares and the simulation depend on it a little. A test needs about 20 times.",
                Look.NOTE);
        List<Optional<Fit>> fits = logged.stream()
                .flatMap(each -> Stream.of(Fit.toExponential(each.times()), Fit.toGamma(each.times())))
                .toList();
        Block.table(
                page,
                Stream.concat(
                                Stream.of(
                                        Column.text("Station", row -> name(row / 2)),
                                        Column.text("Distribution", row -> row % 2 == 0 ? "exponential" : "gamma")),
                                FitColumns.of("Chi-square", fits::get).stream())
                        .toList(),
                fits.size());
        List<Integer> varied = IntStream.range(0, rows)
                .filter(row -> times(row).k() > 1e-12)
                .boxed()
                .toList();
        varied.stream().limit(MOST_HISTOGRAMS).forEach(this::histogram);
        if (varied.size() > MOST_HISTOGRAMS) {
            page.paragraph("Histograms are drawn for the first " + MOST_HISTOGRAMS + " stations.", Look.NOTE);
        }
    }

    private void histogram(int index) {
        Sample times = times(index);
        TimeScale scale = TimeScale.readable(plan, times.mean());
        Histogram histogram = Histogram.of(times, scale.factor());
        page.keepTogether(18);
        page.heading("Times at " + Words.brief(name(index)));
        String unit = "Service time (" + scale.plural() + ")";
        Block block = Block.table(
                page,
                List.of(
                        Column.text(
                                unit,
                                row -> figure(scale.of(histogram.from(row)), 6)
                                        + (row == histogram.classes() - 1
                                                ? " or more"
                                                : " to " + figure(scale.of(histogram.from(row + 1)), 6))),
                        Column.number("Logged", Formats.WHOLE, histogram::count).key(),
                        Column.number(
                                "Exponential", "0.0", row -> histogram.expected(row, new GammaTimes(times.mean(), 1))),
                        Column.number(
                                "Gamma",
                                "0.0",
                                row -> histogram.expected(row, new GammaTimes(times.mean(), times.gammaK())))),
                histogram.classes());
        List<String> series = List.of("Logged", "Exponential", "Gamma");
        page.chartBeside(
                block.firstRow() - 1,
                16,
                4,
                new Chart(
                        Chart.Type.COLUMNS,
                        "Histogram of " + Words.brief(name(index)),
                        "How many logged times fall in each class, and how many each distribution expects.",
                        Chart.Axis.of(unit),
                        Chart.Axis.fromZero("Jobs", "General"),
                        IntStream.range(0, series.size())
                                .mapToObj(i -> new Chart.Series(
                                        series.get(i),
                                        List.of(0x332288, 0xDDCC77, 0x88CCEE).get(i),
                                        block.column(0),
                                        block.column(1 + i)))
                                .toList()));
    }

    private Sample times(int row) {
        return logged.get(row).times();
    }

    private String name(int row) {
        return plan.stations().get(logged.get(row).station()).name();
    }
}
