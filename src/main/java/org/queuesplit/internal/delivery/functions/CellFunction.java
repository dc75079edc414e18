package org.queuesplit.internal.delivery.functions;

import static org.queuesplit.internal.delivery.functions.Parameter.K;
import static org.queuesplit.internal.delivery.functions.Parameter.KS;
import static org.queuesplit.internal.delivery.functions.Parameter.LEVEL;
import static org.queuesplit.internal.delivery.functions.Parameter.N;
import static org.queuesplit.internal.delivery.functions.Parameter.OBJECTIVE;
import static org.queuesplit.internal.delivery.functions.Parameter.PATIENCE;
import static org.queuesplit.internal.delivery.functions.Parameter.RATE;
import static org.queuesplit.internal.delivery.functions.Parameter.RATES;
import static org.queuesplit.internal.delivery.functions.Parameter.ROOM;
import static org.queuesplit.internal.delivery.functions.Parameter.STATION_SERVERS;
import static org.queuesplit.internal.delivery.functions.Parameter.TARGET;
import static org.queuesplit.internal.delivery.functions.Parameter.TOTAL;

import java.util.List;

/** The cell functions. Saved workbooks hold their names and the order of their arguments, so neither may change. */
public enum CellFunction {
    SPLIT(
            "The best split of the total over the stations: the jobs to send to each, in a range shaped like rates.",
            "240, B2:B3",
            2,
            TOTAL,
            RATES,
            KS,
            STATION_SERVERS,
            OBJECTIVE),
    ARRIVALS(
            "The jobs to send to one station under the best split. Fill it down beside the stations.",
            "1, 240, B2:B3",
            3,
            N,
            TOTAL,
            RATES,
            KS,
            STATION_SERVERS,
            OBJECTIVE),
    GAIN(
            "The share of time that the best split saves, against a split in proportion to capacity.",
            "240, B2:B3",
            2,
            TOTAL,
            RATES,
            KS,
            STATION_SERVERS,
            OBJECTIVE),
    WAIT(
            "The mean wait in the queue of one station, in the unit of the rates. The default is one server.",
            "200, 240",
            2,
            Parameter.ARRIVALS,
            RATE,
            Parameter.SERVERS,
            K),
    SERVICELEVEL(
            "The share of a station's jobs that wait no longer than the target.",
            "200, 20, 14, 20/3600",
            4,
            Parameter.ARRIVALS,
            RATE,
            Parameter.SERVERS,
            TARGET,
            K),
    SERVERS(
            "The fewest whole servers with which a station reaches a service level.",
            "200, 20, 80%, 20/3600",
            4,
            Parameter.ARRIVALS,
            RATE,
            LEVEL,
            TARGET,
            K),
    LOST(
            "The share of a station's jobs that leave the queue or are turned away.",
            "200, 20, 10, 2/60",
            3,
            Parameter.ARRIVALS,
            RATE,
            Parameter.SERVERS,
            PATIENCE,
            ROOM);

    /** Stands before each name in a formula. */
    public static final String NAMESPACE = "QUEUESPLIT";

    private final String help;
    private final String example;
    private final int required;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    CellFunction(String help, String example, int required, Parameter... parameters) {
        this.help = help;
        this.example = example;
        this.required = required;
        this.parameters = List.of(parameters);
    }

    public String fullName() {
        return NAMESPACE + "." + name();
    }

    public String help() {
        return help;
    }

    /** Returns a formula that calls it. */
    public String example() {
        return "=" + fullName() + "(" + example + ")";
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public boolean isOptional(Parameter parameter) {
        return parameters.indexOf(parameter) >= required;
    }

    /** Returns whether its result is a range. That of the others is one number. */
    public boolean givesRange() {
        return this == SPLIT;
    }

    /** Takes a range for each parameter, and returns the rows of the result. */
    public double[][] call(List<Cells> ranges) throws CellErrorException {
        Arguments arguments = new Arguments(this, ranges);
        return switch (this) {
            case SPLIT -> SplitFunctions.split(arguments);
            case ARRIVALS -> new double[][] {{SplitFunctions.arrivals(arguments)}};
            case GAIN -> new double[][] {{SplitFunctions.gain(arguments)}};
            case WAIT -> new double[][] {{StationFunctions.meanWait(arguments)}};
            case SERVICELEVEL -> new double[][] {{StationFunctions.serviceLevel(arguments)}};
            case SERVERS -> new double[][] {{StationFunctions.servers(arguments)}};
            case LOST -> new double[][] {{StationFunctions.lost(arguments)}};
        };
    }
}
