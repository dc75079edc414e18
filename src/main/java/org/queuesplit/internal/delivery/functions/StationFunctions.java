package org.queuesplit.internal.delivery.functions;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.Station;

/** The cell functions about one station. */
final class StationFunctions {
    private StationFunctions() {}

    static double meanWait(Arguments arguments) throws CellErrorException {
        double arrivals = arguments.number(Parameter.ARRIVALS);
        StationModel station = StationModel.of(station(arguments)
                .headcount(arguments.optional(Parameter.SERVERS).orElse(1))
                .build());
        requireStable(station, arrivals, "");
        return CellRounding.of(station.meanWait(arrivals));
    }

    /** In overload the queue grows without end, so in the long run no job is in time. */
    static double serviceLevel(Arguments arguments) throws CellErrorException {
        double arrivals = arguments.number(Parameter.ARRIVALS);
        Station.Builder station = station(arguments);
        return level(station, arguments.number(Parameter.SERVERS), arrivals, arguments.number(Parameter.TARGET));
    }

    static double servers(Arguments arguments) throws CellErrorException {
        double arrivals = arguments.number(Parameter.ARRIVALS);
        Station.Builder station = station(arguments);
        double level = arguments.number(Parameter.LEVEL);
        double target = arguments.number(Parameter.TARGET);
        IntPredicate reaches =
                servers -> StationModel.of(station.servers(servers).build()).isStableAt(arrivals)
                        && level(station, servers, arrivals, target) >= level;
        if (arrivals == 0) {
            return 0;
        }
        int tooFew = 0;
        int enough = 1;
        while (!reaches.test(enough)) {
            if (enough == InputRanges.MAX_SERVERS) {
                throw new CellErrorException("It would take more than " + figure(enough)
                        + " servers. Check that the rate is jobs per unit of time, in the unit of the arrivals.");
            }
            tooFew = enough;
            enough = Math.min(2 * enough, InputRanges.MAX_SERVERS);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (reaches.test(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    static double lost(Arguments arguments) throws CellErrorException {
        double arrivals = arguments.number(Parameter.ARRIVALS);
        Station.Builder builder =
                Station.builder("", arguments.number(Parameter.RATE)).headcount(arguments.number(Parameter.SERVERS));
        OptionalDouble patience = arguments.optional(Parameter.PATIENCE);
        OptionalDouble room = arguments.optional(Parameter.ROOM);
        patience.ifPresent(builder::patience);
        room.ifPresent(places -> builder.waitingRoom((int) places));
        Station station = builder.build();
        if (station.headcount() == 0 && (patience.isPresent() || room.isPresent())) {
            return arrivals > 0 ? 1 : 0;
        }
        double jobs = patience.orElse(0) * Math.max(arrivals, station.capacity());
        if (room.isEmpty() && jobs > InputRanges.MAX_JOBS_IN_PATIENCE) {
            throw new CellErrorException("\"patience\" is as long as " + figure(jobs, 2)
                    + " jobs take to come or go. Check its unit, or leave it out if nobody leaves.");
        }
        StationModel model = StationModel.of(station);
        requireStable(model, arrivals, " If jobs leave or are turned away, give a patience or a room.");
        return CellRounding.of(model.lostShare(arrivals));
    }

    private static Station.Builder station(Arguments arguments) throws CellErrorException {
        return Station.builder("", arguments.number(Parameter.RATE))
                .k(arguments.optional(Parameter.K).orElse(1));
    }

    private static double level(Station.Builder station, double servers, double arrivals, double target) {
        return CellRounding.of(
                1 - StationModel.of(station.headcount(servers).build()).lateShare(arrivals, target), 1);
    }

    private static void requireStable(StationModel station, double arrivals, String more) throws CellErrorException {
        if (arrivals > 0 && !station.isStableAt(arrivals)) {
            throw new CellErrorException("Overload: " + figure(arrivals, 9) + " arrive, but "
                    + EnglishText.amount(station.station().headcount(), "server") + " can finish at most "
                    + NumberText.atMost(station.capacity())
                    + ", so the queue never stops growing. Lower the arrivals or add servers." + more);
        }
    }
}
