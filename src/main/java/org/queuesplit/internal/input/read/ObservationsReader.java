package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.reading.ObservationColumns;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** The Observations sheet: logged service times, which fill in a station's empty rate and k. */
public final class ObservationsReader {
    private static final int SMALL_SAMPLE = 30;
    private static final double SURE = 0.99;

    /** One station's times, and whether its rate and its k were taken from them. */
    public record Logged(int station, Sample times, boolean givesRate, boolean givesK) {}

    private record Found(Sample times, CellAddress first, FieldReader.Value longest) {}

    private final Map<String, Found> byName = new HashMap<>();
    private final List<Logged> used = new ArrayList<>();
    private final Optional<ObservedTimes> sheet;
    private final Messages messages;

    public ObservationsReader(Optional<ObservationColumns> table, FieldReader values, Messages messages) {
        this.messages = messages;
        sheet = table.map(found -> new ObservedTimes(found, values, messages));
        table.ifPresent(found -> read(found.table(), sheet.orElseThrow(), values));
    }

    private void read(TwoColumnTable table, ObservedTimes rows, FieldReader values) {
        Map<String, DoubleStream.Builder> times = new HashMap<>();
        Map<String, CellAddress> firsts = new HashMap<>();
        Map<String, FieldReader.Value> longest = new HashMap<>();
        List<FieldReader.Value> all = new ArrayList<>();
        for (int line : table.lines()) {
            FieldReader.Value time = rows.read(line);
            String name = Spelling.nameKey(table.name(line));
            if (time != null) {
                all.add(time);
                longest.merge(name, time, (one, other) -> other.number() > one.number() ? other : one);
                times.computeIfAbsent(name, each -> DoubleStream.builder()).add(time.number());
                firsts.putIfAbsent(name, table.place(line));
            }
        }
        rows.finish();
        values.reportMixedUnits(Field.LOGGED_TIME, all);
        times.forEach((name, builder) -> byName.put(
                name,
                new Found(
                        new Sample(builder.build().toArray()),
                        requireNonNull(firsts.get(name)),
                        requireNonNull(longest.get(name)))));
    }

    /** Returns a station's times, if it has any of a size that the formulas can take. */
    public Optional<Sample> of(String name) {
        return Optional.ofNullable(byName.get(Spelling.nameKey(name)))
                .map(Found::times)
                .filter(times -> times.mean() >= InputRanges.SMALLEST && times.mean() <= 1 / InputRanges.SMALLEST);
    }

    /** Notes how a station used its times, and warns where they are few or disagree with what was typed. */
    public void settle(
            int index, Station station, @Nullable CellAddress typedRate, @Nullable CellAddress typedK, String unit) {
        of(station.name()).ifPresent(times -> {
            used.add(new Logged(index, times, typedRate == null, typedK == null && times.size() > 1));
            String name = quote(station.name());
            if ((typedRate == null || typedK == null) && times.hasOutlier()) {
                CellValue longest = requireNonNull(byName.get(Spelling.nameKey(station.name())))
                        .longest()
                        .cell();
                messages.add(Warning.OUTLYING_TIME, longest.address(), longest.shown(), name, figure(times.k(), 3));
            }
            if (times.size() < SMALL_SAMPLE) {
                messages.add(
                        Warning.FEW_TIMES,
                        requireNonNull(byName.get(Spelling.nameKey(station.name())))
                                .first(),
                        name,
                        EnglishText.count(times.size(), "logged time"),
                        times.size() == 1 && typedK == null ? ", so k is taken as 1" : "",
                        SMALL_SAMPLE);
            }
            if (typedRate != null
                    && times.rate(SURE).excludes(station.serviceRate())
                    && Math.abs(station.serviceRate() * times.mean() - 1) > 0.02) {
                messages.add(
                        Warning.RATE_DIFFERS_FROM_TIMES,
                        typedRate,
                        name,
                        figure(1 / times.mean(), 3),
                        unit,
                        figure(station.serviceRate()));
            }
            if (typedK != null && times.k(SURE).excludes(station.k()) && Math.abs(station.k() - times.k()) > 0.05) {
                messages.add(Warning.K_DIFFERS_FROM_TIMES, typedK, name, figure(times.k(), 2), figure(station.k()));
            }
        });
    }

    /** Notes the columns that were read. */
    public void noteIn(InputTracker tracker) {
        sheet.ifPresent(rows -> rows.noteIn(tracker));
    }

    public List<Logged> used() {
        return List.copyOf(used);
    }
}
