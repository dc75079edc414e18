package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.internal.engine.statistics.Histogram;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.read.ObservationsReader.Logged;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** What the logged service times say, how sure that is, and which distribution they follow. */
final class ServiceTimesSheet extends PlanSheet {
    private static final int MAX_HISTOGRAMS = 12;
    private static final double CONFIDENCE = 0.95;

    private final List<Logged> logged;

    ServiceTimesSheet(PlanPages pages, List<Logged> logged) {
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
        Table<Logged> table = new Table<>(logged)
                .text("Station", this::name)
                .number("Times logged", NumberFormats.WHOLE, row -> row.times().size())
                .fitted(perUnit("Rate"), row -> 1 / row.times().mean());
        span(table.key(), row -> row.times().rate(CONFIDENCE));
        span(
                table.number("k", "0.00", row -> row.times().k()).key(),
                row -> row.times().k(CONFIDENCE));
        table.aligned("Used in the plan", ServiceTimesSheet::used).write(page);
        page.heading("Which distribution fits?");
        note(
                "A p-value under 0.05 means that the times do not fit. The mean wait of one server needs only the rate and k, whatever the distribution; teams, late shares and the simulation depend on it a little. A test needs about 20 times.");
        List<Optional<ChiSquareFit>> fits = logged.stream()
                .map(each -> view.analysis().fitsAt(each.station()))
                .flatMap(each -> Stream.of(each.exponential(), each.gamma()))
                .toList();
        Table.numbered(fits.size())
                .text("Station", row -> name(logged.get(row / 2)))
                .text("Distribution", row -> row % 2 == 0 ? "exponential" : "gamma")
                .test("Chi-square", fits::get)
                .write(page);
        List<Logged> varied =
                logged.stream().filter(each -> each.times().k() > 1e-12).toList();
        varied.stream().limit(MAX_HISTOGRAMS).forEach(this::histogram);
        if (varied.size() > MAX_HISTOGRAMS) {
            note("Histograms are drawn for the first " + MAX_HISTOGRAMS + " stations.");
        }
    }

    /** Adds the interval of the table's last column. */
    private static void span(Table<Logged> table, Function<Logged, Sample.Span> span) {
        table.number("from", table.lastFormat(), row -> span.apply(row).low());
        table.number("to", table.lastFormat(), row -> span.apply(row).high());
    }

    private static String used(Logged row) {
        return row.givesRate() ? (row.givesK() ? "rate and k" : "rate") : row.givesK() ? "k" : "neither";
    }

    private void histogram(Logged station) {
        Sample times = station.times();
        TimeScale scale = TimeScale.readable(plan, times.mean());
        Histogram histogram = Histogram.of(times, scale.factor());
        String name = EnglishText.brief(name(station));
        heading("Times at " + name, 18);
        String unit = "Service time (" + scale.plural() + ")";
        IntFunction<String> edge = row -> figure(scale.of(histogram.from(row)), 6);
        int last = histogram.classes() - 1;
        TableBlock block = Table.numbered(histogram.classes())
                .text(unit, row -> edge.apply(row) + (row == last ? " or more" : " to " + edge.apply(row + 1)))
                .number("Logged", NumberFormats.WHOLE, histogram::count)
                .key()
                .number("Exponential", "0.0", row -> histogram.expected(row, new GammaTimes(times.mean(), 1)))
                .number("Gamma", "0.0", row -> histogram.expected(row, new GammaTimes(times.mean(), times.gammaK())))
                .write(page);
        Chart chart = new Chart(
                Chart.Type.COLUMNS,
                "Histogram of " + name,
                "How many logged times fall in each class, and how many each distribution expects.",
                Chart.Axis.of(unit),
                Chart.Axis.fromZero("Jobs", "General"),
                series(block, 1, List.of("Logged", "Exponential", "Gamma"), List.of(0x332288, 0xDDCC77, 0x88CCEE)));
        page.chartBeside(block.firstRow() - 1, 16, 4, chart);
    }

    private String name(Logged row) {
        return plan.stations().get(row.station()).name();
    }
}
