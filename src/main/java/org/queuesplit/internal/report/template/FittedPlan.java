package org.queuesplit.internal.report.template;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.WholeParts;
import org.queuesplit.internal.engine.history.LogFit;
import org.queuesplit.internal.engine.history.StationFit;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.report.sheets.FitSheet;
import org.queuesplit.internal.report.text.FitText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Objective;

/** The plan that a log gives, as a filled-in template in hours. */
public record FittedPlan(LogReading log, LogFit fit) {
    private static final int ARRIVAL_DIGITS = 3;
    private static final int RATE_DIGITS = 5;
    private static final long SHARE_PARTS = 10_000_000;

    public FittedPlan(LogReading log) {
        this(log, LogFit.of(log.jobs()));
    }

    public FitText text() {
        return new FitText(log.jobs(), fit);
    }

    /** Returns those of the reading and of the fit. Their cells are the log's. */
    public List<Message> warnings() {
        return Stream.concat(
                        log.warnings().stream(),
                        text().warnings().stream().map(warning -> Message.of(Warning.FIT_IN_DOUBT, null, warning)))
                .toList();
    }

    public byte[] bytes() throws IOException {
        Map<Field, Object> values = new EnumMap<>(Map.of(
                Field.TIME_UNIT,
                "hour",
                Field.OBJECTIVE,
                (fit.patience().isPresent() ? Objective.LOST_SHARE : Objective.TIME_IN_SYSTEM).label()));
        fit.open().ifPresent(open -> values.put(Field.TOTAL, rounded(open.rate(), ARRIVAL_DIGITS)));
        fit.patience()
                .ifPresent(seconds -> values.put(
                        Field.PATIENCE, NumberText.typed(Math.max(0.01, Math.rint(100 * seconds) / 100)) + " s"));
        List<Field> columns = new ArrayList<>(
                List.of(Field.NAME, Field.SERVICE_RATE, Field.K, Field.SERVERS, Field.CURRENT_ARRIVALS));
        if (text().holdsBack()) {
            columns.add(Field.MAX_ARRIVALS);
        }
        columns.add(Field.JOBS_TIMED);
        Template plan = new Template(
                List.of(
                        Field.TOTAL,
                        Field.TIME_UNIT,
                        Field.OBJECTIVE,
                        Field.PATIENCE,
                        Field.PLAN_MAX_UTILIZATION,
                        Field.TARGET_WAIT),
                values,
                columns,
                stations());
        fit.open()
                .filter(open -> open.usualHours().size() > 1)
                .ifPresent(open -> plan.with(OptionalSheet.periods(open.usualHours().stream()
                        .<List<?>>map(hour -> List.of(
                                String.format(Locale.ROOT, "%02d:00-%02d:00", hour, (hour + 1) % 24),
                                rounded(open.rateAt(hour), ARRIVAL_DIGITS)))
                        .toList())));
        return plan.in(TemplateWords.plain(
                                "A plan fitted to a log",
                                "Every figure here is from the log, and you may change it. Sheet \"" + FitSheet.NAME
                                        + "\" says how sure each is.")
                        .with(
                                Field.TOTAL,
                                "Total arrival rate (per hour)",
                                "How many jobs arrive in an open hour, for all stations together.")
                        .with(Field.SERVICE_RATE, "Service rate (per hour)", Field.SERVICE_RATE.help()))
                .with(FitSheet.write(log, fit, warnings()))
                .bytes();
    }

    private List<List<?>> stations() {
        long[] parts = WholeParts.of(
                fit.stations().stream().mapToDouble(StationFit::share).toArray(), SHARE_PARTS);
        boolean holdsBack = text().holdsBack();
        return IntStream.range(0, parts.length)
                .<List<?>>mapToObj(i -> {
                    StationFit station = fit.stations().get(i);
                    Template.Share share = new Template.Share((double) parts[i] / SHARE_PARTS);
                    List<Object> cells = new ArrayList<>(List.of(
                            station.name(),
                            rounded(station.rate(), RATE_DIGITS),
                            Math.rint(1000 * station.k()) / 1000,
                            station.servers(),
                            share));
                    if (holdsBack) {
                        cells.add(station.hasFewJobs() ? share : "");
                    }
                    cells.add(station.times().size());
                    return cells;
                })
                .toList();
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
