package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.delivery.functions.Parameter.K;
import static org.queuesplit.internal.delivery.functions.Parameter.TOTAL;
import static org.queuesplit.internal.input.label.FieldRules.column;
import static org.queuesplit.internal.input.label.FieldRules.optionalSheet;
import static org.queuesplit.internal.input.label.FieldRules.setting;
import static org.queuesplit.internal.input.label.FieldRules.settingOrColumn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.Station;

/** Every input, declared once for the reader, the templates and their help. {@link Vocabulary} has its other names. */
@SuppressWarnings("ImmutableEnumChecker") // The rules never change once a constant has them.
public enum Field {
    TOTAL(
            setting("Total arrival rate (M)", ValueKind.RATE, "the sum of Current arrivals")
                    .aboveZero(),
            "How many jobs arrive per time unit, for all stations together."),
    TIME_UNIT(
            setting("Time unit", ValueKind.TEXT, "that of the total, or else hour"),
            "The unit of all rates and times: second, minute, hour, shift, day or week. A label or a cell may name another, as in 15 s."),
    HOURS_PER_DAY(
            setting("Hours per day", ValueKind.HOURS, "only needed to convert days")
                    .aboveZero()
                    .atMost(24)
                    .converts("day", "hour"),
            "Working hours in a day, to convert between days and smaller units."),
    HOURS_PER_SHIFT(
            setting("Hours per shift", ValueKind.HOURS, "only needed to convert shifts")
                    .aboveZero()
                    .atMost(24)
                    .converts("shift", "hour"),
            "Working hours in a shift, to convert between shifts and other units."),
    DAYS_PER_WEEK(
            setting("Days per week", ValueKind.NUMBER, "only needed to convert weeks")
                    .aboveZero()
                    .atMost(7)
                    .converts("week", "day"),
            "Working days in a week, to convert between weeks and days."),
    HOURS_PER_WEEK(
            setting("Hours per week", ValueKind.HOURS, "Days per week × Hours per day")
                    .aboveZero()
                    .atMost(168)
                    .converts("week", "hour")
                    .alternative(),
            "Working hours in a week, to convert between weeks and smaller units."),
    SHIFTS_PER_DAY(
            setting("Shifts per day", ValueKind.NUMBER, "Hours per day ÷ Hours per shift")
                    .aboveZero()
                    .atMost(6)
                    .converts("day", "shift")
                    .alternative(),
            "Shifts worked in a day, to convert between days and shifts."),
    SHIFTS_PER_WEEK(
            setting("Shifts per week", ValueKind.NUMBER, "Hours per week ÷ Hours per shift")
                    .aboveZero()
                    .atMost(42)
                    .converts("week", "shift")
                    .alternative(),
            "Shifts worked in a week, to convert between weeks and shifts."),
    DAYS_PER_MONTH(
            setting("Days per month", ValueKind.NUMBER, "only needed to convert months")
                    .aboveZero()
                    .atMost(31)
                    .converts("month", "day")
                    .alternative(),
            "Working days in a month, to convert between months and days."),
    HOURS_PER_MONTH(
            setting("Hours per month", ValueKind.HOURS, "Days per month × Hours per day")
                    .aboveZero()
                    .atMost(744)
                    .converts("month", "hour")
                    .alternative(),
            "Working hours in a month, to convert between months and smaller units."),
    DAYS_PER_YEAR(
            setting("Days per year", ValueKind.NUMBER, "only needed to convert years")
                    .aboveZero()
                    .atMost(366)
                    .converts("year", "day")
                    .alternative(),
            "Working days in a year, to convert between years and days."),
    WEEKS_PER_YEAR(
            setting("Weeks per year", ValueKind.NUMBER, "only needed to convert years")
                    .aboveZero()
                    .atMost(53)
                    .converts("year", "week")
                    .alternative(),
            "Working weeks in a year, to convert between years and weeks."),
    INTERVAL(
            setting("Interval", ValueKind.TIME, "the Time unit").aboveZero(),
            "If the total is a count: the time that it covers, such as 30 min."),
    OBJECTIVE(setting("Objective", ValueKind.TEXT, "Time in system"), "What to make as small as possible."),
    TODAYS_RULE(
            setting("Today's rule", ValueKind.TEXT, "at random"),
            "How jobs are handed out now: at random, in turn, shortest queue, by card or shared queue. Gains are measured against it."),
    NEW_RULE(
            setting("New rule", ValueKind.TEXT, "today's rule, with the best shares"),
            "The rule that you want an instruction for. It is not advised if it does worse than today's."),
    PLAN_MAX_UTILIZATION(
            setting("Max utilization", ValueKind.SHARE, "no cap").upperLimit(),
            "The largest share of its time that any station may be busy."),
    TARGET_WAIT(
            setting("Target wait", ValueKind.TIME, "none"), "The wait after which a job counts as late, such as 20 s."),
    SERVICE_LEVEL(
            setting("Service level", ValueKind.SHARE, "none").lowerLimit(),
            "The least share of jobs that must wait no longer than the Target wait, at every station."),
    PERCENTILE(
            setting("Percentile", ValueKind.SHARE, "95%").aboveZero(),
            "For percentile waits: the share of jobs that wait no longer than the figure shown."),
    TOTAL_UNCERTAINTY(
            setting("Total uncertainty", ValueKind.SHARE, "0%"),
            "The share by which the total may be off, either way, such as 10%. The split then allows for that."),
    SIMULATE(
            setting("Simulate", ValueKind.TEXT, "no"),
            "Yes checks the formulas by playing the plan through, job by job."),
    ARRIVAL_K(
            setting("Arrival k", ValueKind.RATIO, "1").atMost(100),
            "For the simulation: how much the gaps between arrivals vary. 1 is random, 0 is clockwork."),
    RUN_LENGTH(
            setting("Run length", ValueKind.TIME, "automatic").aboveZero(),
            "For the simulation: how long each run lasts, warm-up included."),
    WARM_UP(
            setting("Warm-up", ValueKind.TIME, "automatic"),
            "For the simulation: how much of the start of each run is left out."),
    REPLICATIONS(
            setting("Replications", ValueKind.WHOLE, "automatic").aboveZero().atMost(10_000),
            "For the simulation: how many independent runs to make."),
    SEED(setting("Seed", ValueKind.WHOLE, "1"), "For the simulation: the same seed gives the same result."),
    EMAIL_TO(
            setting("Email to", ValueKind.TEXT, "nobody"),
            "Who gets the result from a watched folder. Separate addresses with commas."),
    NAME(
            column("Station", ValueKind.TEXT, "Station 1, 2, …"),
            "The name of a machine, desk or team that has its own queue."),
    SERVICE_RATE(
            column("Service rate", ValueKind.RATE, "required, or a Service time")
                    .aboveZero(),
            "How many jobs one server finishes per time unit when it never runs out of work."),
    SERVICE_TIME(
            column("Service time", ValueKind.TIME, "1 ÷ Service rate")
                    .aboveZero()
                    .atMost(1 / InputRanges.SMALLEST)
                    .alternative(),
            "The mean time that one job takes. Give this or the Service rate."),
    STATION_RATE(
            column("Station rate", ValueKind.RATE, "Service rate × Servers")
                    .aboveZero()
                    .alternative(),
            "Instead of Service rate: how many jobs the whole station finishes per time unit, whatever its Servers."),
    K(
            column("k", ValueKind.RATIO, "1").atMost(InputRanges.MAX_K),
            "How much service times vary: 0 if all jobs take the same time, 1 if they are random, more if a few take very long."),
    CV(
            column("CV", ValueKind.RATIO, "1")
                    .atMost(Math.sqrt(InputRanges.MAX_K))
                    .alternative(),
            "Instead of k: the standard deviation of the service time divided by its mean."),
    STD_DEV(
            column("Std dev", ValueKind.TIME, "the mean").alternative(),
            "Instead of k: the standard deviation of the service time."),
    SERVERS(
            column("Servers", ValueKind.NUMBER, "1")
                    .atMost(InputRanges.MAX_SERVERS)
                    .sets(Station.Builder::headcount),
            "How many equal people or machines share the station's queue. It may be a fraction, such as 3.5 FTE. 0 closes the station."),
    CREW_PER_JOB(
            column("Crew per job", ValueKind.NUMBER, "1").alternative(),
            "How many people work on one job together. They are not Servers, so they add no capacity."),
    SERVERS_EACH(
            settingOrColumn("Servers per station", ValueKind.NUMBER, "1")
                    .atMost(InputRanges.MAX_SERVERS)
                    .alternative(),
            "The Servers of every station that gives none."),
    SHRINKAGE(
            settingOrColumn("Shrinkage", ValueKind.SHARE, "0%").sets(Station.Builder::shrinkage),
            "The share of paid time that servers are away, for breaks, training or leave."),
    AVAILABILITY(
            settingOrColumn("Availability", ValueKind.SHARE, "100%").aboveZero().upToAll(),
            "The share of time that a server can work: its uptime, or its OEE."),
    DOWNTIME(
            settingOrColumn("Downtime", ValueKind.SHARE, "0%").alternative(),
            "Instead of Availability: the share of time that a server cannot work."),
    REPAIR_TIME(
            settingOrColumn("Repair time", ValueKind.TIME, "stops are too short to build a queue"),
            "How long a breakdown lasts, on average (MTTR). Long ones build queues."),
    TIME_BETWEEN_FAILURES(
            settingOrColumn("Time between failures", ValueKind.TIME, "from Availability")
                    .aboveZero()
                    .alternative(),
            "How long a server works between breakdowns, on average (MTBF). With Repair time, it gives Availability."),
    CONCURRENCY(
            settingOrColumn("Concurrency", ValueKind.NUMBER, "1")
                    .atLeast(1)
                    .atMost(InputRanges.MAX_SERVERS)
                    .sets(Station.Builder::concurrency),
            "How many jobs one server handles at once, such as chats. Each takes the whole Service time."),
    PATIENCE(
            settingOrColumn("Patience", ValueKind.TIME, "nobody leaves")
                    .aboveZero()
                    .upperLimit()
                    .sets(Station.Builder::patience),
            "How long a job waits before it gives up and leaves, on average, such as 90 s."),
    WAITING_ROOM(
            settingOrColumn("Waiting room", ValueKind.WHOLE, "no limit")
                    .upperLimit()
                    .atMost(InputRanges.MAX_WAITING_ROOM)
                    .sets((station, room) -> station.waitingRoom((int) Math.rint(room))),
            "How many jobs may wait. Any more are turned away; with 0, whoever finds all servers busy."),
    SPEED_UNCERTAINTY(
            settingOrColumn("Speed uncertainty", ValueKind.SHARE, "0%").sets(Station.Builder::speedUncertainty),
            "The share by which a speed may be off, either way, such as 10%. The split then allows for that."),
    TALK_TIME(
            settingOrColumn("Talk time", ValueKind.TIME, "0").alternative(),
            "The time with the caller. Talk, Hold and Wrap time add up to the Service time."),
    HOLD_TIME(
            settingOrColumn("Hold time", ValueKind.TIME, "0").alternative(),
            "The time that a caller is on hold after the call is answered."),
    WRAP_TIME(settingOrColumn("Wrap time", ValueKind.TIME, "0").alternative(), "The work after each call."),
    CURRENT_ARRIVALS(
            column("Current arrivals", ValueKind.RATE_OR_SHARE, "not compared"),
            "What the station gets today, as a rate or a percentage."),
    MIN_ARRIVALS(
            column("Min arrivals", ValueKind.RATE_OR_SHARE, "0").lowerLimit(), "The least that the station must get."),
    MAX_ARRIVALS(
            column("Max arrivals", ValueKind.RATE_OR_SHARE, "no limit").upperLimit(),
            "The most that the station may get."),
    MAX_UTILIZATION(
            column("Max utilization", ValueKind.SHARE, "no cap").upperLimit().sets(Station.Builder::maxUtilization),
            "The largest share of its time that the station may be busy."),
    MAX_WAIT(
            column("Max wait", ValueKind.TIME, "no limit").upperLimit().sets(Station.Builder::maxWait),
            "The longest mean wait in its queue that is acceptable."),
    WEIGHT(
            column("Weight", ValueKind.RATIO, "1").aboveZero().sets(Station.Builder::weight),
            "What waiting costs here, compared with elsewhere. 2 counts it twice."),
    JOBS_TIMED(
            column("Jobs timed", ValueKind.WHOLE, "the speed has no range")
                    .aboveZero()
                    .alternative(),
            "How many jobs the station's speed is the mean of. The result then says whether that is enough to trust its gain."),
    UNIT(
            column("Unit", ValueKind.TEXT, "the Time unit").alternative(),
            "The unit of the station's service rate or time."),
    PERIOD_TOTAL(
            optionalSheet("Total arrival rate", ValueKind.RATE, "required"),
            "On the Periods sheet: how many jobs arrive per time unit during that period. Call it Arrivals if they are counts. 0 is fine."),
    LOGGED_TIME(
            optionalSheet("Service time", ValueKind.TIME, "skipped"),
            "On the Observations sheet: how long one job took. Log 30 or more for each station."),
    TYPE_ARRIVALS(
            optionalSheet("Arrivals", ValueKind.RATE_OR_SHARE, "required"),
            "On the Job types sheet: how many jobs of that type arrive, as a rate or a percentage of the total."),
    KEEP_TOGETHER(
            optionalSheet("Keep together", ValueKind.TEXT, "no"),
            "On the Job types sheet: yes sends all of that type to one station."),
    TYPE_TIME(
            optionalSheet("Time of a job type", ValueKind.TIME, "the station cannot do it")
                    .aboveZero()
                    .atMost(1 / InputRanges.SMALLEST),
            "On the Job types sheet, under a station's name: x if it can do that type in its own time, or the time that the type takes there, such as 45 s.");

