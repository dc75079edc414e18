package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.queuesplit.internal.engine.EffectiveStation;

/**
 * The exact mean wait at a station with exponential service that gets the jobs of a rotation. It follows the
 * distribution of the station's jobs from one arrival of the whole stream to the next, until that repeats.
 */
final class RotationMarkovChain {
    private static final long MAX_STEPS = 3_000_000;

    private RotationMarkovChain() {}

    /** Returns nothing unless whole servers take exponential times, or if it would take long, as it does in heavy load and for large teams. */
    static OptionalDouble meanWait(StationModel model, double total, int[] sequence, int station) {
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
            return OptionalDouble.empty();
        }
        double[] jobs = new double[(int) size + 1];
        double[] stays = new double[jobs.length];
        Arrays.setAll(stays, n -> total / (total + Math.min(n, servers) * queue.serviceRate()));
        jobs[0] = 1;
        double ahead = 0;
        for (long round = 0; round <= 1 + settling / sequence.length; round++) {
            ahead = 0;
            for (int next : sequence) {
                serve(jobs, stays);
                ahead += next == station ? arrive(jobs, servers) : 0;
            }
        }
        return OptionalDouble.of(ahead / (double) own / queue.capacity());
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

    /** Adds a job, and returns how many completions it must wait for on average. */
    private static double arrive(double[] jobs, int servers) {
        double ahead = 0;
        for (int n = servers; n < jobs.length; n++) {
            ahead += jobs[n] * (n - servers + 1);
        }
        jobs[jobs.length - 2] += jobs[jobs.length - 1];
        System.arraycopy(jobs, 0, jobs, 1, jobs.length - 1);
        jobs[0] = 0;
        return ahead;
    }
}
