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
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.JobType;

/**
 * The job type of each replayed job. It comes from the log's column that holds the names of the plan's types. Where that
 * names none, it is drawn from the types that the job's station does, by how well each explains the job's length.
 */
public final class LoggedTypes {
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
        double[] rates = new double[operation.stations()];
        int[] placed = Arrays.stream(jobs)
                .map(stationOf)
                .filter(station -> station >= 0)
                .toArray();
        Arrays.stream(placed).forEach(i -> rates[i] += operation.plan().totalArrivalRate() / placed.length);
        double[][] today =
                BaselineFlows.matching(operation, rates).orElseGet(() -> BaselineFlows.proportional(operation));
        int[] typeOfValue = column.map(this::typesOfValues).orElse(new int[] {-1});
        SplittableRandom random = new SplittableRandom(1);
        for (int job : jobs) {
            int station = stationOf.applyAsInt(job);
            types[job] = typeOfValue[column.isPresent() ? column.get().code(job) : 0];
            if (types[job] < 0) {
                types[job] = guess(job, station, today, random.nextDouble());
                guessed++;
            } else if (log.length[job] > 0 && !operation.canDo(types[job], station)) {
                misplaced++;
            }
        }
    }

    private int guess(int job, int station, double[][] today, double draw) {
        double length = log.length[job] / secondsPerUnit;
        double[] chances = new double[operation.types()];
        for (int j = 0; j < chances.length && station >= 0; j++) {
            if (today[j][station] > 0) {
                double mean = operation.meanService(j, station);
                // The density of an exponential time, kept above 0 for a job that is far longer than any type's.
                chances[j] = today[j][station] * (length > 0 ? Math.max(1e-200, Math.exp(-length / mean)) / mean : 1);
            }
        }
        if (Arrays.stream(chances).sum() == 0) {
            Arrays.setAll(chances, operation::arrivals);
        }
        double left = draw * Arrays.stream(chances).sum();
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
