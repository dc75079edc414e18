package org.queuesplit.internal.engine.statistics;

/** Estimates Σx ÷ Σy from independent pairs, with Student's interval by the delta method, in constant memory. */
public final class RatioEstimator {
    private int count;
    private double meanX;
    private double meanY;
    private double squaresX;
    private double squaresY;
    private double products;

    public void add(double x, double y) {
        double stepX = x - meanX;
        double stepY = y - meanY;
        count++;
        meanX += stepX / count;
        meanY += stepY / count;
        squaresX += stepX * (x - meanX);
        squaresY += stepY * (y - meanY);
        products += stepX * (y - meanY);
    }

    public ConfidenceInterval interval() {
        double ratio = meanX / meanY;
        double residual = Math.max(0, squaresX - 2 * ratio * products + ratio * ratio * squaresY);
        return new ConfidenceInterval(
                ratio, ConfidenceInterval.student(count, 0.95) * Math.sqrt(residual / (count - 1) / count) / meanY);
    }
}
