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

    /** Queue lengths that are less likely than this are left out. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double TIME_CONSTANTS = 8;
    private static final int AT_ONCE = 4;

    /** The share of the station's jobs that must wait for 1, 2, … completions. */
    private final double[] ahead;

    private final double capacity;

    private RotationMarkovChain(double[] ahead, double capacity) {
        this.ahead = ahead;
        this.capacity = capacity;
    }

    /** Returns nothing unless whole servers take exponential times and lose no jobs, or if it would take long, as it does in heavy load and for large teams. */
    public static Optional<StationWaits> of(StationModel model, double total, int[] sequence, int station) {
        EffectiveStation queue = model.effective();
        int servers = (int) queue.servers();
        long own = Arrays.stream(sequence).filter(next -> next == station).count();
        double share = (double) own / sequence.length;
        double busy = total * share / queue.capacity();
        // Both are for jobs sent at random: how long the queue gets, and in how many arrivals of the whole stream it
        // forgets its start.
        double longest = Math.log(NEGLIGIBLE) / Math.log(busy);
        double perService = total / queue.serviceRate();
        double settling = TIME_CONSTANTS * perService / (servers * Math.pow(1 - Math.sqrt(busy), 2));
        if (queue.k() != 1
                || queue.isPartTime()
                || model.station().losesJobs()
                || EffectiveStation.breaksDown(model.station())
                || !(busy < 1)
                || (servers + 2 + longest) * (TIME_CONSTANTS * perService + settling + 2.0 * sequence.length)
                        > MAX_STEPS) {
            return Optional.empty();
        }

        // Even turns shorten both, by the factor by which they lower the variability.
        double evenness = (1 + share) / 2;
        double[] jobs = new double[servers + 4 + (int) (evenness * longest)];
        double[] stays = new double[jobs.length];
        Arrays.setAll(stays, n -> perService / (perService + Math.min(n, servers)));
        jobs[0] = 1;
        double[] ahead = new double[jobs.length - servers];
        int gap = 0;
        for (int step = -(int) (TIME_CONSTANTS * perService + evenness * settling); step < sequence.length; step++) {
            gap++;
            if (sequence[Math.floorMod(step, sequence.length)] == station) {
                for (; gap > 0; gap -= Math.min(gap, AT_ONCE)) {
                    serve(jobs, stays, Math.min(gap, AT_ONCE));
                }
                for (int n = 0; step >= 0 && n < ahead.length; n++) {
                    ahead[n] += jobs[servers + n];
                }
                arrive(jobs);
            }
        }
        Arrays.setAll(ahead, n -> ahead[n] / (double) own);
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

    /**
     * Lets up to {@link #AT_ONCE} gaps between arrivals of the whole stream pass. In each, n jobs either stay n, or become
     * n − 1 and go on from there. Every n thus waits for the one above it, and four gaps take the processor hardly longer than one.
     */
    private static void serve(double[] jobs, double[] stays, int gaps) {
        double falling1 = 0;
        double falling2 = 0;
        double falling3 = 0;
        double falling4 = 0;
        for (int n = jobs.length - 1; n >= 0; n--) {
            double stay = stays[n];
            double fall = 1 - stay;
            double here1 = jobs[n] + falling1;
            double here2 = here1 * stay + falling2;
            double here3 = here2 * stay + falling3;
            double here4 = here3 * stay + falling4;
            falling1 = here1 * fall;
            falling2 = here2 * fall;
            falling3 = here3 * fall;
            falling4 = here4 * fall;
            jobs[n] = stay * (gaps > 2 ? (gaps == 4 ? here4 : here3) : (gaps == 2 ? here2 : here1));
        }
    }

    private static void arrive(double[] jobs) {
        jobs[jobs.length - 2] += jobs[jobs.length - 1];
        System.arraycopy(jobs, 0, jobs, 1, jobs.length - 1);
        jobs[0] = 0;
    }
}
