package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How much of each type goes to each station, and the three sums that this makes there. A search changes it in place. */
final class Flows {
    /** How good some flows are. Keeping the limits goes before any cost. */
    record Score(double violation, double cost) {
        boolean isFeasible() {
            return violation == 0;
        }

        boolean isBetterThan(Score other) {
            return (isFeasible() && other.isFeasible())
                    ? cost < other.cost * (1 - 1e-12)
                    : violation < other.violation * (1 - 1e-9);
        }
    }

    final FlowProblem problem;
    /** By type and station. */
    final double[][] amounts;

    /** By station: λ, b and s, as {@link MixedQueue} names them. */
    final double[][] sums;

    /** By station: the Lagrange multipliers of its minimum, its maximum and its utilization, and then of each limit on its mix. */
    final double[][] prices;

    Flows(FlowProblem problem) {
        this(problem, new double[problem.types][problem.stations]);
    }

    Flows(FlowProblem problem, double[][] amounts) {
        this.problem = problem;
        this.amounts = Arrays.stream(amounts).map(double[]::clone).toArray(double[][]::new);
        sums = new double[problem.stations][3];
        prices = problem.mixLimits.stream()
                .map(own -> new double[PenalizedCost.BOUNDS + own.size()])
                .toArray(double[][]::new);
        addUp();
    }

    Flows copy() {
        Flows copy = new Flows(problem, amounts);
        Arrays.setAll(copy.prices, i -> prices[i].clone());
        return copy;
    }

    void add(int type, int station, double amount) {
        amounts[type][station] += amount;
        addTo(sums[station], type, station, amount);
    }

    /** Adds what an amount of a type brings to a station's three sums. */
    void addTo(double[] three, int type, int station, double amount) {
        three[0] += amount;
        three[1] += amount * problem.operation.meanService(type, station);
        three[2] += amount * problem.operation.meanSquare(type, station);
    }

    /** Returns what one job of a type is worth at a station, given a value for each of the three sums. */
    double dot(double[] three, int type, int station) {
        return three[0]
                + three[1] * problem.operation.meanService(type, station)
                + three[2] * problem.operation.meanSquare(type, station);
    }

    /** Sends all of a type to one station, or with -1 to none. */
    void assign(int type, int station) {
        for (int i : problem.options[type]) {
            if (amounts[type][i] != 0) {
                add(type, i, -amounts[type][i]);
            }
        }
        if (station >= 0) {
            add(type, station, problem.operation.arrivals(type));
        }
    }

    /** Returns the station that gets the most of a type, which must have some station. */
    int largest(int type) {
        int largest = problem.options[type][0];
        for (int i : problem.options[type]) {
            largest = amounts[type][i] > amounts[type][largest] ? i : largest;
        }
        return largest;
    }

    /** Works the sums out anew, since small steps leave rounding errors in them. */
    void addUp() {
        Arrays.stream(sums).forEach(three -> Arrays.fill(three, 0));
        for (int j = 0; j < problem.types; j++) {
            for (int i : problem.options[j]) {
                if (amounts[j][i] > 0) {
                    addTo(sums[i], j, i, amounts[j][i]);
                }
            }
        }
    }

    /** Drops what is only a rounding error, and makes each type's amounts add up to its arrivals. */
    void tidy() {
        for (int j = 0; j < problem.types; j++) {
            if (problem.options[j].length > 0) {
                double arrivals = problem.operation.arrivals(j);
                int largest = largest(j);
                double others = 0;
                for (int i : problem.options[j]) {
                    amounts[j][i] = amounts[j][i] < 1e-13 * arrivals ? 0 : amounts[j][i];
                    others += i == largest ? 0 : amounts[j][i];
                }
                amounts[j][largest] = arrivals - others;
            }
        }
        addUp();
    }

    double highestUtilization() {
        return IntStream.range(0, problem.stations)
                .mapToDouble(i -> sums[i][1] > 0 ? sums[i][1] / problem.servers[i] : 0)
                .max()
                .orElseThrow();
    }

    /** Returns the cost without the limits' penalties. */
    double cost(double knee) {
        double[] slopes = new double[3];
        double cost = 0;
        for (int i = 0; i < problem.stations; i++) {
            cost += problem.cost(i, sums[i][0], sums[i][1], sums[i][2], knee, slopes);
        }
        return cost;
    }

    Score score() {
        addUp();
        return new Score(
                IntStream.range(0, problem.stations)
                        .mapToDouble(i -> problem.violation(i, sums[i]))
                        .sum(),
                cost(1));
    }
}
