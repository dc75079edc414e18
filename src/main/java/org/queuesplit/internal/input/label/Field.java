package org.queuesplit.internal.input.label;

import java.util.List;

/**
 * Every input, declared once for the reader, the templates and their help sheet.
 *
 * <p>Spellings are compared as {@link Spelling} normalizes them, in any word order. Those after a semicolon are
 * guesses: they count only where no sure spelling is present, and with a warning.
 */
public enum Field {
    TOTAL(
            "Total arrival rate (M)",
            ValueKind.RATE,
            "the sum of Current arrivals",
            "How many jobs arrive per time unit, for all stations together.",
            "total arrival rate|m|λ|lambda|total λ|arrival rate|total arrivals|total demand|overall arrival rate|total arrival rate m|arrival rate m|demand rate|total arrival|total inflow|system arrival rate;demand|arrivals|volume|total volume|total jobs|total calls|calls|jobs|orders"),
    TIME_UNIT(
            "Time unit",
            ValueKind.TEXT,
            "hour",
            "The unit of all rates and times: second, minute, hour or day. A label or a cell may name another, as in 15 s.",
            "time units|time base|time basis|rate unit;unit|units"),
    HOURS_PER_DAY(
            "Hours per day",
            ValueKind.HOURS,
            "only needed to convert days",
            "Working hours in a day, to convert between days and smaller units.",
            "hours day|working hours per day|work hours per day|hours per working day|hours per workday|operating hours per day|opening hours per day|hours a day|hours in a day|daily hours|working hours day|hrs per day|h per day|h day|hrs day;working hours"),
    OBJECTIVE(
            "Objective",
            ValueKind.TEXT,
            "Time in system",
            "What to make as small as possible.",
            "minimize|minimise|optimize|optimise|optimize for|optimise for|objective function;goal"),
    PLAN_MAX_UTILIZATION(
            "Max utilization",
            ValueKind.SHARE,
            "no cap",
            "The largest share of its time that any station may be busy.",
            "utilization cap|utilization limit|max ρ|max rho|max load|max busy|max utilization all stations|max utilization every station|utilization ceiling"),
    TARGET_WAIT(
            "Target wait",
            ValueKind.TIME,
            "none",
            "The wait after which a job counts as late, such as 20 s.",
            "wait target|target answer time|acceptable wait|wait threshold|late after|service level target time|service level time|awt"),
    SERVICE_LEVEL(
            "Service level",
            ValueKind.SHARE,
            "none",
            "The least share of jobs that must wait no longer than the Target wait, at every station.",
            "service level target|min service level|required service level|service level goal;sla|sl"),
    PERCENTILE(
            "Percentile",
            ValueKind.SHARE,
            "95%",
            "For percentile waits: the share of jobs that wait no longer than the figure shown.",
            "wait percentile"),
    SIMULATE(
            "Simulate",
            ValueKind.TEXT,
            "no",
            "Yes checks the formulas by playing the plan through, job by job.",
            "run simulation;simulation"),
    ARRIVAL_K(
            "Arrival k",
            ValueKind.RATIO,
            "1",
            "For the simulation: how much the gaps between arrivals vary. 1 is random, 0 is clockwork.",
            "arrivals k|arrival scv|arrival cv2|interarrival k"),
    RUN_LENGTH(
            "Run length",
            ValueKind.TIME,
            "automatic",
            "For the simulation: how long each run lasts, warm-up included.",
            "simulation length|simulation time|simulation run length"),
    WARM_UP(
            "Warm-up",
            ValueKind.TIME,
            "automatic",
            "For the simulation: how much of the start of each run is left out.",
            "warm up time|warm up period|warm up length"),
    REPLICATIONS(
            "Replications",
            ValueKind.WHOLE,
            "automatic",
            "For the simulation: how many independent runs to make.",
            "number replications|simulation runs"),
    SEED(
            "Seed",
            ValueKind.WHOLE,
            "1",
            "For the simulation: the same seed gives the same result.",
            "random seed|simulation seed"),
    EMAIL_TO(
            "Email to",
            ValueKind.TEXT,
            "nobody",
            "Who gets the result from a watched folder. Separate addresses with commas.",
            "mail to|send to|email result to|email results to|recipients"),

