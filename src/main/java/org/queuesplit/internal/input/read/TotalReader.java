package org.queuesplit.internal.input.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.StationTable;

/** Settles a plan's total: the setting, or else the sum of the job types or of Current arrivals, or else the busiest period. */
public record TotalReader(StationTable table, SettingsReader settings, Messages messages) {
    public enum Source {
        SETTING,
        SUM,
        PERIODS,
        /** There is none, because of a problem that is told elsewhere. */
        UNREADABLE,
        MISSING
    }

    record Total(OptionalDouble rate, Source source) {
        /** Returns the rate, if the planner gave it as a setting. */
        OptionalDouble typed() {
            return source == Source.SETTING ? rate : OptionalDouble.empty();
        }
    }

    /** Beside periods, the job types give only the mix. There are fewer periods than lines if one cannot be read. */
    Total read(
            Optional<JobTypesReader> types,
            List<StationDraft> drafts,
            List<PeriodsReader.Period> periods,
            int periodLines) {
        OptionalDouble ofTypes = types.filter(found -> periodLines == 0)
                .map(JobTypesReader::total)
                .orElse(OptionalDouble.empty());
        int problems = messages.problemCount();
        OptionalDouble typed = settings.number(Field.TOTAL);
        if (typed.isPresent()) {
            return new Total(typed, Source.SETTING);
        }
        if (messages.problemCount() > problems
                || settings.first(Field.TOTAL)
                        .filter(found -> messages.hasProblemAt(found.place()))
                        .isPresent()
                || types.filter(JobTypesReader::hasGaps).isPresent()
                || (drafts.size() < table.lines().size() && table.columns().position(Field.CURRENT_ARRIVALS) >= 0)) {
            return new Total(OptionalDouble.empty(), Source.UNREADABLE);
        }
        OptionalDouble sum =
                ofTypes.isPresent() ? ofTypes : ArrivalsReader.totalOf(drafts, !periods.isEmpty(), messages);
        if (sum.isPresent()) {
            return new Total(sum, Source.SUM);
        }
        OptionalDouble peak = periods.stream()
                .mapToDouble(PeriodsReader.Period::total)
                .filter(rate -> rate > 0)
                .max();
        return new Total(
                peak,
                peak.isPresent()
                        ? Source.PERIODS
                        : periodLines > periods.size() && messages.problemCount() > 0
                                ? Source.UNREADABLE
                                : Source.MISSING);
    }
}
