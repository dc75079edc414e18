package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.internal.engine.statistics.Histogram;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.plan.ObservationsReader;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** What the logged service times say, how sure that is, and which distribution they follow. */
final class ServiceTimesSheet extends PlanSheet {
    private static final int MAX_HISTOGRAMS = 12;
    private static final double CONFIDENCE = 0.95;

    private final List<ObservationsReader.Logged> logged;

    ServiceTimesSheet(PlanPages pages, List<ObservationsReader.Logged> logged) {
        super(
                pages,
                "Service times",
                "What the logged times say",
                "Each station's rate and k from your Observations sheet, with their uncertainty and a histogram.");
        this.logged = logged;
    }

    void write() {
        layOut(22, 8, 12.5);
        lead(
                "Where your table leaves a rate or a k empty, it comes from these times. A typed value always goes first. \"From\" and \"to\" give a 95% range; more times narrow it.");
        page.heading("Service rate and k");
        int rows = logged.size();
        String rates = NumberFormats.fitting(
                logged.stream().mapToDouble(each -> 1 / each.times().mean()));
        table(
                List.of(
                        Column.text("Station", this::name),
                        Column.number(
                                "Times logged",
                                NumberFormats.WHOLE,
                                row -> times(row).size()),
                        Column.number(
                                        perUnit("Rate"),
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
        note(
                "A p-value under 0.05 means that the times do not fit. The mean wait of one server needs only the rate and k, whatever the distribution; teams, late shares and the simulation depend on it a little. A test needs about 20 times.");
        List<Optional<ChiSquareFit>> fits = logged.stream()
                .map(each -> view.analysis().fitsAt(each.station()))
                .flatMap(each -> Stream.of(each.exponential(), each.gamma()))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Station", row -> name(row / 2)),
                Column.text("Distribution", row -> row % 2 == 0 ? "exponential" : "gamma")));
        columns.addAll(FitColumns.of("Chi-square", fits::get));
        table(columns, fits.size());
        List<Integer> varied = IntStream.range(0, rows)
                .filter(row -> times(row).k() > 1e-12)
                .boxed()
                .toList();
        varied.stream().limit(MAX_HISTOGRAMS).forEach(this::histogram);
        if (varied.size() > MAX_HISTOGRAMS) {
            note("Histograms are drawn for the first " + MAX_HISTOGRAMS + " stations.");
        }
    }

    private void histogram(int index) {
        Sample times = times(index);
        TimeScale scale = TimeScale.readable(plan, times.mean());
        Histogram histogram = Histogram.of(times, scale.factor());
        page.keepTogether(18);
        page.heading("Times at " + EnglishText.brief(name(index)));
        String unit = "Service time (" + scale.plural() + ")";
        TableBlock block = table(
                List.of(
                        Column.text(
                                unit,
                                row -> figure(scale.of(histogram.from(row)), 6)
                                        + (row == histogram.classes() - 1
                                                ? " or more"
                                                : " to " + figure(scale.of(histogram.from(row + 1)), 6))),
                        Column.number("Logged", NumberFormats.WHOLE, histogram::count)
                                .key(),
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
                        "Histogram of " + EnglishText.brief(name(index)),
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