    NAME(
            "Station",
            ValueKind.TEXT,
            "Station 1, 2, …",
            "The name of a machine, desk or team that has its own queue.",
            "stations|workstation|workstations|station name|workstation name|work center|work centre;name|machine|machine name|line|team|desk|office|site|department|facility|resource|queue|server|counter|cell|location|station id|station number|id"),
    SERVICE_RATE(
            "Service rate",
            ValueKind.RATE,
            "required, or a Service time",
            "How many jobs one server finishes per time unit when it never runs out of work.",
            "μ|mu|μi|μj|service rates|service rate μ|service rate mu|processing rate|process rate|production rate|service speed|svc rate|service capacity;rate|speed|capacity|throughput|output|jobs|units|output rate"),
    SERVICE_TIME(
            "Service time",
            ValueKind.TIME,
            "1 ÷ Service rate",
            "The mean time that one job takes. Give this or the Service rate.",
            "service times|processing time|process time|handling time|handle time|aht|service duration|time per job|1 μ|svc time|cycle time|e t;time|duration|ct"),
    K(
            "k",
            ValueKind.RATIO,
            "1",
            "How much service times vary: 0 if all jobs take the same time, 1 if they are random, more if a few take very long.",
            "k value|k values|k factor|ki|kj|scv|cv2|cv squared|c2|cs2|squared coefficient variation|variability k|service k|service time k|k cv2|service time scv;variability"),
    CV(
            "CV",
            ValueKind.RATIO,
            "1",
            "Instead of k: the standard deviation of the service time divided by its mean.",
            "coefficient variation|coeff variation|coef variation|cov|c v|service time cv|service cv|variability cv|coefficient variation service time"),
    STD_DEV(
            "Std dev",
            ValueKind.TIME,
            "the mean",
            "Instead of k: the standard deviation of the service time.",
            "sd|s d|σ|sigma|stdev|std|st dev|service time std dev|service time sd|service time stdev|service time σ|service std dev|variability std dev"),
    SERVERS(
            "Servers",
            ValueKind.WHOLE,
            "1",
            "How many equal people or machines share the station's queue. 0 closes the station.",
            "number servers|server count|servers c|agents|number agents|parallel servers|number machines|number staff|number operators|channels;c|staff|headcount|operators|machines|workers|people|fte"),
    CURRENT_ARRIVALS(
            "Current arrivals",
            ValueKind.RATE_OR_SHARE,
            "not compared",
            "What the station gets today, as a rate or a percentage.",
            "current arrival rate|current split|current share|current allocation|current load|current λ|actual arrivals|arrivals today|todays arrivals|today s arrivals|arrivals now|present arrivals|current volume|current rate;current|today|arrivals|arrival rate|λ"),
    MIN_ARRIVALS(
            "Min arrivals",
            ValueKind.RATE_OR_SHARE,
            "0",
            "The least that the station must get.",
            "min arrival rate|min λ|min jobs|min volume|min share|min allocation|lower limit|lower bound|at least;min|min load|min rate"),
    MAX_ARRIVALS(
            "Max arrivals",
            ValueKind.RATE_OR_SHARE,
            "no limit",
            "The most that the station may get.",
            "max arrival rate|max λ|max jobs|max volume|max share|max allocation|arrivals cap|arrivals limit|upper limit|upper bound|at most;max"),
    MAX_UTILIZATION(
            "Max utilization",
            ValueKind.SHARE,
            "no cap",
            "The largest share of its time that the station may be busy.",
            "utilization cap|utilization limit|max ρ|max rho|max busy|utilization ceiling"),
    MAX_WAIT(
            "Max wait",
            ValueKind.TIME,
            "no limit",
            "The longest mean wait in its queue that is acceptable.",
            "wait limit|wait cap|max wq|max queue time|max time in queue|max wait in queue|max queue wait|max delay"),
    WEIGHT(
            "Weight",
            ValueKind.RATIO,
            "1",
            "What waiting costs here, compared with elsewhere. 2 counts it twice.",
            "weights|weighting|cost weight|wait weight|wait cost|relative cost;importance"),
    UNIT(
            "Unit",
            ValueKind.TEXT,
            "the Time unit",
            "The unit of the station's service rate or time.",
            "units|time unit|rate unit|uom|per"),

    PERIOD_TOTAL(
            "Total arrival rate",
            ValueKind.RATE,
            "required",
            "On the Periods sheet: how many jobs arrive per time unit during that period. 0 is fine.",
            "m"),
    LOGGED_TIME(
            "Service time",
            ValueKind.TIME,
            "skipped",
            "On the Observations sheet: how long one job took. Log 30 or more for each station.",
            "processing time");

    /** Starts a hint in the templates, which is never a value. Saved workbooks depend on it. */
    public static final String HINT = "←";

    private final String label;
    private final ValueKind kind;
    private final String whenEmpty;
    private final String help;
    private final String spellings;

    Field(String label, ValueKind kind, String whenEmpty, String help, String spellings) {
        this.label = label;
        this.kind = kind;
        this.whenEmpty = whenEmpty;
        this.help = help;
        this.spellings = spellings;
    }

    public String label() {
        return label;
    }

    public ValueKind kind() {
        return kind;
    }

    public String whenEmpty() {
        return whenEmpty;
    }

    public String help() {
        return help;
    }

    /** Returns whether it is a label with a value beside it, and not a column of the station table. */
    public boolean isSetting() {
        return compareTo(NAME) < 0;
    }

    public boolean isColumn() {
        return !isSetting() && compareTo(UNIT) <= 0;
    }

    /** Returns whether its value must be above zero. */
    public boolean isPositive() {
        return switch (this) {
            case TOTAL, HOURS_PER_DAY, PERCENTILE, RUN_LENGTH, REPLICATIONS, SERVICE_RATE, SERVICE_TIME, WEIGHT -> true;
            default -> false;
        };
    }

    public boolean isSpeed() {
        return this == SERVICE_RATE || this == SERVICE_TIME;
    }

    public boolean isVariability() {
        return this == K || this == CV || this == STD_DEV;
    }

    public boolean isUpperLimit() {
        return this == MAX_ARRIVALS || this == MAX_UTILIZATION || this == MAX_WAIT || this == PLAN_MAX_UTILIZATION;
    }

    /** Returns its name in a sentence. */
    public String noun() {
        return this == TOTAL ? "Total arrival rate" : label;
    }

    public List<String> spellings() {
        return List.of((label + "|" + spellings.replaceFirst(";.*", "")).split("\\|", -1));
    }

    List<String> guesses() {
        return spellings.contains(";")
                ? List.of(spellings.replaceFirst(".*;", "").split("\\|", -1))
                : List.of();
    }
}
