package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.jobtypes.JobTypesReader;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.periods.PeriodsReader;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.station.ArrivalsReader;
import org.queuesplit.internal.input.station.StationDraft;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.usage.LabelledValues;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;

/** Settles a plan's total: the setting, or else the sum of the job types or of Current arrivals, or else the busiest period. */
record TotalReader(StationTable table, FieldReader values, SettingsReader settings, Messages messages) {
    enum Source {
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

    /** Takes the sum of the job types, where that may stand for the total. */
    Total read(
            Optional<JobTypesReader> types,
            OptionalDouble ofTypes,
            List<StationDraft> drafts,
            List<PeriodsReader.Period> periods) {
        int problems = messages.problemCount();
        OptionalDouble typed = settings.number(Field.TOTAL);
        if (typed.isPresent()) {
            return new Total(typed, Source.SETTING);
        }
        if (messages.problemCount() > problems
                || settings.peek(Field.TOTAL)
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
        return new Total(peak, peak.isPresent() ? Source.PERIODS : Source.MISSING);
    }

    /** Returns the total before the stations are read, without a word about it; NaN if there is none. */
    double peek(OptionalDouble ofTypes, Optional<TwoColumnTable> periods) {
        double total = settings.peekNumber(Field.TOTAL, values.units())
                .orElseGet(() -> ofTypes.orElseGet(() -> ArrivalsReader.peekTotal(table, values)));
        return Double.isNaN(total) && periods.isPresent() ? PeriodsReader.peak(periods.get(), values) : total;
    }

    /** Names the likeliest of the values that were not used. */
    void reportMissing(List<LabelledValues.Entry> unused) {
        CellAddress cell = settings.places().get(Field.TOTAL);
        String label = quote(Field.TOTAL.noun() + " (" + values.units().unit().perInLabel() + ")");
        Optional<LabelledValues.Entry> likeliest = unused.stream()
                .filter(entry -> cell == null
                        && entry.values().size() == 1
                        && entry.values().get(0).looksNumeric()
                        && !entry.values().get(0).format().isDate()
                        && !entry.values().get(0).format().isPercent())
                .min(Comparator.comparing((LabelledValues.Entry entry) -> WordRole.OTHER.isIn(entry.label()))
                        .thenComparing(entry -> -entry.values().get(0).number()));
        messages.add(
                Problem.TOTAL_MISSING,
                likeliest.map(LabelledValues.Entry::cell).orElse(cell),
                likeliest
                        .map(entry -> "If it is " + quote(entry.label()) + ", call that " + label
                                + ", with your own unit in the brackets.")
                        .orElse((cell != null
                                        ? "Type here"
                                        : "Type \"" + Field.TOTAL.label() + "\" in a cell of sheet "
                                                + quote(table.view().grid().name()) + " and, to its right,")
                                + " how many jobs arrive per " + values.unit() + "."));
    }
}
