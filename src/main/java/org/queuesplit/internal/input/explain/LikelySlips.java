package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.guess.table.ColumnFit;
import org.queuesplit.internal.input.guess.table.Load;
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Explains an absurd load, by the slips of unit or of meaning that would make it plausible. */
public final class LikelySlips {
    private static final double HOPELESS = 10;
    private static final double USUAL_OVERLOAD = 2;
    private static final double IDLE = 0.02;
    private static final double IDLE_FOR_A_TEAM = 0.1;
    private static final double USUAL_LOAD = 0.8;
    private static final List<String> SMALL_UNITS = List.of("second", "minute", "hour", "millisecond");
    private static final List<String> RATE_UNITS = List.of("hour", "minute", "second", "day", "shift", "week");
    private static final Map<Field, Double> USUAL_WORKING_TIME =
            WorkingTime.usual().values();

    /**
     * A mistake that would explain the load.
     *
     * @param rank lower for those that are made more often
     * @param label the one that mends it, or "" if none does
     * @param more what else it takes
     */
    private record Slip(int rank, double load, CellAddress cell, String condition, String label, String more) {}

    private final StationTable table;
    private final FieldReader trial;
    private final PlanUnits units;
    private final Label speed;
    private final CellAddress header;
    private final Plan plan;
    private final double load;
    private final List<Slip> slips = new ArrayList<>();

    private LikelySlips(StationTable table, FieldReader values, Plan plan) {
        this.table = table;
        this.plan = plan;
        units = values.units();
        trial = values.trial(units);
        speed = table.columns().speed();
        header = table.columns().place(table.columns().speedPosition());
        load = plan.totalArrivalRate() / plan.effectiveCapacity();
    }

    public static Optional<AbsurdLoad> explain(
            StationTable table,
            FieldReader values,
            Optional<FoundSetting> total,
            SpeedBasis basis,
            Plan plan,
            String jobs) {
        LikelySlips finder = new LikelySlips(table, values, plan);
        if (!Double.isFinite(finder.load)
                || (finder.load < (plan.losesJobs() ? USUAL_OVERLOAD : 1) && finder.load >= IDLE_FOR_A_TEAM)) {
            return Optional.empty();
        }
        finder.tryHeadCounts(basis);
        if (Load.isAbsurd(finder.load)) {
            finder.trySpeeds(basis);
            total.ifPresent(finder::tryTotal);
        }
        return finder.message(total, jobs)
                .map(message -> new AbsurdLoad(
                        message, (finder.load >= HOPELESS && !plan.losesJobs()) || finder.isMisread(total)));
    }

    /** A plan in our own words may be all but idle. One in other words has more likely been misunderstood. */
    private boolean isMisread(Optional<FoundSetting> total) {
        return load < IDLE
                && (speed.isInferred()
                        || total.filter(found -> found.label().isInferred()).isPresent());
    }

    private Optional<Message> message(Optional<FoundSetting> total, String jobs) {
        List<Slip> best = slips.stream()
                .filter(slip -> slip.load() < 0.995 && slip.load() >= (load > 1 && load < HOPELESS ? 0.4 : 0.25))
                .sorted(Comparator.comparingInt(Slip::rank)
                        .thenComparingDouble(slip -> Math.abs(slip.load() - USUAL_LOAD)))
                .limit(2)
                .toList();
        String start = load < 1
                ? "As read, the stations are only " + percent(load) + " busy. "
                : "As read, " + figure(load, 2) + " times as much work arrives as the stations can finish. ";
        if (!best.isEmpty()) {
            Message message = Message.of(
                    Warning.LIKELY_SLIP,
                    best.get(0).cell(),
                    start,
                    best.stream()
                            .map(slip -> "If " + slip.condition() + ", they are " + percent(slip.load()) + " busy: "
                                    + (slip.label().isEmpty() ? "" : "read it as " + quote(slip.label())) + slip.more()
                                    + ".")
                            .collect(joining(" ")),
                    unreadHeadCounts(best));
            for (Slip slip : best) {
                message = slip.label().isEmpty() ? message : message.suggesting(slip.cell(), slip.label());
            }
            return Optional.of(message);
        }
        return load < HOPELESS && !isMisread(total)
                ? Optional.empty()
                : Optional.of(Message.of(
                        Warning.ABSURD_LOAD,
                        total.map(FoundSetting::place).orElse(header),
                        start,
                        figure(plan.totalArrivalRate()),
                        jobs,
                        trial.unit(),
                        figure(plan.effectiveCapacity()),
                        unreadHeadCounts(best)));
    }

