package org.queuesplit.internal.wording;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.model.Plan;

/**
 * A unit in which to show a plan's times.
 *
 * @param unit its name, in the singular
 * @param factor how many of it make one of the plan's time units
 */
public record TimeScale(String unit, double factor) {
    private static final List<String> UNITS = List.of("day", "hour", "minute", "second", "millisecond");

    /** Returns a unit's length in seconds, or NaN for a mere label and for a day of unknown hours. */
    public static double seconds(String unit, OptionalDouble hoursPerDay) {
        return switch (unit) {
            case "millisecond" -> 0.001;
            case "second" -> 1;
            case "minute" -> 60;
            case "hour" -> 3600;
            case "day" -> 3600 * hoursPerDay.orElse(Double.NaN);
            default -> Double.NaN;
        };
    }

    /** Returns the largest unit in which the given time is at least 1. */
    public static TimeScale readable(Plan plan, double time) {
        TimeScale best = new TimeScale(plan.timeUnit(), 1);
        double own = secondsPerUnit(plan);
        if (Double.isNaN(own) || !Double.isFinite(time)) {
            return best;
        }
        for (String unit : UNITS) {
            double factor = own / seconds(unit, plan.hoursPerDay());
            if (!Double.isNaN(factor)) {
                best = new TimeScale(unit, factor);
                if (time * factor >= 1 - 1e-9
                        || (unit.equals("second") && (time * factor >= 0.1 || own > 1 || time == 0))) {
                    break;
                }
            }
        }
        return best;
    }

    /** Returns the working seconds in a plan's time unit, or NaN. */
    public static double secondsPerUnit(Plan plan) {
        double named = seconds(plan.timeUnit(), plan.hoursPerDay());
        return Double.isNaN(named) ? 3600 * plan.hoursPerTimeUnit().orElse(Double.NaN) : named;
    }

    /** Returns the unit whose plural is given, if the plan's times can be shown in it. */
    public static Optional<TimeScale> named(Plan plan, String plural) {
        return UNITS.stream()
                .map(unit -> new TimeScale(unit, secondsPerUnit(plan) / seconds(unit, plan.hoursPerDay())))
                .filter(scale -> scale.plural().equals(plural) && !Double.isNaN(scale.factor()))
                .findFirst();
    }

    /** Returns the largest unit, up to hours, in which so many seconds are at least 1. Its factor converts from seconds. */
    public static TimeScale ofSeconds(double seconds) {
        return seconds >= 3600
                ? new TimeScale("hour", 1 / 3600.0)
                : seconds >= 60 ? new TimeScale("minute", 1 / 60.0) : new TimeScale("second", 1);
    }

    /** Returns a time of the plan in words, such as "1.75 minutes". */
    public static String describe(Plan plan, double time) {
        return readable(plan, time).describe(time);
    }

    public String describe(double time) {
        if (time > 0 && of(time) < 0.001) {
            return "under 0.001 " + plural();
        }
        String number = figure(of(time), 3);
        return number + " " + (number.equals("1") ? unit : plural());
    }

    public double of(double time) {
        return time * factor;
    }

    public String plural() {
        return EnglishText.plural(unit);
    }
}
