package org.queuesplit.internal.report.template;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.model.Objective;

/** The templates in one trade's words and units. The figures are invented. */
public enum Trade {
    CALL_CENTRE("call-centre"),
    FACTORY("factory"),
    BACK_OFFICE("back-office"),
    CLINIC("clinic");

    private final String id;

    Trade(String id) {
        this.id = id;
    }

    /** Returns its name on the command line, and that of its file. */
    public String id() {
        return id;
    }

    public Template template() {
        return switch (this) {
            case CALL_CENTRE -> callCentre();
            case FACTORY -> factory();
            case BACK_OFFICE -> backOffice();
            case CLINIC -> clinic();
        };
    }

    /** The words of a call centre, for any plan of one. */
    public static TemplateWords callCentreWords() {
        return new TemplateWords("Split calls over several teams", "call", "team")
                .with(
                        Field.TOTAL,
                        "Calls offered (per hour)",
                        "The calls of all teams together. Leave it empty if you fill in the Periods sheet.")
                .with(Field.TARGET_WAIT, "Target answer time (s)", "A call that waits longer than this is late.")
                .with(
                        Field.SERVICE_LEVEL,
                        "Service level",
                        "The share of calls that every team must answer within that time, such as 80%.")
                .with(
                        Field.SHRINKAGE,
                        "Shrinkage",
                        "The share of paid time that agents are off the phones, such as 30%.")
                .with(
                        Field.PATIENCE,
                        "Caller patience (s)",
                        "How long callers wait before they hang up, on average. With it, the fewest calls are lost.")
                .with(Field.NAME, "Team", "A team or site with a queue of its own.")
                .with(Field.SERVERS, "Agents", "The agents on shift, before Shrinkage. It may be a fraction.")
                .with(Field.SERVICE_TIME, "AHT (s)", "The average handle time: talk, hold and wrap together.")
                .with(
                        Field.PERIOD_TOTAL,
                        "Calls offered",
                        "On the Periods sheet: the calls in each interval. Under a team's name, type its agents then; 0 is closed.");
    }

    private static Template callCentre() {
        List<List<?>> teams =
                List.of(List.of("Main site", 40, 270), List.of("Second site", 16, 300), List.of("Home team", 7.5, 345));
        return new Template(
                        List.of(
                                Field.TOTAL,
                                Field.TARGET_WAIT,
                                Field.SERVICE_LEVEL,
                                Field.SHRINKAGE,
                                Field.PATIENCE,
                                Field.OBJECTIVE),
                        Map.of(Field.TOTAL, 660, Field.TARGET_WAIT, 20, Field.OBJECTIVE, Objective.LATE_SHARE.label()),
                        List.of(Field.NAME, Field.SERVERS, Field.SERVICE_TIME),
                        teams)
                .in(callCentreWords())
                .with(OptionalSheet.intervals(
                        "Calls offered",
                        teams.stream().map(team -> team.get(0).toString()).toList(),
                        List.of()));
    }

    private static Template factory() {
        return new Template(
                        List.of(Field.TOTAL, Field.HOURS_PER_SHIFT, Field.PLAN_MAX_UTILIZATION, Field.OBJECTIVE),
                        Map.of(
                                Field.TOTAL,
                                1200,
                                Field.HOURS_PER_SHIFT,
                                8,
                                Field.OBJECTIVE,
                                Objective.TIME_IN_SYSTEM.label()),
                        List.of(Field.NAME, Field.SERVICE_TIME, Field.AVAILABILITY, Field.REPAIR_TIME, Field.K),
                        List.of(
                                List.of("New press", 30, 0.9, 10, 0.1),
                                List.of("Old press", 55, 0.8, 25, 0.1),
                                List.of("Hand bench", 110, "", "", 0.5)))
                .in(factoryWords())
                .with(OptionalSheet.jobTypes(
                        "Product family",
                        "Parts per shift",
                        List.of("New press", "Old press", "Hand bench"),
                        List.of()));
    }

