package org.queuesplit.internal.engine.operation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.queuesplit.model.Station;

/**
 * A table for a dispatcher, with a number for each station in each of a few rounds. A job goes to the first station that has fewer
 * jobs than its number, in the first round that has such a station. If none has, it goes to the station that is least over its
 * last number. A station whose last number is 0 gets no jobs, and a full one gets none while another has room.
 */
public final class Card {
    /** The score of a full station, above that of any with room. One that gets no jobs has twice that. */
    private static final double FULL = 1e9;

    private final List<Integer> order;
    private final int[][] numbers;
    private final double[][] scores;

    /**
     * Makes a card.
     *
     * @param order the stations in the order in which they are tried
     * @param numbers by round and station; they never fall from one round to the next
     */
    public Card(Operation operation, List<Integer> order, int[][] numbers) {
        this.numbers = numbers;
        this.order = order.stream().filter(i -> last(i) > 0).toList();
        scores = new double[operation.stations()][];
        Arrays.setAll(scores, i -> new double[] {2 * FULL, 2 * FULL});
        for (int place = 0; place < this.order.size(); place++) {
            int station = this.order.get(place);
            scores[station] = scoresOf(operation.station(station), station, (double) place / this.order.size());
        }
    }

    /** The whole part of a score is the round, and its fraction is the station's place in the order. */
    private double[] scoresOf(Station typed, int station, double fraction) {
        int full = typed.waitingRoom().isPresent()
                ? (int) Math.ceil(EffectiveStation.of(typed).servers())
                        + typed.waitingRoom().getAsInt()
                : -1;
        double[] own = new double[1 + (full < 0 ? last(station) + 1 : full)];
        for (int jobs = 0, round = 0; jobs < own.length; jobs++) {
            while (round < rounds() && jobs >= numbers[round][station]) {
                round++;
            }
            own[jobs] = jobs == full ? FULL : 1 + round + Math.max(0, jobs - last(station)) + fraction;
        }
        return own;
    }

    /** Returns the stations that get jobs, in the order in which they are tried. */
    public List<Integer> order() {
        return order;
    }

    public int rounds() {
        return numbers.length;
    }

    public int number(int round, int station) {
        return numbers[round][station];
    }

    public int last(int station) {
        return numbers[numbers.length - 1][station];
    }

    /** Returns the same card as a station's scores with 0, 1, 2, … jobs present, which go on by their last step. The lowest score gets the job. */
    public DoubleStream scores(int station) {
        return Arrays.stream(scores[station]);
    }

    public double score(int station, int present) {
        double[] own = scores[station];
        return present < own.length ? own[present] : own[own.length - 1] + (present - own.length + 1);
    }
}
