package org.queuesplit.internal.input.value;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.wording.EnglishText;

/**
 * The units in which a plan's values are read.
 *
 * @param unit that of the plan, and of every rate and time that names none
 * @param cell the cell that names the plan's unit, if one does
 * @param interval the time that a count of arrivals covers
 */
public record PlanUnits(
        UnitOfTime unit,
        @Nullable CellAddress cell,
        @Nullable UnitOfTime interval,
        WorkingTime workingTime) {
    public static PlanUnits hourly() {
        return new PlanUnits(UnitOfTime.HOUR, null, null, new WorkingTime(Map.of()));
    }

    public PlanUnits in(UnitOfTime other, @Nullable CellAddress namedAt) {
        return new PlanUnits(other, namedAt, interval, workingTime);
    }

    /** Returns the Interval for "per interval", and any other unit as it is. */
    public UnitOfTime resolve(UnitOfTime written) {
        return interval != null && written.isAnOccasion() ? interval : written;
    }

    /** Returns how many of the plan's unit make another. */
    public WorkingTime.Route lengthOf(UnitOfTime other) {
        return workingTime.route(resolve(other), unit);
    }

    /** Says what would make another unit convertible. */
    String advice(UnitOfTime other) {
        if (other.isAnOccasion() || unit.isAnOccasion()) {
            return "Add the setting \"Interval\", with its length, such as 30 min.";
        }
        List<List<Field>> missing = workingTime.missing(other, unit);
        if (missing.isEmpty()) {
            return "These cannot be converted; give all rates and times in one unit, and name it under Time unit.";
        }
        return "Add "
                + missing.get(0).stream()
                        .map(field -> {
                            Field.Conversion units = field.conversion().orElseThrow();
                            return "the setting " + quote(field.label()) + ", with the working "
                                    + EnglishText.plural(units.smaller()) + " of one " + units.larger();
                        })
                        .collect(joining(", and "))
                + (missing.size() > 1
                        ? ", or else " + quote(missing.get(1).get(0).label())
                        : "") + ".";
    }
}
