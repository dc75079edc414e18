package org.queuesplit.internal.engine.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * When work was coming in, told from the arrivals alone.
 *
 * <p>A half hour of the day is closed if next to nothing ever arrives in it, where much would be expected. A gap between two
 * arrivals is closed if it covers such a half hour, as a night does, or is far longer than the others, as a holiday is.
 */
public final class OpenHours {
    private static final double SLOT = 1800;
    private static final int SLOTS = 48;

    /** A slot is quiet below this share of the mean slot's arrivals, and of the days. */
    private static final double QUIET = 0.1;

    /** So many arrivals do not stay away by chance: e⁻¹⁰ is 1 in 22,000. */
    private static final double EXPECTED = 10;

    private static final double MIN_HOLIDAY = 3 * JobLog.HOUR;
    private static final double GAPS_IN_A_HOLIDAY = 12;

    /** A stretch of open time, and its arrivals by their indexes. */
    record Stretch(double from, double to, int first, int last) {}

    private final double[] arrivals;
    private final List<Stretch> stretches = new ArrayList<>();
    private final double[] secondsByHour = new double[24];
    private final double[] arrivalsByHour = new double[24];

    /** Takes two or more moments, in order, of which the last is after the first. */
    OpenHours(double[] arrivals) {
        this.arrivals = arrivals;
        boolean[] closedSlots = closedSlots();
        IntPredicate coversClosed = i -> LongStream.range(
                        (long) Math.floor(arrivals[i - 1] / SLOT) + 1, (long) Math.floor(arrivals[i] / SLOT))
                .limit(SLOTS)
                .anyMatch(slot -> closedSlots[Math.floorMod(slot, SLOTS)]);
        IntPredicate isClosed = i -> gap(i) > SLOT && coversClosed.test(i);
        double usual = meanGap(isClosed);
        // The first mean may have holidays in it.
        for (int round = 0; round < 3; round++) {
            usual = meanGap(isClosed.or(longerThan(usual)));
        }
        isClosed = isClosed.or(longerThan(usual));
        for (int first = 0, i = 1; i <= arrivals.length; i++) {
            if (i == arrivals.length || isClosed.test(i)) {
                add(first, i - 1, usual);
                first = i;
            }
        }
        Arrays.stream(arrivals).forEach(moment -> arrivalsByHour[hourOf(moment)]++);
    }

    private double gap(int index) {
        return arrivals[index] - arrivals[index - 1];
    }

    private IntPredicate longerThan(double usual) {
        return i -> gap(i) > Math.max(MIN_HOLIDAY, GAPS_IN_A_HOLIDAY * usual);
    }

    private double meanGap(IntPredicate isClosed) {
        return IntStream.range(1, arrivals.length)
                .filter(isClosed.negate())
                .mapToDouble(this::gap)
                .average()
                .orElse(0);
    }

    private boolean[] closedSlots() {
        double[] counts = new double[SLOTS];
        double[] days = new double[SLOTS];
        long before = Long.MIN_VALUE;
        for (double moment : arrivals) {
            long slot = (long) Math.floor(moment / SLOT);
            counts[Math.floorMod(slot, SLOTS)]++;
            days[Math.floorMod(slot, SLOTS)] += slot == before ? 0 : 1;
            before = slot;
        }
        double mean = (double) arrivals.length / SLOTS;
        double allDays = days();
        IntPredicate isQuiet = slot -> counts[Math.floorMod(slot, SLOTS)] <= QUIET * mean
                && days[Math.floorMod(slot, SLOTS)] <= QUIET * allDays;
        boolean[] closed = new boolean[SLOTS];
        for (int slot = 0; slot < SLOTS; slot++) {
            long run = IntStream.range(slot, slot + SLOTS).takeWhile(isQuiet).count()
                    + IntStream.iterate(slot - 1, each -> each - 1)
                            .limit(SLOTS)
                            .takeWhile(isQuiet)
                            .count();
            closed[slot] = isQuiet.test(slot) && (double) run * mean >= EXPECTED;
        }
        return closed;
    }

    /** Work comes in for about one gap before the first arrival and after the last. Where gaps are short, that is to the half hour. */
    private void add(int first, int last, double usual) {
        double from = Math.floor(arrivals[first] / SLOT) * SLOT;
        double to = Math.floor(arrivals[last] / SLOT) * SLOT + SLOT;
        from = usual > SLOT / 2 || arrivals[first] - from > 6 * usual ? arrivals[first] - usual : from;
        to = usual > SLOT / 2 || to - arrivals[last] > 6 * usual ? arrivals[last] + usual : to;
        if (usual == 0) {
            from = Math.floor(arrivals[first] / JobLog.HOUR) * JobLog.HOUR;
            to = from + JobLog.HOUR;
        }
        from = stretches.isEmpty() ? from : Math.max(from, stretches.get(stretches.size() - 1).to);
        stretches.add(new Stretch(from, to, first, last));
        for (double hour = Math.floor(from / JobLog.HOUR) * JobLog.HOUR; hour < to; hour += JobLog.HOUR) {
            secondsByHour[hourOf(hour)] += Math.min(to, hour + JobLog.HOUR) - Math.max(from, hour);
        }
    }

    static int hourOf(double moment) {
        return Math.floorMod((long) Math.floor(moment / JobLog.HOUR), 24);
    }

    /** Returns whether a span of time holds a whole closed gap. */
    boolean spansAGap(double from, double to) {
        int found = Collections.binarySearch(
                stretches, new Stretch(from, from, 0, 0), Comparator.comparingDouble(Stretch::to));
        int next = found >= 0 ? found : -found - 1;
        return next + 1 < stretches.size() && stretches.get(next + 1).from < to;
    }

    List<Stretch> stretches() {
        return stretches;
    }

    double[] arrivals() {
        return arrivals;
    }

    public int count() {
        return arrivals.length;
    }

    public double first() {
        return arrivals[0];
    }

    public double last() {
        return arrivals[arrivals.length - 1];
    }

    /** Returns on how many days something arrived. */
    public int days() {
        return 1
                + Math.toIntExact(IntStream.range(1, arrivals.length)
                        .filter(i -> Math.floor(arrivals[i] / JobLog.DAY) > Math.floor(arrivals[i - 1] / JobLog.DAY))
                        .count());
    }

    public double hours() {
        return Arrays.stream(secondsByHour).sum() / JobLog.HOUR;
    }

    /** Returns the arrivals per open hour. */
    public double rate() {
        return arrivals.length / hours();
    }

    /** Returns the arrivals per open hour within one hour of the day. */
    public double rateAt(int hour) {
        return arrivalsByHour[hour] / secondsByHour[hour] * JobLog.HOUR;
    }

    /** Returns the hours of the day that have arrivals, and are open often enough to tell a rate. */
    public List<Integer> usualHours() {
        double most = Arrays.stream(secondsByHour).max().orElseThrow();
        return IntStream.range(0, 24)
                .filter(hour -> secondsByHour[hour] >= most / 5 && arrivalsByHour[hour] > 0)
                .boxed()
                .toList();
    }
}
