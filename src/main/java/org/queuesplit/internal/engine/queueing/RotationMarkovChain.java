package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.EffectiveStation;

/**
 * The exact mean wait at a station with exponential service that gets the jobs of a rotation. It follows the
 * distribution of the station's jobs from one arrival of the whole stream to the next, until that repeats.
 */
public final class RotationMarkovChain implements StationWaits {
    private static final long MAX_STEPS = 3_000_000;

    /** The share of the station's jobs that must wait for 1, 2, … completions. */
    private final double[] ahead;

    private final double capacity;

    private RotationMarkovChain(double[] ahead, double capacity) {
        this.ahead = ahead;
        this.capacity = capacity;
    }

    /** Returns nothing unless whole servers take exponential times, or if it would take long, as it does in heavy load and for large teams. */
    public static Optional<StationWaits> of(StationModel model, double total, int[] sequence, int station) {
        EffectiveStation queue = model.effective();
        int servers = (int) queue.servers();
        long own = Arrays.stream(sequence).filter(next -> next == station).count();
        double busy = total * (double) own / sequence.length / queue.capacity();
        double size = servers + 2 + Math.log(1e-9) / Math.log(busy);
        // How many arrivals of the whole stream it takes the queue to forget its start.
        double settling = 8 * total / queue.serviceRate() * (1 + 1 / (servers * Math.pow(1 - Math.sqrt(busy), 2)));
        if (queue.k() != 1
                || queue.isPartTime()
                || EffectiveStation.breaksDown(model.station())
                || !(busy < 1)
                || size * (settling + 2.0 * sequence.length) > MAX_STEPS) {
            return Optional.empty();
        }
        double[] jobs = new double[(int) size + 1];
        double[] stays = new double[jobs.length];
        Arrays.setAll(stays, n -> total / (total + Math.min(n, servers) * queue.serviceRate()));
        jobs[0] = 1;
        double[] ahead = new double[jobs.length - servers];
        for (long left = (long) (1 + settling / sequence.length); left >= 0; left--) {
            for (int next : sequence) {
                serve(jobs, stays);
                if (next == station) {
                    for (int n = 0; left == 0 && n < ahead.length; n++) {
                        ahead[n] += jobs[servers + n] / (double) own;
                    }
                    arrive(jobs);
                }
            }
        }
        return Optional.of(new RotationMarkovChain(ahead, queue.capacity()));
    }

    @Override
    public EvaluationMethod method() {
        return EvaluationMethod.EXACT;
    }

    @Override
    public double meanWait() {
        return IntStream.range(0, ahead.length)
                        .mapToDouble(n -> (n + 1) * ahead[n])
                        .sum()
                / capacity;
    }

    /** The completions within the target are Poisson. */
    @Override
    public double lateShare(double target) {
        double expected = capacity * target;
        double logMass = -expected;
        double atMost = 0;
        double late = 0;
        for (int n = 0; n < ahead.length; n++) {
            atMost += Math.exp(logMass);
            late += ahead[n] * atMost;
            logMass += Math.log(expected / (n + 1));
        }
        return late;
    }

    /** Until the next arrival, n jobs either stay n or become n − 1 and go on from there. */
    private static void serve(double[] jobs, double[] stays) {
        double falling = 0;
        for (int n = jobs.length - 1; n >= 0; n--) {
            double here = jobs[n] + falling;
            jobs[n] = here * stays[n];
            falling = here - jobs[n];
        }
    }

    private static void arrive(double[] jobs) {
        jobs[jobs.length - 2] += jobs[jobs.length - 1];
        System.arraycopy(jobs, 0, jobs, 1, jobs.length - 1);
        jobs[0] = 0;
    }
}
