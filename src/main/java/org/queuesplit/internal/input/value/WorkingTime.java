package org.queuesplit.internal.input.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.UnitOfTime;

/** Converts between units of time, through the planner's Hours per day, Days per week and the like. */
public final class WorkingTime {
    public static final List<Field> FIELDS = Arrays.stream(Field.values())
            .filter(field -> field.conversion().isPresent())
            .toList();

    private static final String HOUR = UnitOfTime.HOUR.name();

    /** How many of one unit make another, and the settings that say so. The ratio is NaN if none do. */
    public record Route(double ratio, Set<Field> settings) {
        public boolean exists() {
            return !Double.isNaN(ratio);
        }

        private Route then(Field field, double factor) {
            return new Route(
                    ratio * factor,
                    Stream.concat(settings.stream(), Stream.of(field)).collect(Collectors.toSet()));
        }
    }

    private final Map<Field, Double> known = new EnumMap<>(Field.class);
    private final Map<List<UnitOfTime>, Route> routes = new HashMap<>();

    public WorkingTime(Map<Field, Double> values) {
        known.putAll(values);
    }

    /** Returns an office's working time, with which to judge what is plausible. No plan is solved with it. */
    public static WorkingTime usual() {
        return new WorkingTime(Map.of(
                Field.HOURS_PER_DAY,
                8.0,
                Field.HOURS_PER_SHIFT,
                8.0,
                Field.DAYS_PER_WEEK,
                5.0,
                Field.DAYS_PER_MONTH,
                21.0,
                Field.DAYS_PER_YEAR,
                250.0));
    }

    public Map<Field, Double> values() {
        return Collections.unmodifiableMap(known);
    }

    /** Returns this working time with one more setting, or another value for one. */
    public WorkingTime with(Field field, double value) {
        WorkingTime more = new WorkingTime(known);
        more.known.put(field, value);
        return more;
    }

    /** Returns how many of the second unit make the first, by the fewest settings. */
    public Route route(UnitOfTime from, UnitOfTime to) {
        return routes.computeIfAbsent(List.of(from, to), key -> {
            if (from.name().equals(to.name()) || (from.isFixed() && to.isFixed())) {
                return new Route(
                        from.name().equals(to.name()) ? from.count() / to.count() : from.seconds() / to.seconds(),
                        Set.of());
            }
            Route route = reachedFrom(from.isFixed() ? HOUR : from.name())
                    .getOrDefault(to.isFixed() ? HOUR : to.name(), new Route(Double.NaN, Set.of()));
            return new Route(
                    route.ratio()
                            * (from.isFixed() ? from.seconds() : 3600 * from.count())
                            / (to.isFixed() ? to.seconds() : 3600 * to.count()),
                    route.settings());
        });
    }

    private Map<String, Route> reachedFrom(String start) {
        Map<String, Route> reached = new HashMap<>(Map.of(start, new Route(1, Set.of())));
        for (Deque<String> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
            String unit = pending.remove();
            known.forEach((field, value) -> {
                Field.Conversion units = field.conversion().orElseThrow();
                boolean down = units.larger().equals(unit);
                String next = down ? units.smaller() : units.larger();
                if ((down || units.smaller().equals(unit))
                        && reached.putIfAbsent(
                                        next, requireNonNull(reached.get(unit)).then(field, down ? value : 1 / value))
                                == null) {
                    pending.add(next);
                }
            });
        }
        return reached;
    }

    /** Returns the ways to convert two units, each as the settings that it lacks. There are two at most, or one that lacks two. */
    List<List<Field>> missing(UnitOfTime from, UnitOfTime to) {
        List<Field> absent =
                FIELDS.stream().filter(field -> !known.containsKey(field)).toList();
        List<List<Field>> single = absent.stream()
                .filter(field -> with(field, 1).route(from, to).exists())
                .limit(2)
                .map(List::of)
                .toList();
        return !single.isEmpty()
                ? single
                : absent.stream()
                        .flatMap(first -> absent.stream()
                                .filter(second -> with(first, 1)
                                        .with(second, 1)
                                        .route(from, to)
                                        .exists())
                                .map(second -> List.of(first, second)))
                        .limit(1)
                        .toList();
    }

    /** Returns what the other settings make of one; NaN if they do not say. */
    public double implied(Field field) {
        WorkingTime others = new WorkingTime(known);
        others.known.remove(field);
        Field.Conversion units = field.conversion().orElseThrow();
        return others.route(new UnitOfTime(units.larger(), 1), new UnitOfTime(units.smaller(), 1))
                .ratio();
    }
}
