package org.queuesplit.internal.engine.advice;

import static org.queuesplit.internal.input.label.WordRole.SERVER;
import static org.queuesplit.internal.input.label.WordRole.SPEED;

import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Station;

/**
 * What one change at one station would gain, once the work is split anew.
 *
 * @param value the objective's value after it
 * @param gain by what share that is below the recommended split's
 * @param arrivals what the station would then get
 * @param total the measures of all stations together after it
 * @param method how those were worked out
 * @param skill what the station learns, if that is the change
 */
public record Investment(
        int station,
        Change change,
        double value,
        double gain,
        double arrivals,
        Measures total,
        EvaluationMethod method,
        Optional<Skill> skill) {
    /** A job type that a station learns, and its time there unless that is the station's own. */
    public record Skill(int type, OptionalDouble serviceTime) {}

    /** Up to so many stations, every change is solved. Above, only the most promising of each kind. */
    public static final int MAX_UNSCREENED = 30;

    public static final int MAX_SCREENED = 8;

    /** Of the changes of one kind whose figures need a simulation, only so many get one and are shown. */
    public static final int MAX_SIMULATED = 3;

    public enum Change {
        SERVER,
        SPEED,
        STEADINESS,
        SKILL;

        boolean suits(Station station) {
            return switch (this) {
                case SERVER -> station.servers() < InputRanges.MAX_SERVERS;
                case SPEED -> station.servers() > 0 && 1.1 * station.serviceRate() <= InputRanges.LARGEST;
                case STEADINESS ->
                    station.servers() > 0
                            && station.k() > 0
                            && station.waitingRoom().orElse(1) > 0;
                case SKILL -> false;
            };
        }

        Station applyTo(Station station) {
            return switch (this) {
                case SERVER ->
                    station.toBuilder().headcount(station.headcount() + 1).build();
                case SPEED ->
                    station.toBuilder().serviceRate(1.1 * station.serviceRate()).build();
                case STEADINESS -> station.toBuilder().k(station.k() / 2).build();
                case SKILL -> station;
            };
        }
    }
}
