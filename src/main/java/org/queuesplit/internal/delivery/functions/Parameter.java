package org.queuesplit.internal.delivery.functions;

import java.util.Locale;

/** The arguments of the cell functions, with the help that a spreadsheet shows for each. */
public enum Parameter {
    TOTAL("The jobs that arrive per unit of time, at all stations together."),
    RATES(
            "A cell for each station: the jobs that one of its servers finishes per unit of time. A station with an empty cell gets nothing."),
    KS(
            "A cell for each station, or one for all: how much the service time varies. 0 is fixed, and 1, the default, is quite random."),
    STATION_SERVERS("A cell for each station, or one for all: its people or machines. The default is 1."),
    OBJECTIVE(
            "What to cut: \"system\" (waiting and service together, the default), \"queue\" (waiting alone) or \"fair\" (the longest wait at any station)."),
    N("The station's place in rates: 1 for the first cell."),
    ARRIVALS("The jobs that arrive at the station per unit of time."),
    RATE("The jobs that one server finishes per unit of time: 1 divided by the time that a job takes."),
    SERVERS("The people or machines that share the station's queue. It may be a fraction."),
    K("How much the service time varies. 0 is fixed, and 1, the default, is quite random."),
    TARGET(
            "The longest wait that counts as in time, in the unit of the rates. With rates per hour, 20 seconds is 20/3600."),
    LEVEL("The share of jobs that must wait no longer than the target, such as 80%."),
    PATIENCE(
            "The mean time that a job waits before it leaves, in the unit of the rates. Leave it out if nobody leaves."),
    ROOM(
            "How many jobs may wait. With 0, whoever finds all servers busy is turned away. Leave it out if there is no limit.");

    private final String help;

    Parameter(String help) {
        this.help = help;
    }

    /** Returns its name, as a spreadsheet and our errors show it. */
    public String label() {
        return this == STATION_SERVERS ? "servers" : name().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }

    /** Returns whether it takes a cell for each station. */
    public boolean isRange() {
        return this == RATES || this == KS || this == STATION_SERVERS;
    }
}