    /** Starts a hint in the templates, which is never a value. Saved workbooks depend on it. */
    public static final String HINT = "←";

    /** The ways to say how much of the time a server works. */
    public static final List<Field> UPTIME = List.of(AVAILABILITY, DOWNTIME, TIME_BETWEEN_FAILURES);

    /** A value says how many of the smaller unit make one of the larger. */
    public record Conversion(String larger, String smaller) {}

    private final FieldRules rules;
    private final String help;

    Field(FieldRules rules, String help) {
        this.rules = rules;
        this.help = help;
    }

    public String label() {
        return rules.label;
    }

    public ValueKind kind() {
        return rules.kind;
    }

    public String help() {
        return help;
    }

    /** Returns whether it is a label with a value beside it. */
    public boolean isSetting() {
        return rules.scope == FieldRules.Scope.SETTING || isSettingOrColumn();
    }

    /** Returns whether it is a setting for all stations, which a column may give for each instead. */
    public boolean isSettingOrColumn() {
        return rules.scope == FieldRules.Scope.SETTING_OR_COLUMN;
    }

    /** Returns whether it is a column of the station table, and no setting. */
    public boolean isColumn() {
        return rules.scope == FieldRules.Scope.COLUMN;
    }

    /** Returns its default, in words. */
    public String whenEmpty() {
        return rules.whenEmpty;
    }

