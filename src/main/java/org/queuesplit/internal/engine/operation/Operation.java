package org.queuesplit.internal.engine.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * The one description of a plan that the formulas, the simulator and the searches work on: its stations, and the job
 * types that they can do. A plan without job types has one type, which every open station does in its own time.
 *
 * <p>An array of flows gives the jobs per time unit by type and then by station.
 */
public final class Operation {
    private final Plan plan;
    private final IntFunction<StationLimits> limits;
    private final double[] arrivals;

    /** The share of the plan's uncertainty that a search allows for. */
    private final double allowance;

    /** The effective service times by type and station; NaN where the station cannot do the type. */
    private final double[][] means;

    private final double[][] squares;

    public Operation(Plan plan) {
        this.plan = plan;
        allowance = 0;
        limits = i -> StationLimits.of(plan, plan.stations().get(i));
        List<JobType> types = plan.jobTypes();
        double total = plan.totalArrivalRate();
        double typed = types.stream().mapToDouble(JobType::arrivals).sum();
        double scale = Math.abs(typed - total) <= 1e-14 * typed ? 1 : total / typed;
        arrivals = types.isEmpty()
                ? new double[] {total}
                : types.stream().mapToDouble(type -> scale * type.arrivals()).toArray();
        means = new double[types()][stations()];
        squares = new double[types()][stations()];
        for (int j = 0; j < types(); j++) {
            Arrays.fill(means[j], Double.NaN);
            for (int i : skilled(j)) {
                EffectiveStation station = EffectiveStation.of(working(j, i));
                means[j][i] = station.meanService();
                squares[j][i] = (1 + station.k()) * means[j][i] * means[j][i];
            }
        }
    }

    private Operation(Operation same, Plan plan, IntFunction<StationLimits> limits, double allowance) {
        this.plan = plan;
        this.allowance = allowance;
        this.limits = limits;
        arrivals = same.arrivals;
        means = same.means;
        squares = same.squares;
    }

    /** Returns this operation with other limits in place of the plan's. */
    public Operation withLimits(IntFunction<StationLimits> limitsOfStation) {
        List<StationLimits> each =
                IntStream.range(0, stations()).mapToObj(limitsOfStation).toList();
        return new Operation(this, plan, each::get, allowance);
    }

    /** Returns the operation of the same plan with another total, and with that plan's own limits. */
    public Operation withTotal(double total) {
        return new Operation(plan.toBuilder().totalArrivalRate(total).build());
    }

    public Operation withObjective(Objective objective) {
        return new Operation(this, plan.toBuilder().objective(objective).build(), limits, allowance);
    }

    /** Returns this operation for a search that allows for a share of the plan's uncertainty. A new operation allows for none. */
    public Operation allowingFor(double share) {
        return new Operation(this, plan, limits, share);
    }

    public double allowance() {
        return allowance;
    }

    /** Returns the uncertainty that a search allows for at a station. */
    public Uncertainty uncertainty(int station) {
        return allowance == 0 || station(station).headcount() == 0
                ? Uncertainty.NONE
                : new Uncertainty(allowance * station(station).speedUncertainty(), allowance * plan.totalUncertainty());
    }

    /** Returns the limits that a split must keep. They go before those that the plan itself names. */
    public StationLimits limits(int station) {
        return limits.apply(station);
    }

    /** Returns whether any station has a Max wait or a Service level. */
    public boolean limitsWaiting() {
        return IntStream.range(0, stations()).anyMatch(i -> limits(i).limitsWaiting());
    }

    /** Returns one station on its own, with what some flows send to it as its job types. It must get some. */
    public Operation alone(double[][] flows, int station) {
        List<JobType> types = IntStream.range(0, plan.jobTypes().size())
                .filter(j -> flows[j][station] > 0)
                .mapToObj(j -> JobType.builder("", flows[j][station])
                        .station(0, 1 / working(j, station).serviceRate())
                        .build())
                .toList();
        return new Operation(plan.toBuilder()
                .stations(List.of(station(station)))
                .jobTypes(types)
                .totalArrivalRate(
                        Arrays.stream(flows).mapToDouble(type -> type[station]).sum())
                .build());
    }