    /** The words of a factory, for any plan of one. */
    public static TemplateWords factoryWords() {
        return new TemplateWords("Split parts over several machines", "part", "machine")
                .with(Field.TOTAL, "Demand (parts per shift)", "The parts to make, on all machines together.")
                .with(Field.HOURS_PER_SHIFT, "Hours per shift", "The hours that the machines are run in a shift.")
                .with(
                        Field.PLAN_MAX_UTILIZATION,
                        "Max utilization",
                        "The largest share of its available time that any machine may be loaded, such as 90%.")
                .with(Field.NAME, "Machine", "A machine, line or cell with a queue of its own.")
                .with(Field.SERVICE_TIME, "Cycle time (s)", "The time for one part while the machine runs.")
                .with(
                        Field.AVAILABILITY,
                        "Uptime",
                        "The share of its time that the machine can run. You may type its OEE instead.")
                .with(
                        Field.REPAIR_TIME,
                        "MTTR (min)",
                        "How long a breakdown lasts, on average. Long ones build queues.")
                .with(Field.K, "k", "How much the cycle time varies: 0 for a fixed cycle, about 0.25 for work by hand.")
                .with(
                        Field.TYPE_ARRIVALS,
                        "Parts per shift",
                        "On the Job types sheet, if not every machine can make every part: the demand for each product family, or its percentage. With rates, you may clear the Demand.")
                .with(
                        Field.KEEP_TOGETHER,
                        "Keep together",
                        "On the Job types sheet: yes makes all of that family on one machine.")
                .with(
                        Field.TYPE_TIME,
                        "A machine's name",
                        "On the Job types sheet: x if the machine can make that family in its usual cycle time, or the family's own cycle time there, such as 45 s. Type your machines' names over those of the example.");
    }

    private static Template backOffice() {
        return new Template(
                        List.of(
                                Field.TOTAL,
                                Field.HOURS_PER_DAY,
                                Field.SHRINKAGE,
                                Field.PLAN_MAX_UTILIZATION,
                                Field.OBJECTIVE),
                        Map.of(
                                Field.TOTAL,
                                215,
                                Field.HOURS_PER_DAY,
                                7.5,
                                Field.OBJECTIVE,
                                Objective.TIME_IN_SYSTEM.label()),
                        List.of(Field.NAME, Field.SERVERS, Field.SERVICE_TIME, Field.CURRENT_ARRIVALS),
                        List.of(
                                List.of("Head office", 8.6, 24),
                                List.of("Regional team", 4.5, 32),
                                List.of("New starters", 2, 48)))
                .in(new TemplateWords("Split cases over several teams", "case", "team")
                        .with(
                                Field.TOTAL,
                                "Cases received (per day)",
                                "The new cases of all teams together, in a working day.")
                        .with(Field.HOURS_PER_DAY, "Hours per day", "The paid hours of one FTE in a day.")
                        .with(
                                Field.SHRINKAGE,
                                "Shrinkage",
                                "The share of paid time that goes on leave, training and meetings, such as 20%.")
                        .with(
                                Field.PLAN_MAX_UTILIZATION,
                                "Max utilization",
                                "The largest share of its working time that any team may be busy, such as 90%.")
                        .with(Field.NAME, "Team", "A team or office with an inbox of its own.")
                        .with(
                                Field.SERVERS,
                                "Number of staff (FTE)",
                                "Its staff as full-time equivalents, such as 4.5.")
                        .with(
                                Field.SERVICE_TIME,
                                "Handling time (min)",
                                "The work that one case takes, on average, without its wait.")
                        .with(
                                Field.CURRENT_ARRIVALS,
                                "Current share",
                                "What the team gets today, as a percentage or in cases per day."));
    }

    private static Template clinic() {
        return new Template(
                        List.of(Field.TOTAL, Field.TARGET_WAIT, Field.PATIENCE, Field.OBJECTIVE),
                        Map.of(
                                Field.TOTAL,
                                24,
                                Field.TARGET_WAIT,
                                15,
                                Field.OBJECTIVE,
                                Objective.TIME_IN_QUEUE.label()),
                        List.of(Field.NAME, Field.SERVERS, Field.SERVICE_TIME, Field.WAITING_ROOM),
                        List.of(
                                List.of("Main clinic", 4, 12),
                                List.of("Annex", 2, 15),
                                List.of("Nurse-led room", 1, 20)))
                .in(new TemplateWords("Split walk-in patients over several clinics", "patient", "clinic")
                        .with(
                                Field.TOTAL,
                                "Patient arrivals (per hour)",
                                "The patients of all clinics together who come without an appointment.")
                        .with(
                                Field.TARGET_WAIT,
                                "Target wait (min)",
                                "The result shows how many patients wait longer than this.")
                        .with(
                                Field.PATIENCE,
                                "Patience (min)",
                                "How long patients wait before they leave unseen, on average. With it, the fewest are lost.")
                        .with(Field.NAME, "Clinic", "A clinic or room with a queue of its own.")
                        .with(Field.SERVERS, "Clinicians", "The doctors or nurses who see patients at the same time.")
                        .with(
                                Field.SERVICE_TIME,
                                "Consultation time (min)",
                                "The time for one patient, on average, with the notes.")
                        .with(
                                Field.WAITING_ROOM,
                                "Waiting room places",
                                "Only if patients are turned away when it is full. With it, the fewest are lost."));
    }
}
