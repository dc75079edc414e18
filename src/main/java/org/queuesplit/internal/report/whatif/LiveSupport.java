package org.queuesplit.internal.report.whatif;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** What the live sheet's formulas support. Any other input makes the sheet not live, so that none is ignored. */
final class LiveSupport {
    static final int MAX_STATIONS = 200;
    static final List<Objective> OBJECTIVES = List.of(Objective.TIME_IN_SYSTEM, Objective.TIME_IN_QUEUE);

    /** The inputs of {@link Plan} and {@link Station} that the formulas use, or that cannot change their optimum. */
    private static final Set<String> INPUTS = Set.of(
            ("totalArrivalRate stations timeUnit hoursPerDay hoursPerTimeUnit objective maxUtilization targetWait serviceLevel percentile todaysRule newRule"
                            + " name serviceRate k headcount shrinkage availability repairTime concurrency weight minArrivals maxArrivals minShare maxShare maxWait currentArrivals")
                    .split(" ", -1));

    private LiveSupport() {}

    /** Returns what formulas cannot find this plan's optimum for, if anything. */
    static Optional<String> whyNotLive(Plan plan) {
        if (plan.stations().stream()
                .anyMatch(station -> EffectiveStation.of(station).servers() > 1)) {
            return Optional.of("stations with several servers");
        } else if (!OBJECTIVES.contains(plan.objective())) {
            return Optional.of("the objective " + plan.objective().label());
        } else if (plan.stations().size() > MAX_STATIONS) {
            return Optional.of("more than " + MAX_STATIONS + " stations");
        }
        return unsupportedInput(plan, INPUTS)
                .map(input -> "the input "
                        + EnglishText.capitalize(
                                input.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)));
    }

    /** Returns the name of an input that is not among the supported ones and differs from its default. */
    static Optional<String> unsupportedInput(Plan plan, Set<String> supported) {
        Station plain = Station.of("", 1);
        return Stream.concat(
                        inputsThatDiffer(plan, Plan.of(1, List.of(plain))),
                        plan.stations().stream().flatMap(station -> inputsThatDiffer(station, plain)))
                .filter(input -> !supported.contains(input))
                .findFirst();
    }

    /** Goes by the fields, since a list of accessors would miss the one that is added next. */
    private static <T> Stream<String> inputsThatDiffer(T given, T plain) {
        return Arrays.stream(given.getClass().getDeclaredFields())
                .filter(field -> !Objects.equals(read(field, given), read(field, plain)))
                .map(Field::getName);
    }

    private static @Nullable Object read(Field field, Object from) {
        try {
            field.setAccessible(true);
            return field.get(from);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