    /** Returns this operation with only the jobs of some flows, and with all stations closed that fail a test. It must have job types. */
    public Operation only(double[][] flows, IntPredicate staysOpen) {
        double[] amounts = Arrays.stream(flows)
                .mapToDouble(type -> Arrays.stream(type).sum())
                .toArray();
        List<JobType> types = new ArrayList<>();
        for (int j = 0; j < types(); j++) {
            JobType.Builder type = JobType.builder("", amounts[j]).keepTogether(isKeptTogether(j));
            for (int i : skilled(j)) {
                plan.jobTypes()
                        .get(j)
                        .serviceTime(i)
                        .ifPresentOrElse(time -> type.station(i, time), () -> type.station(i));
            }
            types.add(type.build());
        }
        List<Station> stations = IntStream.range(0, stations())
                .mapToObj(i -> staysOpen.test(i)
                        ? station(i)
                        : station(i).toBuilder().servers(0).build())
                .toList();
        return new Operation(plan.toBuilder()
                        .stations(stations)
                        .jobTypes(types)
                        .totalArrivalRate(Arrays.stream(amounts).sum())
                        .build())
                .withLimits(i -> staysOpen.test(i) ? limits(i) : StationLimits.NONE)
                .allowingFor(allowance);
    }

    /** Returns the stations that have the skill for a type, closed ones included. */
    private List<Integer> skilled(int type) {
        return hasJobTypes() ? plan.jobTypes().get(type).stations() : where(i -> true);
    }

    /** Returns a station as it would be typed if it did only this type. */
    public Station working(int type, int station) {
        Station own = station(station);
        OptionalDouble time = hasJobTypes() ? plan.jobTypes().get(type).serviceTime(station) : OptionalDouble.empty();
        return time.isEmpty()
                ? own
                : own.toBuilder()
                        .serviceRate(InputRanges.clamp(1 / time.getAsDouble()))
                        .build();
    }

    public Plan plan() {
        return plan;
    }

    /** Returns whether the plan names job types. */
    public boolean hasJobTypes() {
        return !plan.jobTypes().isEmpty();
    }

    public int types() {
        return arrivals.length;
    }

    public int stations() {
        return plan.stations().size();
    }

    /** Returns a station as it was typed. */
    public Station station(int station) {
        return plan.stations().get(station);
    }

    /** Returns the indexes of the stations that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return IntStream.range(0, stations()).filter(test).boxed().toList();
    }

    /** Returns a type's arrivals, scaled to the plan's total. */
    public double arrivals(int type) {
        return arrivals[type];
    }

    /** Returns whether a type must go whole to one station. */
    public boolean isKeptTogether(int type) {
        return hasJobTypes() && plan.jobTypes().get(type).keepTogether();
    }

    /** Returns whether a type arrives, and the station is open and has the skill. */
    public boolean canDo(int type, int station) {
        return arrivals[type] > 0
                && !Double.isNaN(means[type][station])
                && station(station).headcount() > 0;
    }

    public List<Integer> typesAt(int station) {
        return IntStream.range(0, types())
                .filter(j -> canDo(j, station))
                .boxed()
                .toList();
    }

    public List<Integer> stationsOf(int type) {
        return where(i -> canDo(type, i));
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
        return haveOneTime(station, j -> canDo(j, station));
    }

    /** Returns whether all the types that some flows send to a station take the same time there. */
    public boolean hasOneTime(double[][] flows, int station) {
        return haveOneTime(station, j -> flows[j][station] > 0);
    }

    private boolean haveOneTime(int station, IntPredicate counts) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int j = 0; j < types(); j++) {
            if (counts.test(j)) {
                shortest = Math.min(shortest, means[j][station]);
                longest = Math.max(longest, means[j][station]);
            }
        }
        return longest <= shortest * (1 + 1e-12);
    }

    /** Returns a station with the mean time and the k of the mix of types that some flows send to it. */
    public EffectiveStation mixed(double[][] flows, int station) {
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
        // With one time, rounding must not turn a k of 1 into one that counts as approximate.
        EffectiveStation one = EffectiveStation.of(some < 0 ? station(station) : working(some, station));
        return hasOneTime(flows, station)
                ? one
                : new EffectiveStation(
                        rate / busy, Math.max(0, rate * square / (busy * busy) - 1), one.servers(), one.isPartTime());
    }

    /** Returns what some flows send to each station, of all types together. */
    public static double[] rates(double[][] flows) {
        return flows.length == 1
                ? flows[0].clone()
                : IntStream.range(0, flows[0].length)
                        .mapToDouble(i -> Arrays.stream(flows)
                                .mapToDouble(type -> type[i])
                                .sum())
                        .toArray();
    }

    /** Returns the types that are to be kept together, but that some flows divide. */
    public List<Integer> wronglyDivided(double[][] flows) {
        return IntStream.range(0, types())
                .filter(j -> isKeptTogether(j)
                        && Arrays.stream(flows[j]).filter(flow -> flow > 0).count() > 1)
                .boxed()
                .toList();
    }
}
