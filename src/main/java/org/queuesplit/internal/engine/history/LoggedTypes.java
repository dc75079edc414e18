package org.queuesplit.internal.engine.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Cancellation;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.JobType;

/**
 * The job type of each replayed job. It comes from the log's column that holds the names of the plan's types. Where that
 * names none, it is drawn from the types that the job's station does, by how well each explains the job's length.
 */
public final class LoggedTypes {
    private static final int ROUNDS = 40;

    /** The mix is estimated from a sample of the jobs, with at most so many pairs of a job and a type. */
    private static final int MAX_SAMPLED_CHANCES = 200_000;

    /** Real times are never quite fixed, and a density needs some spread. */
    private static final double MIN_K = 0.05;

    private final Operation operation;
    private final JobLog log;
    private final double secondsPerUnit;
    private final Optional<TextColumn> column;
    private final int[] types;
    private int guessed;
    private int misplaced;

    /**
     * Settles the types.
     *
     * @param jobs those that are replayed
     * @param stationOf gives the plan's station that a job went to, or -1
     */
    LoggedTypes(Operation operation, JobLog log, int[] jobs, IntUnaryOperator stationOf, double secondsPerUnit) {
        this.operation = operation;
        this.log = log;
        this.secondsPerUnit = secondsPerUnit;
        types = new int[operation.hasJobTypes() ? log.length.length : 0];
        ToLongFunction<TextColumn> named = text -> {
            int[] typeOfValue = typesOfValues(text);
            return Arrays.stream(jobs)
                    .filter(job -> typeOfValue[text.code(job)] >= 0)
                    .count();
        };
        column = log.texts.stream()
                .filter(text -> operation.hasJobTypes() && named.applyAsLong(text) > 0)
                .max(Comparator.comparingLong(named));
        if (operation.hasJobTypes()) {
            settle(jobs, stationOf);
        }
    }

    /** Returns, for each value of a column, the type of that name if any of it arrives, or -1. */
    private int[] typesOfValues(TextColumn text) {
        List<JobType> all = operation.plan().jobTypes();
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, all.size())
                .filter(j -> operation.arrivals(j) > 0 && !all.get(j).name().isEmpty())
                .forEach(j -> byName.putIfAbsent(all.get(j).name().toLowerCase(Locale.ROOT), j));
        return text.values().stream()
                .mapToInt(value -> byName.getOrDefault(value.strip().toLowerCase(Locale.ROOT), -1))
                .toArray();
    }

    private void settle(int[] jobs, IntUnaryOperator stationOf) {

        int[] typeOfValue = column.map(this::typesOfValues).orElse(new int[] {-1});
        Arrays.stream(jobs)
                .forEach(job -> types[job] =
                        typeOfValue[column.isPresent() ? column.get().code(job) : 0]);
        double[][] today = likeliestMix(jobs, stationOf);
        SplittableRandom random = new SplittableRandom(1);
        for (int job : jobs) {
            int station = stationOf.applyAsInt(job);
            if (types[job] < 0) {
                types[job] = pick(chances(job, station, today), random.nextDouble());
                guessed++;
            } else if (log.length[job] > 0 && !operation.canDo(types[job], station)) {
                misplaced++;
            }
        }
    }

    /**
     * Estimates how much of each type each station got, by expectation and maximization: each round shares the jobs out by
     * their chances, and then scales each type to its arrivals in the plan.
     */
    private double[][] likeliestMix(int[] jobs, IntUnaryOperator stationOf) {
        double[][] mix = BaselineFlows.proportional(operation);
        int stride = 1 + (int) ((long) jobs.length * operation.types() / MAX_SAMPLED_CHANCES);
        int rounds = Arrays.stream(jobs).anyMatch(job -> types[job] < 0) ? ROUNDS : 0;
        for (int round = 0; round < rounds; round++) {
            Cancellation.check();
            double[][] counted = new double[operation.types()][operation.stations()];
            for (int n = 0; n < jobs.length; n += stride) {
                int station = stationOf.applyAsInt(jobs[n]);
                double[] chances = chances(jobs[n], station, mix);
                for (int j = 0; j < chances.length && station >= 0; j++) {
                    counted[j][station] += operation.canDo(j, station) ? chances[j] : 0;
                }
            }
            for (int j = 0; j < mix.length; j++) {
                double sum = Arrays.stream(counted[j]).sum();
                for (int i = 0; i < mix[j].length && sum > 0; i++) {
                    mix[j][i] = operation.arrivals(j) * counted[j][i] / sum;
                }
            }
        }
        return mix;
    }

    /** Returns each type's chance of being a job's. A job that had no station, or one that does no type, may be of any. */
    private double[] chances(int job, int station, double[][] mix) {
        double[] chances = new double[operation.types()];
        if (types[job] >= 0) {
            chances[types[job]] = 1;
            return chances;
        }
        double length = log.length[job] / secondsPerUnit;
        for (int j = 0; j < chances.length && station >= 0; j++) {
            if (mix[j][station] > 0) {
                chances[j] = mix[j][station]
                        * (length > 0 ? likelihood(length / operation.meanService(j, station), station) : 1);
            }
        }
        if (Arrays.stream(chances).sum() == 0) {
            Arrays.setAll(chances, operation::arrivals);
        }
        double sum = Arrays.stream(chances).sum();
        Arrays.setAll(chances, j -> chances[j] / sum);
        return chances;
    }

    /** Returns the gamma density of a length that is so many times a type's mean, but for a factor that all types share. */
    private double likelihood(double times, int station) {
        double shape = 1 / Math.max(MIN_K, operation.station(station).k());
        return Math.max(1e-200, Math.exp(shape * (Math.log(times) + 1 - times)));
    }

    private static int pick(double[] chances, double draw) {
        double left = draw;
        int type = 0;
        for (int j = 0; j < chances.length && left >= 0; j++) {
            type = chances[j] > 0 ? j : type;
            left -= chances[j];
        }
        return type;
    }

    int of(int job) {
        return types.length == 0 ? 0 : types[job];
    }

    /** Returns the label of the log's column that holds the types, if one does. */
    public Optional<String> column() {
        return column.map(TextColumn::title);
    }

    /** Returns for how many jobs the log names none of the plan's types. */
    public int guessed() {
        return guessed;
    }

    /** Returns how many jobs were served at a station that, by the plan, cannot do their type. */
    public int misplaced() {
        return misplaced;
    }
}