    /** Returns whether its value must be above zero. */
    public boolean isPositive() {
        return rules.isPositive;
    }

    public double min() {
        return rules.min;
    }

    /** Returns whether, as a share, it may be 100%. */
    public boolean mayBeAll() {
        return rules.mayBeAll;
    }

    public double max() {
        return rules.max;
    }

    public boolean isUpperLimit() {
        return rules.isUpperLimit;
    }

    public boolean isLowerLimit() {
        return rules.isLowerLimit;
    }

    public boolean isAlternative() {
        return rules.isAlternative;
    }

    /** Gives a station this value. It does nothing for an input that a reader combines with others. */
    public void applyTo(Station.Builder station, double value) {
        rules.effect.accept(station, value);
    }

    /** Returns whether a bare value is a count of arrivals in the Interval, where the plan has one. */
    public boolean isCounted() {
        return this == TOTAL || this == PERIOD_TOTAL || this == CURRENT_ARRIVALS || this == TYPE_ARRIVALS;
    }

    public boolean isSpeed() {
        return this == SERVICE_RATE || this == SERVICE_TIME;
    }

    public boolean isPartOfServiceTime() {
        return this == TALK_TIME || this == HOLD_TIME || this == WRAP_TIME;
    }

    public boolean isRule() {
        return this == TODAYS_RULE || this == NEW_RULE;
    }

    public boolean isUncertainty() {
        return this == SPEED_UNCERTAINTY || this == TOTAL_UNCERTAINTY;
    }

    public boolean isVariability() {
        return this == K || this == CV || this == STD_DEV;
    }

    /** Returns its name in a sentence. */
    public String noun() {
        return this == TOTAL ? "Total arrival rate" : label();
    }

    /** Returns the units between which it converts, if it is a length of working time such as Hours per day. */
    public Optional<Conversion> conversion() {
        return Optional.ofNullable(rules.conversion);
    }

    /** Returns the labels that mean it with a given certainty. */
    public List<String> spellings(Certainty certainty) {
        return switch (certainty) {
            case EXACT ->
                Stream.concat(Stream.of(label()), Vocabulary.words(name()).stream())
                        .toList();
            case LIKELY -> Vocabulary.words(name() + ".likely");
            case VAGUE -> Vocabulary.words(name() + ".vague");
            case SETTLED, GUESSED -> List.of();
        };
    }

    /** Returns whether another field is this one, or another way to give it. */
    public boolean isAlternativeTo(Field other) {
        return this == other || (isSpeed() && other.isSpeed()) || (isVariability() && other.isVariability());
    }
}
