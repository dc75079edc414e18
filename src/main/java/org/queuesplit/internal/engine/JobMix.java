package org.queuesplit.internal.engine;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** What a plan's job types bring to each station: their arrivals, and their effective service times. */
public final class JobMix {
    private final Plan plan;
    private final double[] arrivals;
    /** By type and station; NaN where the station cannot do the type. */
    private final double[][] means;

    private final double[][] squares;

    public JobMix(Plan plan) {
        this.plan = plan;
        List<JobType> types = plan.jobTypes();
        double typed = types.stream().mapToDouble(JobType::arrivals).sum();
        double scale = Math.abs(typed - plan.totalArrivalRate()) <= 1e-14 * typed ? 1 : plan.totalArrivalRate() / typed;
        arrivals = types.stream().mapToDouble(type -> scale * type.arrivals()).toArray();
        means = new double[types.size()][plan.stations().size()];
        squares = new double[types.size()][plan.stations().size()];
        for (int j = 0; j < types.size(); j++) {
            Arrays.fill(means[j], Double.NaN);
            for (int i : types.get(j).stations()) {
                EffectiveStation station = EffectiveStation.of(working(j, i));
                means[j][i] = station.meanService();
                squares[j][i] = (1 + station.k()) * means[j][i] * means[j][i];
            }
        }
    }

    /** Returns a station as it would be typed if it did only this type. */
    public Station working(int type, int station) {
        Station own = plan.stations().get(station);
        OptionalDouble time = plan.jobTypes().get(type).serviceTime(station);
        return time.isEmpty()
                ? own
                : own.toBuilder()
                        .serviceRate(
                                Math.max(InputRanges.SMALLEST, Math.min(InputRanges.LARGEST, 1 / time.getAsDouble())))
                        .build();
    }

    public Plan plan() {
        return plan;
    }

    public int types() {
        return arrivals.length;
    }

    public int stations() {
        return plan.stations().size();
    }

    /** Returns a type's arrivals, scaled to the plan's total. */
    public double arrivals(int type) {
        return arrivals[type];
    }

    /** Returns whether a type arrives, and the station is open and has the skill. */
    public boolean canDo(int type, int station) {
        return arrivals[type] > 0
                && !Double.isNaN(means[type][station])
                && plan.stations().get(station).headcount() > 0;
    }

    public List<Integer> typesAt(int station) {
        return IntStream.range(0, types())
                .filter(j -> canDo(j, station))
                .boxed()
                .toList();
    }

    public List<Integer> stationsOf(int type) {
        return IntStream.range(0, stations())
                .filter(i -> canDo(type, i))
                .boxed()
                .toList();
    }

    public double meanService(int type, int station) {
        return means[type][station];
    }

    /** Returns the mean of the squared service time. */
    public double meanSquare(int type, int station) {
        return squares[type][station];
    }

    /** Returns whether all the types that a station can do take the same time there. */
    public boolean hasOneTime(int station) {
        DoubleSummaryStatistics times =
                typesAt(station).stream().mapToDouble(j -> means[j][station]).summaryStatistics();
        return times.getCount() == 0 || times.getMax() <= times.getMin() * (1 + 1e-12);
    }

    /** Returns the station that a mix makes. Takes the flows by type and station. */
    public EffectiveStation mixed(double[][] flows, int station) {
        EffectiveStation own = EffectiveStation.of(plan.stations().get(station));
        double rate = 0;
        double busy = 0;
        double square = 0;
        int some = -1;
        for (int j = 0; j < types(); j++) {
            if (flows[j][station] > 0) {
                rate += flows[j][station];
                busy += flows[j][station] * means[j][station];
                square += flows[j][station] * squares[j][station];
                some = j;
            }
        }
        if (some < 0) {
            return own;
        }
        // With one time, rounding must not turn a k of 1 into one that counts as approximate.
        EffectiveStation one = EffectiveStation.of(working(some, station));
        double k = Math.max(0, rate * square / (busy * busy) - 1);
        return Math.abs(k - one.k()) <= 1e-12 * (1 + k) && Math.abs(busy / rate * one.serviceRate() - 1) <= 1e-12
                ? one
                : new EffectiveStation(rate / busy, k, own.servers(), own.isPartTime());
    }

    /** Returns each station's arrivals. */
    public static double[] rates(double[][] flows) {
        return IntStream.range(0, flows[0].length)
                .mapToDouble(
                        i -> Arrays.stream(flows).mapToDouble(type -> type[i]).sum())
                .toArray();
    }
}
