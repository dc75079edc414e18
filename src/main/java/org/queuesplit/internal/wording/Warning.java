package org.queuesplit.internal.wording;

/** What may change the answer, and so is worth reading before acting on it. Scripts depend on these names, so none may change. */
public enum Warning implements MessageKind {
    SAVED_VALUE_STALE(
            "This formula gives {}, but was saved with {}. The new value is used. Press F9 in Excel and check it."),
    SAVED_VALUE_OF_OTHER_FILE(
            "This formula needs another file, so its saved value, {}, is used. It may be out of date."),
    MAY_READ_RESULTS(
            "This formula is used as an input, and it, or a formula that it reads, may pick a result of an earlier run. If so, the answer can change with each run. Type a number here, or let it refer only to your own cells."),
    READS_RESULTS(
            "This formula reads the results of an earlier run, itself or through other cells, and is used as an input, so the answer can change with each run. Type a number here, or change the label if this is no input."),
    MORE_WARNINGS("There are {}."),
    MISSPELT_LABEL("{} is not a label that queuesplit knows, so it is not used. Did you mean {}?"),
    NOT_MAILED("{}"),
    OTHER_JOB_TYPES("These job types are not used, since the plan has others at {}."),
    TYPES_BY_PERIOD(
            "Arrivals by job type and period are not used: every period has the mix of the job types' own table. For another mix, make that period a plan of its own."),
    HIDDEN_TYPE("This {} is hidden, but its job type counts."),
    TYPE_SHARES_SCALED("The job types' shares add up to {}, so they are scaled to 100%."),
    TYPES_MISS_TOTAL(
            "The job types' arrivals add up to {} per {}, not to the total of {}, so they are taken as shares of the total. To use them as they are, clear the total."),
    TYPES_MAY_BE_SHARES(
            "No total arrival rate is given, so the sum of the job types' arrivals, {}, is used. If these are shares, add the total."),
    SKILLS_MAY_BE_COUNTS(
            "The numbers under the job types' names are not used, since they could be counts. If they are times, add the unit to each name, as in {}. If they say who can do what, type x."),
    SKILLS_NOT_READ("{} names {}, but does not limit who does what. {}"),
    SKILLS_WITHOUT_TYPES(
            "This does not limit what a station gets, since no table of job types goes with it. To use it, add one with the labels Job type and Arrivals, and the same names as here."),
    STATION_NOT_IN_TYPES("{} has no {} here, so it can do no job type. Add one, headed by its name."),
    STATION_NOT_IN_SKILLS("{} has no {} here, so it can do no job type. Add one."),
    ONES_ARE_MARKS(
            "Each 1 here is read as a mark that the station can do the type, in its own time. Type x if so, or else a time with its unit, such as 1 min."),
    TIMES_MAY_BE_LEVELS(
            "These numbers are read as the time that one job takes. If they are levels of skill, type x instead. If they are times, add their unit."),
    UNKNOWN_NAME("No {} is called {}, so that is not used."),
    TYPE_TIME_MAY_BE_RATE("{}, though it looks like a rate. Type it with its unit, such as 45 s or 80 per hour."),
    TYPE_TIME_FAR_OFF("{}, which is {} the station's own. If that is not meant, type it with its unit, such as 45 s."),
    TYPE_SPEED_NOT_USED(
            "{} is not used, since each station has its own speed. To give a type its own time, add a {} for each station, headed by its name, and type the time there with its unit."),
    LABEL_GUESSED("{} is read as {}, which is a guess. Say whether that is right."),
    UNKNOWN_WORD_IN_LABEL("queuesplit does not know {} in this label, and reads the values as if it were not there."),
    DATE_ORDER_GUESSED("{}It is read with the {} first; no job's length depends on it. {}"),
    ROWS_LEFT_OUT("{}{} left out of the service times: {}{}"),
    MIXED_DATES(
            "This date is text, while others in its column are real dates. Excel may have swapped day and month in those. Use the exported file as it came, without saving it in Excel."),
    MAY_SHARE_A_QUEUE(
            "Each {} is taken to have a queue of its own. If those of one {} share a queue, the plan's waits are far too long: fit the log with --station {}, or call that column Station."),
    OTHER_DURATIONS(
            "{} is read as the service time, and {} not at all. If that is wrong, call the right column \"Service time\", with its unit in brackets."),
    DURATION_DIFFERS(
            "The time from start to end is about {} times {}, which is used. If a station is busy from start to end, delete this column."),
    SHEET_IS_NO_LOG("Sheet {} is no log of jobs, and is not used."),
    LOG_COLUMN_WITHOUT_UNIT("{} Until then it is not used."),
    OUTLYING_TIME(
            "This one time, {}, is far longer than the others of {}, and sets its k to {}. Delete it if it is a slip."),
    FEW_TIMES("{} has only {}, which says little about its rate and less about its k{}. Log {} or more."),
    RATE_DIFFERS_FROM_TIMES(
            "The logged times of {} give {} jobs per {}, not {}. The typed value is used; clear it to use the log."),
    K_DIFFERS_FROM_TIMES(
            "The logged times of {} give k = {}, not {}. The typed value is used; clear it to use the log."),
    TIMES_OF_UNKNOWN_STATION("No station is called {}, so its times are not used."),
    PERIOD_COLUMNS_ARE_JOBS(
            "The stations' numbers add up to {} in every period, so they are taken for jobs and not for servers, and are not used."),
    STAFF_OF_NO_STATION("{} is not used, since it names no station. Head a station's servers with its name."),
    SERVERS_MISSING_IN_PERIOD(
            "{} has no number here, so it has the plan's servers wherever that is so. Type 0 if it is closed."),
    UNEVEN_PERIODS(
            "The times are not evenly spaced: {} minutes follow {}, and {} follow others. {} each period as a span, such as 09:00-09:30."),
    PERIODS_NEED_HOURS(
            "{} is read as a rate per {}, not as the jobs of a whole {}. If it is those, add the setting \"Hours per {}\"."),
    PERIODS_MAY_BE_COUNTS("{} is read as a rate per {}, not as the jobs in the whole period. {}"),
    PERIODS_DIFFER_FROM_INTERVAL(
            "The periods' times differ from the Interval. Each number under {} is read as the jobs of one {}."),
    MAY_COUNT_DIFFERENT_THINGS(
            "The total counts {} and the speeds {}. They are taken to be the same; if they are not, convert one of them."),
    DASHBOARD(
            "This table repeats another plan beside its results, so it is not solved. If it is a plan of its own, type its Total arrival rate on this sheet."),
    LIKELY_SLIP("{}{}{}"),
    ABSURD_LOAD(
            "{}The total is {} {} per {}, and they can finish {}. Check the unit of each, that both count the same thing, and that no head count is missing.{}"),
    RATE_OF_PERIOD_SERVERS(
            "{} is read as the rate of each one of the servers on the Periods sheet. If it is the whole station's, add its Servers to this table."),
    ARRIVAL_K_NOT_IN_FORMULAS("Arrival k is {}, but the split and the formulas assume random arrivals (k = 1). {}"),
    TOTAL_IN_UNIT_OF_SPEEDS(
            "The total names no unit, so it is read per {}, like the stations' speeds. If that is wrong, put its unit in the label."),
    SPEEDS_TAKEN_IN_HOURS(
            "{} names no unit. It is read {}, since in the total's unit, the {}, the stations would be {} busy. Put its unit in the label to be sure."),
    SPEEDS_IN_UNIT_OF_TOTAL(
            "{} names no unit, so it is read in that of the total, the {}. If it is {}, put that in the label."),
    INTERVAL_WITHOUT_UNIT("Interval names no unit, so it is read as {}. If you mean another, type it, as in 30 s."),
    WORKING_TIMES_DIFFER("{} is {}, while the other working times make it {}. This one is used."),
    LIMIT_WITHOUT_UNIT(
            "{} names no unit, so it is read {}, like the total and unlike the speeds. If that is wrong, put its unit in the label."),
    FILE_OPENED_WITH_ASSUMPTION("{}"),
    JOB_TYPES_SHEET_NOT_READ("No job types are read from this sheet, since it lacks the labels Job type and Arrivals."),
    SETTING_READS_RESULTS(
            "{} is not used as {}, since its formula reads the results of an earlier run. Type a number if it is an input, or give it another label if not."),
    SETTING_ON_TWO_SHEETS("{} is {} here and {} in {}. The one on the plan's own sheet is used."),
    SETTING_UNREADABLE("{} cannot be read as {}, so it is not used."),
    VALUE_BELOW_LABEL("{} has no value to its right. {} stands below it, and is not used; move it beside the label."),
    SECOND_VALUE("{} is read as {}, the first value beside its label. {} is not used. Say which one is meant."),
    COLUMN_AS_SETTING("{} is not used here. {} is given for each station, in the station table."),
    UNKNOWN_LIMIT("{} looks like a limit, but is not a label that queuesplit knows, so it is not used."),
    TOTAL_WITHOUT_UNIT("{} is read as {}, per {}. If it has another unit, say which."),
    UNKNOWN_UNIT_IN_LABEL("{}, since queuesplit does not know {}."),
    NOTE_NAMES_OTHER_UNIT("{}, though this note speaks of {}. If that is its unit, put it in the label's brackets."),
    UNKNOWN_UNIT_BESIDE(
            "{}, since queuesplit does not know {}. If that is its unit, put one such as (per day) in the label."),
    CURRENT_MAY_BE_SHARES(
            "No total arrival rate is given, so the sum of Current arrivals, {}, is used. If these are shares, add the total."),
    CURRENT_MISSING("{} has no Current arrivals, so it is taken to get nothing today."),
    FAILURES_WITHOUT_REPAIR(
            "Time between failures has no effect without a Repair time or an Availability. Add one of them."),
    REPAIR_WITHOUT_FAILURES(
            "Repair time has no effect without an Availability or a Time between failures. Add one of them."),
    SHARE_WITHOUT_PERCENT("{} is {}, which is read as {} of the time. Type it with a percent sign to be sure."),
    MAY_BE_NET_ALREADY("{} is taken off {}. If that is net of it already, clear the {}."),
    BREAKDOWN_WITHOUT_UNIT(
            "{} names no unit, so it is read {}. If that is wrong, put its unit in the label, as in (min)."),
    REPAIR_MAY_BE_WORK(
            "{} is read as the length of a breakdown, in which a server cannot work. If it is the time to resolve a job, call it something else."),
    LOSS_MAY_COUNT_TWICE(
            "Availability and Shrinkage add up to 100%, and both are taken off the capacity. If they are the same loss, clear one."),
    TAKEN_FOR_CREW(
            "{} is not read as Servers, so each station works on one job at a time.{} Say whether it is Servers or a Crew per job."),
    PARTS_DIFFER_FROM_TIME("{}{}{} of this Service time, which is used. Clear it to use {}"),
    WHOSE_RATE("{} is read as the rate of {}.{} Say whether it is a Service rate or a Station rate."),
    HIDDEN_SHEET("This sheet is hidden, but it holds a plan and is solved."),
    HIDDEN_STATION("{} To leave a station out, delete it or give it 0 Servers."),
    STRUCK_STATION("This station is struck through, but it counts. To leave it out, delete it or give it 0 Servers."),
    NAME_REPEATED("The name {} is used more than once. Each counts as a station of its own."),
    BALANCER_WEIGHTS(
            "The weights rise with speed, as a load balancer's do. Here a Weight is what waiting costs, so a high one sends work away. If these are today's shares, call them \"Current share\"; the result gives the shares to use."),
    WAIT_WITHOUT_UNIT(
            "This wait has no unit, so it is read as {} {}{}. If you mean another unit, type it, as in 20 s."),
    EXTREME_VARIABILITY("{} is {}, so k = {}, which is extreme. If it is a percentage, type it with its sign."),
    TABLE_NOT_SOLVED("{}"),
    TOTAL_AMONG_STATIONS("{} is read as the total arrival rate, and not as a station."),
    ROW_APART_LEFT_OUT(
            "{} stands apart from the table, so it is not read as a station. If it is one, move it up to the others."),
    SUM_OF_NEXT_STATIONS("{} is the sum of the next stations, so it is read as their total."),
    AVERAGE_ROW(
            "{} averages the stations before it, so it is not read as one. If it is one, type its speed as a number."),
    ROW_WITHOUT_NAME_OR_SPEED("This {} has neither a station name nor a service rate, so it is left out."),
    ROW_OF_UNKNOWN_UNITS(
            "This {} has neither a station name nor a number, nor a unit that queuesplit knows, so it is left out."),
    ROW_APART_COUNTS("{} stands apart from the table, and is read as a station. If it is none, move it aside."),
    OUTSIDE_EXCEL_TABLE(
            "From here on the rows are outside the Excel table, but they are read as stations. If they are none, move them aside."),
    ROW_AFTER_END_COUNTS("This {} comes after the end of the table, but looks like a station and is read as one."),
    ROW_AFTER_END_LEFT_OUT(
            "This {} comes after the end of the table, so it is not read as a station. If it is one, move it up to the others."),
    RATE_WITH_UNIT_OF_TIME("{} is read as jobs per {}. If it is the time for one job, call it Service time."),
    HIDDEN_COLUMN("The {} {} is hidden, but it counts."),
    COLUMN_OF_OTHER_TABLE("{} belongs to another table, so it is not used. To use it, put it in the station table."),
    SHEET_LACKS_LABELS("This sheet is not used, since it lacks the labels {}."),
    HIDDEN_ROWS("Hidden {}s on this sheet count."),
    LAST_ROW_APART("This {} stands apart, but counts like those before it. If it is something else, move it aside."),
    MAY_BE_A_TOTAL("{} is read as a station. If it is none, mark its row as Not used."),
    UNKNOWN_UNIT("queuesplit does not know the unit {}, and reads the {} as if it were not there."),
    STATION_MAY_BE_OFF(
            "{} is not used, so this station counts in full though it says {}. If all of it is out, mark its name in {} as Not used. If a part is, lower its Servers."),
    COLUMN_ON_OTHER_SHEET("{} is not used on this sheet. Put it in the station table, beside the service rates."),
    ADDRESS_NOT_USED(
            "{} is not used, so no result is mailed to this address. To have a watched folder do that, type it beside the label {}."),
    UNUSED_MAY_COUNT(
            "{} is not used, but it may change how much work arrives or how much can be done. Say what it is, or that it is not to be used."),
    UNKNOWN_UNIT_IN_FORMAT("The number format of {} shows {}, which is no unit that queuesplit knows. It is read {}."),
    MIXED_UNITS("{} is {} with no unit, unlike others in its column. It is read {}."),
    NONE_MAY_BE_ZERO("{} is {}, which is read as empty ({}). Type 0 if you mean 0."),
    PERIOD_UNMET("{}"),
    FIT_IN_DOUBT("{}"),
    PLAN_FITTED_TO_LOG("This file is a log, so a plan was fitted to it. {} Check it on the sheets Plan and {}."),
    NO_MAIL_SENT("No mail was sent. Only a watched folder mails the result to Email to."),
    MANY_PERIODS_UNMET("{}"),
    PERIODS_IN_DOUBT("{}"),
    REPLAY_IN_DOUBT("{}"),
    RESULT_HEADER_CHANGED(
            "You have changed this header, so the results under it are yours now. They are from an earlier run, and are not renewed."),
    INPUT_ON_UNREAD_SHEET("{} is not used, since {}"),
    RESULT_COLUMN_GONE("Your formulas use this column, but the plan no longer has such a result."),
    NO_ROOM_FOR_RESULTS("There is no room for results beside this table. The Details sheet has them."),
    RESULT_CELL_TAKEN(
            "This cell is yours, so the result that belongs here is left out{}. Clear it to see that result here; the Details sheet has it too."),
    RANGE_COVERS_RESULTS(
            "A range in this formula also covers the new results beside your table. Narrow it if they should not count."),
    RESULT_COLUMN_CHANGED("Your formulas use this column. It was {}, and is now {}."),
    RESULTS_FROM_EARLIER_RUN("The results of {} are from an earlier run, since only {} was asked for."),
    PLAN_RENAMED(
            "{} and its fellow sheets hold the results of {}, which has been renamed. Rename them too, or delete them and solve again."),
    STATIONS_OUT_OF_STEP(
            "This formula pairs stations on {} with cells of yours. The stations have changed their order or their number, so check that the two still match."),
    COPY_READS_NEW_RESULTS(
            "This copy of a result mixes old and new: its figures stay, but its charts or formulas read the new results. To keep a result as it was, keep the whole file."),
    SHEET_SET_ASIDE(
            "{}. So the earlier {} is kept as {}, and its figures no longer change. Delete it once you do not need it."),
    READS_EARLIER_FIGURES(
            "Your {}{} now reads earlier figures, on {}. Point it at {} if it should follow new results."),
    SETTING_OVERRULED("{} is {} here, but a correction makes it {} in {}. The correction is used."),
    RIVAL_SETTING("{} is read as {}, but that could also be {}. Say which one is meant."),
    CORRECTED_LABEL_CHANGED(
            "{} was to be read as {}, but that label has changed or gone, so the correction is not applied. Make it again if it still holds."),
    CORRECTION_WITHOUT_EFFECT(
            "A correction reads this as {}, but it has no effect on this plan: it is not needed, or the speed or a formula has it in already. A Hold time or a Wrap time is added only to a Talk time."),
    SERVERS_GUESSED(
            "{} is read as Servers, who each take a job of their own.{} Say whether that is right, or whether it is a Crew per job or something else."),
    RIVAL_SPEED("{} is read as the stations' speed, but that could also be {}. Say which one is meant."),
    SERVERS_MAY_BE_PEOPLE(
            "{} is read as the number of jobs that a station works on at once. If it counts people who work in crews, divide it by Crew per job."),
    MAY_BE_TODAYS_SPLIT(
            "{} is not used, but it adds up like a split of the work. If it is today's, read it as Current arrivals, and the gain is measured against it."),
    MAY_BE_A_RULE("{} is not used. To say how jobs are handed out, read it as \"Today's rule\" or \"New rule\"."),
    MAY_BE_AN_UNCERTAINTY(
            "{} is not used. To say how far a figure may be off, read it as \"Speed uncertainty\" or \"Total uncertainty\"."),
    OWN_FIGURE_DIFFERS(
            "Your own {} gives {}, where queuesplit gets {}. One of the two leaves something out, so check what was read."),
    SUM_READ_AS_STATION(
            "{} is the {} of other stations, but is read as a station. If it is none, mark its row as Not used."),
    SUM_READ_AS_TOTAL("{} is the sum of the stations before it, so it is read as their total.");

    private final String template;

    Warning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