    /** Names the other columns that might be head counts, though none would explain the load by itself. */
    private String unreadHeadCounts(List<Slip> named) {
        List<String> titles = headCounts().stream()
                .map(position -> requireNonNull(table.columns().unused().get(position)))
                .filter(title -> named.stream().noneMatch(slip -> slip.cell().equals(title.address())))
                .map(CellValue::shown)
                .toList();
        return load < 1 || titles.isEmpty()
                ? ""
                : " If " + String.join(" or ", titles) + " is how many work side by side, read it as \"Servers\".";
    }

    private List<Integer> headCounts() {
        return table.columns().position(Field.SERVERS) < 0 ? ColumnFit.possibleHeadCounts(table) : List.of();
    }

    private void tryHeadCounts(SpeedBasis basis) {
        String per = speed.brackets();
        double whole = plan.stations().stream()
                .mapToDouble(station -> station.servers() > 0 ? station.effectiveCapacity() / station.headcount() : 0)
                .sum();
        double squared = plan.stations().stream()
                .mapToDouble(station -> station.effectiveCapacity() * station.headcount())
                .sum();
        if (basis == SpeedBasis.EACH) {
            renameSpeed(2, plan.totalArrivalRate() / whole, "the whole station's rate", "Station rate" + per);
        } else if (basis == SpeedBasis.WHOLE) {
            renameSpeed(0, plan.totalArrivalRate() / squared, "the rate of one server", "Service rate" + per);
        }
        for (int position : headCounts()) {
            CellValue title = requireNonNull(table.columns().unused().get(position));
            double[] rates = plan.stations().stream()
                    .mapToDouble(Station::effectiveCapacity)
                    .toArray();
            slips.add(new Slip(
                    0,
                    plan.totalArrivalRate()
                            / new StationSpeeds(rates, StationSpeeds.headCounts(table, position, trial)).capacity(),
                    title.address(),
                    title.shown() + " is how many work side by side",
                    Field.SERVERS.label(),
                    ""));
        }
    }

    private void trySpeeds(SpeedBasis basis) {
        List<CellValue> cells = table.cells(table.columns().speedPosition());
        if (cells.stream().allMatch(cell -> cell.format().isClock())) {
            slips.add(new Slip(
                    0,
                    load / 60,
                    header,
                    "the times are minutes and seconds, which Excel took for hours and minutes",
                    "",
                    "type them as in 0:05:30"));
            return;
        }
        // A new label mends only those values that name no unit of their own.
        Label plain = Label.of(speed.field(), "", Certainty.EXACT);
        List<Quantity> typed = cells.stream()
                .map(cell -> trial.quantity(cell, plain))
                .filter(quantity -> quantity != null && quantity.unit() == null)
                .toList();
        if (typed.size() < table.lines().size() || table.columns().position(Field.UNIT) >= 0) {
            return;
        }
        boolean isTime = speed.field() == Field.SERVICE_TIME;
        int named = speed.unit() == null ? 0 : 2;
        double sumOfRates = IntStream.range(0, typed.size())
                .mapToDouble(i -> typed.get(i).value()
                        * servers(i)
                        / (basis == SpeedBasis.WHOLE && servers(i) > 0
                                ? plan.stations().get(i).headcount()
                                : 1))
                .sum();
        double sumOfInverses = IntStream.range(0, typed.size())
                .mapToDouble(i -> servers(i) / typed.get(i).value())
                .sum();
        // A label that names its unit is not mistaken about being a rate or a time, and seldom about the unit.
        boolean isBare = speed.unit() == null;
        boolean isFarOff = load >= HOPELESS || load < 1;
        for (String unit : isBare || (isTime && isFarOff) ? SMALL_UNITS : List.<String>of()) {
            inUnit(
                    unit,
                    length -> plan.totalArrivalRate() * length / sumOfInverses,
                    named + (isTime ? 0 : 1),
                    header,
                    quote(speed.text()) + " is " + (isTime ? "" : "the time for one job ") + "in " + unit + "s",
                    "Service time (" + unit + "s)");
        }
        for (String unit : isBare || (!isTime && isFarOff) ? RATE_UNITS : List.<String>of()) {
            inUnit(
                    unit,
                    length -> plan.totalArrivalRate() * length / sumOfRates,
                    named + (isTime ? 2 : 1),
                    header,
                    quote(speed.text()) + " is " + (isTime ? "jobs " : "") + "per " + unit,
                    (basis == SpeedBasis.WHOLE ? "Station rate" : "Service rate") + " (per " + unit + ")");
        }
    }

