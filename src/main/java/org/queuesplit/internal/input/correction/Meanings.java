package org.queuesplit.internal.input.correction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.value.CellKinds;

/** The labels that a correction may give a cell, and their units. */
public final class Meanings {
    public static final String PERIOD = "Period";
    public static final List<String> RATE_UNITS = Stream.of(
                    "hour", "day", "shift", "week", "month", "year", "minute", "second", "interval")
            .map(unit -> "per " + unit)
            .toList();
    public static final List<String> TIME_UNITS = List.of("minutes", "seconds", "hours", "days");

    /** The labels of the tables of periods and of job types. A station's or a type's name is one too. */
    public static final List<String> OF_OTHER_TABLES =
            List.of(PERIOD, "Job type", "Arrivals", "Share", Field.KEEP_TOGETHER.label(), "Can run", "Can run on");

    /** The labels that only a log or a sheet of timed jobs has. */
    public static final List<String> OF_LOGS = List.of(
            "Date",
            "Date of the end",
            "Arrival",
            "Start",
            "Start of service",
            "End",
            "Duration",
            "Setup time",
            "Wait",
            "Outcome");

    public static final List<String> OF_COLUMNS =
            nouns(field -> field.isColumn() || (field.isSettingOrColumn() && field != Field.SERVERS_EACH));

    /** The commonest come first, since a workbook's drop-down holds only some twenty. */
    public static final List<String> OF_SETTINGS = Stream.concat(
                    Stream.of(
                                    Field.TOTAL,
                                    Field.HOURS_PER_DAY,
                                    Field.DAYS_PER_WEEK,
                                    Field.HOURS_PER_SHIFT,
                                    Field.INTERVAL,
                                    Field.SHRINKAGE,
                                    Field.AVAILABILITY,
                                    Field.SERVICE_TIME,
                                    Field.MAX_UTILIZATION,
                                    Field.TARGET_WAIT,
                                    Field.SERVICE_LEVEL,
                                    Field.PATIENCE)
                            .map(Field::noun),
                    nouns(field -> field.isSetting() || field.isSpeed()).stream())
            .distinct()
            .toList();

    /** A speed can be pointed at, but not set. */
    public static final List<String> OF_NEW_SETTINGS =
            OF_SETTINGS.stream().filter(label -> setting(label) != null).toList();

    private Meanings() {}

    private static List<String> nouns(Predicate<Field> test) {
        return Arrays.stream(Field.values()).filter(test).map(Field::noun).toList();
    }

    /** Returns the exact label of a column that a text is, or null. */
    public static @Nullable Label column(String text) {
        return exact(LabelParser.COLUMNS.parseSure(text));
    }

    /** Returns the exact label of a setting that a text is, or null. */
    public static @Nullable Label setting(String text) {
        return exact(LabelParser.SETTINGS.parseSure(text));
    }

    /** Returns the label under which a single value is read: that of a setting, or of one speed for all stations. */
    public static Optional<Label> ofValue(String text) {
        return Optional.ofNullable(setting(text))
                .or(() -> Optional.ofNullable(column(text))
                        .filter(label -> label.field().isSpeed()));
    }

    private static @Nullable Label exact(@Nullable Label label) {
        return label != null
                        && label.certainty() == Certainty.EXACT
                        && label.doubt().isEmpty()
                        && label.unread().isEmpty()
                        && (label.unit() == null || label.unit().unit().isKnown())
                ? label
                : null;
    }

    /** Returns a label without the unit in its brackets. */
    public static String withoutUnit(String label) {
        return label.replaceFirst(" ?\\([^()]*\\)$", "");
    }

    /** Returns the units that a label may have, the commonest first. */
    public static List<String> units(String meaning) {
        ValueKind kind = ofValue(meaning)
                .or(() -> Optional.ofNullable(column(meaning)))
                .map(label -> label.field().kind())
                .orElse(meaning.equals("Arrivals") ? ValueKind.RATE : ValueKind.TEXT);
        return switch (kind) {
            case RATE, RATE_OR_SHARE -> RATE_UNITS;
            case TIME -> TIME_UNITS;
            case HOURS -> List.of("hours", "minutes");
            default -> List.of();
        };
    }

    /** Returns the labels that suit some values, the likeliest first. */
    public static List<String> suiting(List<CellValue> values, boolean isColumn) {
        List<CellValue> numbers =
                values.stream().filter(CellValue::looksNumeric).toList();
        double most = numbers.stream().mapToDouble(CellValue::number).max().orElse(0);
        boolean areShares = numbers.stream()
                .allMatch(cell -> CellKinds.isPercent(cell) || (cell.number() > 0 && cell.number() < 1));
        boolean areSmallCounts =
                most <= 30 && numbers.stream().allMatch(cell -> cell.number() == Math.rint(cell.number()));
        if (isColumn && (numbers.isEmpty() || values.stream().allMatch(CellKinds::isAPeriod))) {
            return values.stream().anyMatch(CellKinds::isAPeriod)
                    ? List.of(PERIOD, "Start", "End", "Arrival", "Station")
                    : List.of("Station", "Job type", PERIOD, "Can run");
        }
        String labels;
        if (numbers.isEmpty()) {
            labels = "Objective,Today's rule,New rule,Time unit,Email to";
        } else if (areShares) {
            labels = (most > 0.6 ? "Availability,Shrinkage," : "Shrinkage,Downtime,Availability,")
                    + (isColumn ? "Current arrivals,Max utilization,Service time" : "Max utilization,Service level");
        } else if (isColumn) {
            labels = areSmallCounts
                    ? "Servers,Service time,Service rate,Crew per job,Station rate,Current arrivals"
                    : "Service rate,Service time,Station rate,Current arrivals,Servers,Max arrivals,Arrivals";
        } else {
            labels = most <= 24
                    ? "Hours per day,Hours per shift,Days per week,Shifts per day,Shifts per week,Total arrival rate"
                    : "Total arrival rate,Hours per week,Hours per month,Target wait,Interval";
        }
        return List.of(labels.split(",", -1));
    }
}
