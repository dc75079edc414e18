package org.queuesplit.internal.wording;

/** The reasons for which a plan, a log or a file is not solved. Scripts depend on these names, so none may change. */
public enum Problem implements MessageKind {
    TYPES_WITHOUT_SKILLS(
            "The total arrival rate is missing. If these job types give it, say who can do them: add a column \"Can run\" to the station table, and list each station's types there, or type all."),
    RATES_AND_SHARES("This is a rate, but other job types have a percentage. Give all in one way."),
    TYPE_WITHOUT_ARRIVALS("The job type {} has no arrivals. Type a rate or a percentage, or 0 if none arrives."),
    NOT_YES_OR_NO("{} is {}, but must be yes or no."),
    TOO_MANY_TYPES("There are {} job types, but a plan can have at most {}. Merge some."),
    TOO_MANY_STATIONS_FOR_TYPES(
            "There are {} stations, but a plan with job types can have at most {}. Divide it into several plans."),
    TOO_MANY_PERIODS_FOR_TYPES(
            "There are {} periods, but a plan with so many job types and stations can have at most {}. Delete some."),
    TYPE_WITHOUT_NAME("These arrivals have no job type. Type its name, or clear the {}."),
    TYPE_TWICE("The job type {} is listed twice. Give each a name of its own."),
    NO_TYPE_ARRIVES("No job type has any arrivals. Type them, or delete the job types."),
    WHOSE_TYPES(
            "More than one station is called {}, so it is not clear whose job types these are. Give each station a name of its own."),
    BAD_SKILL(
            "This is {}. Type x if the station can do the type, or the time that it takes, such as 45 s. Leave it empty if it cannot."),
    SKILLS_EMPTY("It is not clear what {} can do. List its job types, or type all or none."),
    STATION_LIST_EMPTY("It is not clear who can do {}. List its stations, or type all."),
    NOT_A_LIST("This is {}, but must list {}s. Format the cell as text, and type them with commas between."),
    NOT_A_NAME(
            "{} is not the name of a {}. Type only their names, with commas between, or \"all except\" and some names."),
    SKILLS_DIFFER("This and {} differ on whether, or how fast, {} can do {}. Correct one of them."),
    STATION_TWICE_IN_TYPES("The job types of {} are given twice. Keep one {}."),
    UNKNOWN_STATION_IN_TYPES(
            "No station is called {}. A {} here says what the station whose name heads it can do. Correct the name, or move it to another sheet."),
    UNCLEAR_LABEL("The label {} {}."),
    DATE_ORDER_UNKNOWN("{}The job in row {} spans two dates, so its length depends on it. {}"),
    UNKNOWN_FILTER_COLUMN("--where names {}, but the log's columns are {}."),
    TOO_MANY_LOG_STATIONS(
            "This column has more than {} different names. Name the stations' column with --station, or choose rows with --where."),
    LOG_TOO_LONG("A log can have at most {} rows, over all its files. Export a shorter time."),
    LOG_WITHOUT_TABLE("{} has no table with labels and rows under them."),
    REPORT_NOT_LOG("{} counts jobs beside their mean time, so this is a report. A log has a row for each job."),
    NO_ROW_CHOSEN("No row is left by --where. The first values under {} are {}."),
    TOO_MANY_UNREADABLE("{} In all, {} of {} cannot be read."),
    LOG_WITHOUT_JOBS("No row is a job with a station and a length. {}"),
    LOG_WITHOUT_STATION("{}"),
    LOG_WITHOUT_DURATION(
            "{}{} It needs a Duration, or a Start and an End with the time of day, in one row for each job."),
    DURATION_WITHOUT_UNIT("{}"),
    TIME_WITHOUT_STATION("This time has no station. Type the station's name beside each time."),
    UNREADABLE_TIME("{}"),
    WHOSE_SERVERS(
            "More than one station is called {}, so it is not clear whose servers these are. Give each station a name of its own."),
    SERVERS_TWICE("The servers of {} are given twice on this sheet. Keep one {}."),
    UNKNOWN_STATION_IN_PERIODS(
            "No station is called {}. {}A {} here gives the servers of the station whose name heads it. Correct the name, or move it to another sheet."),
    TOO_MANY_SERVERS_IN_PERIOD("Servers × Concurrency must be at most {}. Check both."),
    NOT_A_TIME_OF_DAY(
            "This is no time of day, unlike the other periods. If it is a subtotal, call it \"Total\" or delete it. If not, type its time."),
    TOO_MANY_PERIODS("There are {} periods, but a plan of this size can have at most {}. Delete those from here on."),
    PERIOD_WITHOUT_TOTAL("The period {} has no total arrival rate. Type one, or 0 if nothing arrives."),
    PERIOD_WITHOUT_TIMES(
            "This period has no times, unlike others, so the time that its count covers is not known. Type it as a span, such as 09:00-09:30."),
    DIFFERENT_MEASURES(
            "{} and {} are in different measures, as tonnes and kilograms are. Convert the total to that of the speeds."),
    DIFFERENT_THINGS(
            "{} shows that {} and {} count different things. Work out the speeds in what the total counts, under the label \"Service rate\" with its unit in brackets."),
    TARGET_WAIT_MISSING(
            "{} needs a Target wait: the wait after which a job counts as late, such as 20 s. Add that setting, or mark the one that needs it as Not used."),
    NO_STATIONS("The station table has no stations. Add a {} for each, with its name and its service rate."),
    TOO_MANY_STATIONS("The table has {} stations, but a plan can have at most {}. Divide it into several plans."),
    WARM_UP_TOO_LONG("Warm-up must be shorter than Run length, which includes it."),
    SIMULATION_TOO_LONG("This asks for {} simulated jobs, but the most is {}. Shorten it, or lower Replications."),
    SIMULATION_TOO_SHORT("Fewer than 10 jobs arrive in a run of this length. Lengthen it, or leave it empty."),
    TOTAL_MISSING(
            "The total arrival rate is missing. Type \"Total arrival rate\" in a cell of sheet {} and, to its right, how many jobs arrive per {}."),
    NO_PLAN_ON_SHEET("There is no plan on a sheet called {}. The workbook has a plan on {}."),
    UNKNOWN_CHOICE("{} is {}, but must be {}."),
    SETTING_TWICE("{} is given twice: {}. Keep one of them."),
    SHARE_OVER_ALL("{} is {} of the total, but must be at most 100%. If it is a rate, format the cell as a number."),
    AVAILABILITIES_DIFFER(
            "{} is {}, which {}makes the availability {}, but {} in {} makes it {}. Correct one, or clear it."),
    WHICH_SERVERS("{} could each say how many jobs a station works on at once. Say which one is Servers."),
    WHICH_SPEED("{} could each be the {}. Say which one is meant. If they add up, put their sum in a {} of that name."),
    COLUMN_TWICE("{} is given twice: {} here and {} in {}. Keep one column."),
    TOO_MANY_SERVERS("Servers × Concurrency is {} at {}, but must be at most {}. Check both."),
    REPAIR_TOO_LONG("One repair at {} takes as long as {} jobs. Check the unit."),
    NAME_IS_AN_ERROR("The station's name is {}, which has no value. Correct the formula, or type a name."),
    RATE_AND_TIME_DIFFER(
            "Service time is {}, which makes {} jobs per {}, but Service rate in {} is {}. Correct one, or clear it."),
    SHARED_SPEED_MISSING("This gives the stations no service time. Type how long one job takes."),
    SPEED_MISSING("{} has no {}. Type {}, or delete the {} if it is no station."),
    EXTRA_FIELD(
            "This row has more fields than the header, so a comma in a number or a name may have split it. Put that value in quotation marks, or give the column a label."),
    NUMBER_SPLIT_BY_COMMA("{} is {} followed by {}, so a comma may have split one number. Write it without the comma."),
    VARIABILITY_TOO_HIGH("{} is {}, over 1,000 times the mean service time. Check its unit."),
    VARIABILITIES_DIFFER("{} is {}, which makes k = {}, but {} makes k = {}. Correct one, or clear it."),
    NO_TABLE(
            "No station table was found. A plan needs a table with the labels Station and Service rate (or Service time), and a row for each station. Any of our templates has one to fill in."),
    ROWS_ARE_NO_STATIONS("No station table was found. {}"),
    NO_SPEED_COLUMN(
            "No station table was found, since this table has no speeds. Add a {} with the label Service rate or Service time."),
    SPEED_NOT_FOUND(
            "No station table was found, since no label says how fast the stations work. The speed may be {}. Say which is the Service rate (jobs per time) or the Service time (time per job), and in which unit."),
    SECOND_TABLE("This is a second station table; the other is at {}. Put each plan on a sheet of its own."),
    SECOND_HEADER(
            "A second station table starts here. Put each plan on a sheet of its own, or delete this header to join the two."),
    UNITS_DIFFER("This unit, {}, differs from the one in the label {}. Keep one of them."),
    RATE_WITH_UNIT_PER_JOB(
            "This unit, {}, is the time for one job, but the number is a Service rate. Call that column Service time, or correct the unit."),
    OUT_OF_RANGE("{} is {}, but must be {}"),
    UNIT_MISSING(
            "{} is {} with no unit, but the service time has a unit of its own. Name the unit in the label, as in \"{} (s)\"."),
    NOT_A_PLAIN_NUMBER("{} is {}, but cannot be {}. Type a plain number."),
    SHARE_OR_PERCENT(
            "{} is {}, which is more than 100% as a share and very little as a percentage. Type it with a percent sign."),
    RATE_OR_TIME("{} is {}, which is {}{}"),
    LABEL_GIVES_RATE("{} must be a time, but its label {} gives a rate. Correct the label."),
    UNIT_NOT_CONVERTIBLE("{} {}"),
    CELL_ERROR("{} shows the error {}. Correct the formula, or type a number."),
    FORMULA_WITHOUT_VALUE(
            "{} is the formula {}, which has no saved value and cannot be calculated here. Open the workbook in Excel and save it, or type a number."),
    VALUE_IS_A_DATE(
            "{} is a date ({}). Excel may have converted a number such as 1.5; format the cell as a number and type it again."),
    VALUE_IS_A_CLOCK_TIME(
            "{} is a clock time ({}), but must be a plain number. Format the cell as a number and type it again{}"),
    CLOCK_IN_HOURS(
            "{} is {}, which Excel holds as hours and minutes, while the label suggests minutes and seconds. Type it as 0:01:30 or as 90 s."),
    HALF_OF_DAY_UNKNOWN("{} is {}, which can be {} or {} hours. Type both times with am or pm."),
    AMBIGUOUS_NUMBER(
            "{} is the text {}, which can mean {} or {}, and nothing else in the file tells which. Type it as a number, without a thousands separator."),
    AMBIGUOUS_CLOCK(
            "{} is the text {}, which can be minutes and seconds or hours and minutes. Type all three, as in 0:01:30, or a unit, as in 90 s."),
    NOT_A_NUMBER("{} is {}, which is not a number. Type one, such as {}."),
    FAILED("{}"),
    LOG_WITHOUT_TIMES(
            "The log does not say when its jobs came, so it cannot be replayed. Export each job's date and time too."),
    HOURS_UNKNOWN_FOR_REPLAY(
            "The log is in clock time, and the hours in a {} are not known. Add a setting such as Hours per day, or give the plan in hours."),
    LOG_OF_OTHER_STATIONS(
            "None of the log's stations is in this plan: they are {}. Use the same names, or name the log's column with --station."),
    PERIOD_CANNOT_BE_MET("The period {} cannot be met{}: {}"),
    ROW_TOO_LONG("This row is far too long, or opens a quotation mark that is never closed. Export the log again."),
    LOG_EXCEEDS_MEMORY(
            "The log has more text than Java's memory holds. Save it as CSV, or give Java more, as with -Xmx2g."),
    UNREADABLE_FILE("{}"),
    WHICH_SETTING("{} and {} could each be the {}, so it is given twice: {}. Say which one is meant."),
    CORRECTED_CELL_EMPTY(
            "A correction reads this cell as {}, but it is empty. Point at the header of a column, the value of a setting or the name of a station."),
    UNKNOWN_MEANING("A correction names {}, which is no exact label. {}"),
    UNKNOWN_UNIT_IN_CORRECTION("A correction names {}, whose unit is not known. Write it as in (per hour) or (min)."),
    COLUMN_SET_AS_SETTING(
            "{} is given for each station, so it cannot be set for the whole plan. Point at the header of its column."),
    CORRECTION_WITHOUT_CELL("A correction points at {}, which is no cell. Write one such as Plan!C7."),
    CORRECTION_WITHOUT_SHEET("A correction points at {}, but that names none of your sheets. They are {}."),
    CORRECTION_MISPLACED(
            "A correction reads this cell as {}, but it is not where that can stand. Point at the header of a column in a table, or at the value of a setting. Among periods or job types, say which station a column is for, by its name."),
    TOTAL_EMPTY("The total arrival rate is missing. Type here how many jobs arrive per {}."),
    WHICH_TOTAL("The total arrival rate is missing. It may be {}. Say which value it is and per what time, or add it."),
    SPEED_MISSPELT(
            "No station table was found, since no label says how fast the stations work. Did you mean {} for {}?"),
    SPEED_OF_SEVERAL_JOBS(
            "No station table was found. {} is not the time of one job. Work that time out in a {} called \"Service time (min)\", with your own unit in the brackets."),
    STATION_RATE_NEEDS_SERVERS(
            "The periods change the servers of a station, but this table does not say how many servers its Station rate is for. Add a column Servers."),
    CORRECTION_INCOMPLETE("This column is read as {}, so its table needs a column {} too. Say which one that is.");

    private final String template;

    Problem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