    /** Returns how many servers that never stop would do a station's work. */
    private double servers(int station) {
        return plan.stations().get(station).effectiveCapacity()
                / plan.stations().get(station).serviceRate();
    }

    /** Bare speeds would follow the total into its new unit, so this is tried only where they cannot. */
    private void tryTotal(FoundSetting total) {
        Quantity typed = trial.quantity(total.value(), Label.of(Field.TOTAL, "", Certainty.EXACT));
        Quantity first = trial.quantity(
                table.cells(table.columns().speedPosition()).stream()
                        .findFirst()
                        .orElse(null),
                speed);
        boolean hasTimeUnit = units.cell() != null && !units.cell().equals(total.place());
        if (typed != null
                && typed.unit() == null
                && (total.label().unit() == null || load >= HOPELESS || load < 1)
                && total.cells().stream().distinct().count() == 2
                && (hasTimeUnit || (first != null && first.unit() != null))) {
            for (String unit : RATE_UNITS) {
                inUnit(
                        unit,
                        length -> typed.value() / length / plan.effectiveCapacity(),
                        total.label().unit() == null ? 1 : 3,
                        total.place(),
                        "the total is per " + unit,
                        "Total arrival rate (per " + unit + ")");
            }
        }
    }

    /** Takes the load that the unit gives, as a function of the unit's length. An unknown working time is taken to be the usual one. */
    private void inUnit(
            String name, DoubleUnaryOperator loadOf, int rank, CellAddress cell, String condition, String label) {
        UnitOfTime unit = new UnitOfTime(name, 1);
        WorkingTime.Route known = units.lengthOf(unit);
        if (known.exists()) {
            slips.add(new Slip(rank, loadOf.applyAsDouble(known.ratio()), cell, condition, label, ""));
            return;
        }
        for (Field field : WorkingTime.FIELDS.stream()
                .filter(USUAL_WORKING_TIME::containsKey)
                .toList()) {
            double usual = requireNonNull(USUAL_WORKING_TIME.get(field));
            WorkingTime.Route assumed = units.workingTime().with(field, usual).route(unit, units.unit());
            // A shift is taken to be as long as a day, so naming both would say nothing more.
            if (assumed.exists()
                    && (!name.equals("shift") || units.unit().name().equals("week"))) {
                slips.add(new Slip(
                        rank + 1,
                        loadOf.applyAsDouble(assumed.ratio()),
                        cell,
                        condition + ", at " + figure(usual) + " "
                                + field.label().toLowerCase(Locale.ROOT),
                        label,
                        ", and add the setting " + quote(field.label())));
                return;
            }
        }
    }

    private void renameSpeed(int rank, double loadThen, String meaning, String label) {
        slips.add(new Slip(rank, loadThen, header, quote(speed.text()) + " is " + meaning, label, ""));
    }
}
