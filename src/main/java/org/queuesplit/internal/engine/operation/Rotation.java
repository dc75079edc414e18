package org.queuesplit.internal.engine.operation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.queuesplit.internal.engine.WholeParts;

/** How many jobs of every so many each station gets. */
public record Rotation(int[] counts) {
    /** Returns the shortest rotation that has exactly these shares, if it is no longer than given. */
    public static Optional<Rotation> exactly(double[] rates, int maxLength) {
        double total = Arrays.stream(rates).sum();
        if (total == 0) {
            return Optional.of(new Rotation(new int[rates.length]));
        }
        return IntStream.rangeClosed(1, maxLength)
                .filter(length -> Arrays.stream(rates)
                        .map(rate -> rate / total * length)
                        .allMatch(count -> Math.abs(count - Math.rint(count)) < 1e-9))
                .mapToObj(length -> new Rotation(Arrays.stream(rates)
                        .mapToInt(rate -> (int) Math.rint(rate / total * length))
                        .toArray()))
                .findFirst();
    }

    /** Returns the rotation of this length that comes nearest to the shares. */
    public static Rotation nearest(double[] rates, int length) {
        return new Rotation(Arrays.stream(WholeParts.of(rates, length))
                .mapToInt(count -> (int) count)
                .toArray());
    }

    /** Returns whether it is no shorter rotation, repeated. */
    public boolean isShortest() {
        return Arrays.stream(counts).reduce(0, ArithmeticUtils::gcd) == 1;
    }

    /** Returns by how much its rates miss some others of the same total, summed over the stations. */
    public double distanceFrom(double[] rates) {
        double[] own = rates(Arrays.stream(rates).sum());
        return IntStream.range(0, own.length)
                .mapToDouble(i -> Math.abs(own[i] - rates[i]))
                .sum();
    }

    /** Returns the shortest rotation with the same shares. */
    public Rotation shortest() {
        int divisor = Math.max(1, Arrays.stream(counts).reduce(0, ArithmeticUtils::gcd));
        return new Rotation(Arrays.stream(counts).map(count -> count / divisor).toArray());
    }

    public int length() {
        return Arrays.stream(counts).sum();
    }

    public double[] rates(double total) {
        int length = length();
        return Arrays.stream(counts)
                .mapToDouble(
                        count -> count == 0 || count == length ? Math.signum(count) * total : total * count / length)
                .toArray();
    }

    /** Returns the stations in the order to follow: a station's job j of n comes at (j + ½)/n of the rotation. */
    public int[] sequence() {
        int[] given = new int[counts.length];
        int[] used =
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
        int[] sequence = new int[length()];
        for (int job = 0; job < sequence.length; job++) {
            int next = used[0];
            for (int i : used) {
                next = (2 * given[i] + 1) * counts[next] < (2 * given[next] + 1) * counts[i] ? i : next;
            }
            given[next]++;
            sequence[job] = next;
        }
        return sequence;
    }
}
