package org.queuesplit.internal.engine.queueing;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.Uncertainty;

/**
 * A station whose speed and arrivals may be off. Each figure is the mean over the jobs of all cases, so a case with more
 * work counts for more. A mean of convex costs is convex, so the solver treats this like any other station.
 */
final class UncertainStation extends StationModel {
    /** A function of one case's model, and of the arrivals in that case. */
    @FunctionalInterface
    private interface Figure<T> {
        T at(StationModel model, double rate);
    }

    private record Case(StationModel model, double work) {}

    private final List<Case> cases;

    /** A station that is as near to overload at the typed arrivals as this one is in its worst case. */
    private final StationModel worst;

    UncertainStation(StationModel typed, Uncertainty uncertainty) {
        super(
                typed.station(),
                typed.effective()
                        .atSpeed(
                                1
                                        / uncertainty.cases().stream()
                                                .mapToDouble(each -> 1 / each.speed())
                                                .average()
                                                .orElseThrow(),
                                typed.station()));
        cases = uncertainty.cases().stream()
                .map(each -> new Case(typed.atSpeed(each.speed()), each.work()))
                .toList();
        worst = typed.atSpeed(uncertainty.highestLoad());
    }

    private <T> List<T> inEachCase(double rate, Figure<T> figure) {
        return cases.stream()
                .map(each -> figure.at(each.model(), each.work() * rate))
                .toList();
    }

    private <T> double mean(List<T> ofEachCase, ToDoubleFunction<T> figure) {
        double sum = 0;
        for (int i = 0; i < cases.size(); i++) {
            sum += cases.get(i).work() * figure.applyAsDouble(ofEachCase.get(i));
        }
        return sum / cases.size();
    }

    /** A search comes so near to overload that rounding may cross it, and the logarithms have no value there. */
    private double logMean(double rate, Figure<Double> logFigure) {
        List<Double> logs =
                inEachCase(rate, (model, own) -> logFigure.at(model, Math.min(own, model.stableLimit() * (1 - 1e-15))));
        double largest = Collections.max(logs);
        return Double.isInfinite(largest) ? largest : largest + Math.log(mean(logs, log -> Math.exp(log - largest)));
    }

    @Override
    public double stableLimit() {
        return worst.stableLimit();
    }

    @Override
    public boolean isApproximate() {
        return worst.isApproximate();
    }

    @Override
    public StationWaits inTurn(double rate, double arrivalK) {
        List<StationWaits> each = inEachCase(rate, (model, own) -> model.inTurn(own, arrivalK));
        return new StationWaits() {
            @Override
            public EvaluationMethod method() {
                return EvaluationMethod.FORMULA;
            }

            @Override
            public double meanWait() {
                return mean(each, StationWaits::meanWait);
            }

            @Override
            public double lateShare(double target) {
                return mean(each, waits -> waits.lateShare(target));
            }

            @Override
            public double lostShare() {
                return mean(each, StationWaits::lostShare);
            }
        };
    }

    @Override
    public double meanWait(double rate) {
        return mean(inEachCase(rate, StationModel::meanWait), wait -> wait);
    }

    @Override
    public double logWait(double rate) {
        return logMean(rate, StationModel::logWait);
    }

    @Override
    public double logLateShare(double rate, double target) {
        return logMean(rate, (model, own) -> model.logLateShare(own, target));
    }

    @Override
    DoubleUnaryOperator waitingOver(double rate) {
        List<DoubleUnaryOperator> tails = inEachCase(rate, StationModel::waitingOver);
        return wait -> mean(tails, tail -> tail.applyAsDouble(wait));
    }

    @Override
    public double lostShare(double rate) {
        return mean(inEachCase(rate, StationModel::lostShare), share -> share);
    }

    @Override
    public double logMarginalQueue(double rate) {
        return logMean(rate, StationModel::logMarginalQueue);
    }

    @Override
    public double logMarginalLate(double rate, double target) {
        return logMean(rate, (model, own) -> model.logMarginalLate(own, target));
    }

    @Override
    public double logMarginalLost(double rate) {
        return logMean(rate, StationModel::logMarginalLost);
    }

    @Override
    public double rateAt(DoubleUnaryOperator logFunction, double value, double low, double high) {
        return worst.rateAt(logFunction, value, low, high);
    }

    @Override
    public double mostWithin(DoubleUnaryOperator logFunction, double value, double high) {
        return worst.mostWithin(logFunction, value, high);
    }

    @Override
    public double mostAtUtilization(double share) {
        return worst.mostAtUtilization(share);
    }
}
