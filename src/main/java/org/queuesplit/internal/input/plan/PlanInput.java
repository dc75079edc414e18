package org.queuesplit.internal.input.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.explain.AbsurdLoad;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.SheetRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.read.ObservationsReader;
import org.queuesplit.internal.input.read.PeriodsReader;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.model.Plan;

/**
 * All that one plan sheet asks for.
 *
 * @param hasOwnTotal false where only its periods have totals; the plan then holds the highest
 * @param jobTypePlaces the cell of each job type's arrivals
 * @param speedRanges for each station whose speed comes from timed jobs, the share by which it may be lower
 * @param maySimulate false to leave out all that only a simulation can tell
 * @param jobWord what the planner calls the jobs, in the plural
 * @param stationWord what the planner calls one station
 * @param serverWord what the planner calls one server
 * @param cells all that were read, and the empty ones in which a change would count
 */
public record PlanInput(
        Plan plan,
        boolean hasOwnTotal,
        PlanLayout layout,
        List<PeriodsReader.Period> periods,
        List<CellAddress> jobTypePlaces,
        List<ObservationsReader.Logged> logged,
        Map<Integer, Double> speedRanges,
        Optional<SimulationOptions> simulation,
        boolean maySimulate,
        Optional<AbsurdLoad> absurdLoad,
        JsonUnit jsonUnit,
        String jobWord,
        String stationWord,
        String serverWord,
        List<SheetRange> cells) {

    /** The time unit of the JSON output, and how many of it make the plan's. */
    public record JsonUnit(String name, double perPlanUnit) {
        /** Without a Time unit, JSON is in hours wherever a clock or Hours per day converts to them. A word such as "Tag" under Time unit stays as typed. */
        static JsonUnit of(Reading reading, Plan plan, boolean convertsUnits) {
            PlanUnits units = reading.units();
            boolean isKnownDay = units.unit().name().equals("day")
                    && units.workingTime().values().containsKey(Field.HOURS_PER_DAY)
                    && reading.settings()
                            .first(Field.HOURS_PER_DAY)
                            .filter(found -> found.label().isSure()
                                    || Spelling.key(found.label().text()).equals("workinghours"))
                            .isPresent();
            if (reading.isUnitAdopted() && (units.unit().isFixed() || isKnownDay)) {
                return new JsonUnit(
                        "hour",
                        units.workingTime().route(units.unit(), UnitOfTime.HOUR).ratio());
            }
            List<String> english = Vocabulary.words("unit." + units.unit().name(), "en");
            return new JsonUnit(
                    reading.settings()
                            .first(Field.TIME_UNIT)
                            .filter(found -> !found.label().isInferred()
                                    && !convertsUnits
                                    && !units.unit().equals(units.interval()))
                            .map(found -> requireNonNull(found.value()).words().toLowerCase(Locale.ROOT))
                            .filter(text -> text.matches("\\p{L}+")
                                    && !english.contains(text)
                                    && !english.contains(Spelling.singular(text))
                                    && UnitOfTime.known(Spelling.fold(text)) != null)
                            .map(Spelling::singular)
                            .orElse(plan.timeUnit()),
                    1);
        }
    }
}
