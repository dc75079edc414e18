package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Station;

/** Reads a plan's job types: their arrivals or shares, and whether each is kept together. */
public final class JobTypesReader {
    /** Typed figures are rounded, so their sum may miss the total by this share without a warning. */
    private static final double ROUNDING = 0.01;

    /** The most that periods, types and stations may come to when multiplied. */
    private static final int MAX_FLOWS = 500_000;

    private final SkillColumns columns;
    private final JobTypesTable types;
    private final TwoColumnTable table;
    private final FieldReader values;
    private final Messages messages;
    private final List<FieldReader.@Nullable Value> amounts = new ArrayList<>();
    private final boolean areShares;

    /** The units must be settled. */
    public JobTypesReader(SkillColumns columns, FieldReader values, Messages messages) {
        this.columns = columns;
        this.values = values;
        this.messages = messages;
        types = columns.types();
        table = types.table();
        table.label().reportDoubt(table.place(table.header()), messages);
        table.label().reportUnread(table.place(table.header()), messages);
        table.lines().forEach(line -> amounts.add(amount(line)));
        areShares = types.areShares() || read().anyMatch(FieldReader.Value::isShare);
        if (read().anyMatch(FieldReader.Value::isShare)) {
            read().filter(value -> !value.isShare() && value.number() > 0)
                    .findFirst()
                    .ifPresent(value ->
                            messages.add(Problem.RATES_AND_SHARES, value.cell().address()));
        }
    }

    private FieldReader.@Nullable Value amount(int line) {
        FieldReader.Value amount = values.read(table.value(line), table.label());
        if (amount == null && !messages.hasProblemAt(table.place(line))) {
            messages.add(Problem.TYPE_WITHOUT_ARRIVALS, table.place(line), quote(table.name(line)));
        }
        return amount;
    }

    private Stream<FieldReader.Value> read() {
        return amounts.stream().filter(Objects::nonNull);
    }

    private double sum() {
        return read().mapToDouble(FieldReader.Value::number).sum();
    }

    /** Returns whether the types' arrivals have a problem, which a missing total would only repeat. */
    public boolean hasGaps() {
        return amounts.contains(null) || sum() == 0;
    }

    /** Returns the sum of the types' arrivals, if those are rates. */
    public OptionalDouble total() {
        return areShares || hasGaps() || sum() > InputRanges.LARGEST
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum());
    }

    /** Returns the cell of each type's arrivals. */
    public List<CellAddress> places() {
        return table.lines().stream().map(table::place).toList();
    }

    /**
     * Returns the types, which count only if no problem was noted.
     *
     * @param typedTotal the plan's own, if it has one
     */
    public List<JobType> read(
            Reading reading, List<Station> stations, OptionalDouble typedTotal, int periods, InputTracker tracker) {
        tracker.column(
                table,
                table.namePosition(),
                "Job type",
                "",
                EnglishText.count(table.lines().size(), "job type"));
        tracker.column(
                table,
                table.valuePosition(),
                "Arrivals",
                areShares
                        ? "share of the total"
                        : InputTracker.unit(table.values().toList(), table.label(), values),
                !areShares && typedTotal.isEmpty() && periods > 0 ? "as the mix of every period" : "of each job type");
        Optional<Integer> together = columns.together();
        together.ifPresent(position -> tracker.column(
                table,
                position,
                Field.KEEP_TOGETHER.label(),
                "",
                columns.yesKeepsTogether() ? "" : "where it says no"));

        if (stations.isEmpty() || !isWithinLimits(stations.size(), periods)) {
            return List.of();
        }
        reportNames();
        reportSum(typedTotal, periods);
        SkillsReader skills = new SkillsReader(reading, stations, values, tracker, messages);
        List<JobType> read = new ArrayList<>();
        for (int line : table.lines()) {
            FieldReader.Value amount = amounts.get(read.size());
            JobType.Builder type = JobType.builder(table.name(line), amount == null ? 0 : amount.number())
                    .keepTogether(together.filter(position -> isKeptTogether(line, position))
                            .isPresent());
            skills.applyTo(type, read.size());
            read.add(type.build());
        }
        return read;
    }

    private boolean isKeptTogether(int line, int position) {
        CellValue cell = values.current(types.view().at(line, position));
        Optional<Boolean> answer = cell == null ? Optional.empty() : ChoiceParser.yesOrNo(cell);
        if (cell != null && answer.isEmpty()) {
            messages.add(Problem.NOT_YES_OR_NO, cell.address(), Field.KEEP_TOGETHER.label(), cell.shown());
        }
        return answer.filter(yes -> yes == columns.yesKeepsTogether()).isPresent();
    }

    private boolean isWithinLimits(int stations, int periods) {
        int size = table.lines().size();
        CellAddress header = table.view().place(table.header(), table.namePosition());
        if (size > InputRanges.MAX_JOB_TYPES) {
            messages.add(Problem.TOO_MANY_TYPES, header, figure(size), figure(InputRanges.MAX_JOB_TYPES));
        } else if (stations > InputRanges.MAX_STATIONS_WITH_JOB_TYPES) {
            messages.add(
                    Problem.TOO_MANY_STATIONS_FOR_TYPES,
                    header,
                    figure(stations),
                    figure(InputRanges.MAX_STATIONS_WITH_JOB_TYPES));
        } else if (periods * size * stations > MAX_FLOWS) {
            messages.add(
                    Problem.TOO_MANY_PERIODS_FOR_TYPES,
                    header,
                    figure(periods),
                    figure(Math.floorDiv(MAX_FLOWS, size * stations)));
        }
        return !messages.hasProblemAt(header);
    }

    private void reportNames() {
        Set<String> seen = new HashSet<>();
        for (int line : table.lines()) {
            CellAddress place = table.view().place(line, table.namePosition());
            if (table.name(line).isEmpty()) {
                messages.add(Problem.TYPE_WITHOUT_NAME, place, table.view().lineWord());
            } else if (!seen.add(Spelling.nameKey(table.name(line)))) {
                messages.add(Problem.TYPE_TWICE, place, quote(table.name(line)));
            } else if (table.view().isHidden(line)) {
                messages.add(Warning.HIDDEN_TYPE, place, table.view().lineWord());
            }
        }
    }

    private void reportSum(OptionalDouble total, int periods) {
        CellAddress header = table.place(table.header());
        double sum = sum();
        if (amounts.contains(null)) {
            return;
        }
        if (sum == 0) {
            messages.add(Problem.NO_TYPE_ARRIVES, header);
        } else if (areShares) {
            double share = read().noneMatch(FieldReader.Value::isShare) && sum > 10
                    ? sum / 100
                    : table.label().isPercent() && sum < 0.02 ? 100 * sum : sum;
            if (Math.abs(share - 1) > ROUNDING + 1e-9) {
                messages.add(Warning.TYPE_SHARES_SCALED, header, percent(share));
            }
        } else if (total.isPresent() && Math.abs(sum / total.getAsDouble() - 1) > ROUNDING) {
            messages.add(
                    Warning.TYPES_MISS_TOTAL, header, figure(sum, 6), values.unit(), figure(total.getAsDouble(), 6));
        } else if (total.isEmpty()
                && periods == 0
                && read().allMatch(value -> value.unit() == null)
                && Quantity.isASumOfShares(sum)) {
            messages.add(Warning.TYPES_MAY_BE_SHARES, header, figure(sum));
        }
    }
}
