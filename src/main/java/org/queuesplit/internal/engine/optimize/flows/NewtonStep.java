package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One step of Newton's method among the flows that are above 0. Each variable moves a type from its largest station to
 * another.
 *
 * <p>The Cholesky factor is built a variable at a time. A pivot that is not positive shows a direction in which the cost is
 * flat or concave. That is followed until a flow is empty, so that few types end up divided.
 */
final class NewtonStep {
    private static final double FLAT = 1e-10;

    /** Each array is the station's second derivatives times what a job of the type adds to its sums. */
    private record Variable(int type, int from, int to, double slope, double[] atFrom, double[] atTo) {}

    private final PenalizedCost cost;
    private final Flows flows;
    private final double[][] slopes;
    private final double[][][] curvatures;
    private final List<Variable> variables = new ArrayList<>();
    private final List<double[]> factor = new ArrayList<>();

    NewtonStep(PenalizedCost cost) {
        this.cost = cost;
        flows = cost.flows;
        slopes = new double[flows.problem.stations][];
        curvatures = new double[flows.problem.stations][][];
    }

    /** Returns whether another step is likely to gain more than a given cost. */
    boolean take(int[] types, double worthwhile) {
        for (int j : types) {
            int from = flows.largest(j);
            cost.effort.add(flows.problem.options[j].length);
            for (int to : flows.problem.options[j]) {
                if (to != from && flows.amounts[j][to] > 0 && addOrFollow(variable(j, from, to))) {
                    return true;
                }
            }
        }
        double[] downhill = forward(k -> -variables.get(k).slope);
        double gain = Arrays.stream(downhill).map(each -> each * each).sum() / 2;
        LineSearch.Outcome outcome = lineSearch(variables, backward(downhill)).take(1);
        return outcome == LineSearch.Outcome.EMPTIED || (outcome == LineSearch.Outcome.INSIDE && gain > worthwhile);
    }

    private Variable variable(int type, int from, int to) {
        double[] atFrom = curved(type, from);
        double[] atTo = curved(type, to);
        return new Variable(
                type, from, to, flows.dot(slopes[to], type, to) - flows.dot(slopes[from], type, from), atFrom, atTo);
    }

    private double[] curved(int type, int station) {
        if (slopes[station] == null) {
            slopes[station] = new double[3];
            cost.at(station, flows.sums[station], slopes[station]);
            curvatures[station] = cost.curvature(station);
        }
        double[][] second = curvatures[station];
        return new double[] {
            flows.dot(second[0], type, station),
            flows.dot(second[1], type, station),
            flows.dot(second[2], type, station)
        };
    }

    private double second(Variable one, Variable other) {
        return along(one.atTo, one.to, other) - along(one.atFrom, one.from, other);
    }

    private double along(double[] curved, int station, Variable other) {
        return station == other.to
                ? flows.dot(curved, other.type, station)
                : station == other.from ? -flows.dot(curved, other.type, station) : 0;
    }

    /** Adds a variable to the factor. If its pivot is not positive, follows that direction and returns whether a flow emptied. */
    private boolean addOrFollow(Variable next) {
        int size = variables.size();
        double[] row = forward(k -> second(next, variables.get(k)));
        double own = second(next, next);
        double pivot = own;
        for (double each : row) {
            pivot -= each * each;
        }
        if (pivot > FLAT * Math.abs(own)) {
            double[] longer = Arrays.copyOf(row, size + 1);
            longer[size] = Math.sqrt(pivot);
            factor.add(longer);
            variables.add(next);
            return false;
        }
        List<Variable> moved = new ArrayList<>(variables);
        moved.add(next);
        double[] direction = Arrays.copyOf(backward(row), size + 1);
        direction[size] = -1;
        double slope = IntStream.rangeClosed(0, size)
                .mapToDouble(k -> direction[k] * moved.get(k).slope)
                .sum();
        Arrays.setAll(direction, k -> slope > 0 ? -direction[k] : direction[k]);
        return lineSearch(moved, direction).take(Double.POSITIVE_INFINITY) == LineSearch.Outcome.EMPTIED;
    }

    private double[] forward(IntToDoubleFunction right) {
        double[] solved = new double[factor.size()];
        for (int k = 0; k < solved.length; k++) {
            double[] row = factor.get(k);
            double rest = right.applyAsDouble(k);
            for (int before = 0; before < k; before++) {
                rest -= row[before] * solved[before];
            }
            solved[k] = rest / row[k];
        }
        cost.effort.add(solved.length * (solved.length + 20L) / 8);
        return solved;
    }

    private double[] backward(double[] right) {
        double[] solved = right.clone();
        for (int k = solved.length - 1; k >= 0; k--) {
            double[] row = factor.get(k);
            solved[k] /= row[k];
            for (int before = 0; before < k; before++) {
                solved[before] -= row[before] * solved[k];
            }
        }
        return solved;
    }

    /** The variables of one type stand together. */
    private LineSearch lineSearch(List<Variable> moved, double[] direction) {
        LineSearch search = new LineSearch(cost);
        double taken = 0;
        for (int k = 0; k < direction.length; k++) {
            Variable variable = moved.get(k);
            search.with(variable.type, variable.to, direction[k]);
            taken += direction[k];
            if (k + 1 == direction.length || moved.get(k + 1).type != variable.type) {
                search.with(variable.type, variable.from, -taken);
                taken = 0;
            }
        }
        return search;
    }
}
