package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.engine.operation.Operation;

/** Names the job types that do not fit, and the stations that they depend on. */
final class Shortfalls {
    private static final int MAX_BOTTLENECKS = 5;

    private Shortfalls() {}

    /** Returns what shows in one type or one station alone. */
    static List<Shortfall> evident(FlowProblem problem) {
        List<Shortfall> found = new ArrayList<>();
        Operation operation = problem.operation;
        for (int j = 0; j < problem.types; j++) {
            int type = j;
            double arrivals = operation.arrivals(j);
            if (arrivals > 0 && problem.options[j].length == 0) {
                found.add(shortfall(
                        Shortfall.Kind.NO_STATION,
                        problem,
                        List.of(j),
                        operation.plan().jobTypes().get(j).stations(),
                        0));
            } else if (problem.isWhole(j)
                    && Arrays.stream(problem.options[j])
                            .allMatch(
                                    i -> problem.excess(i, arrivals, arrivals * operation.meanService(type, i)) > 0)) {
                double most = Arrays.stream(problem.options[j])
                        .mapToDouble(i -> problem.most(i, operation.meanService(type, i)))
                        .max()
                        .orElseThrow();
                found.add(shortfall(
                        Shortfall.Kind.TOO_LARGE, problem, List.of(j), stationsOf(problem, List.of(j)), most));
            }
        }
        for (int i = 0; i < problem.stations; i++) {
            Shortfall minimum = minimums(problem, List.of(i));
            if (minimum.most() * (1 - FlowProblem.TOLERANCE) > minimum.arrivals()) {
                found.add(minimum);
            }
        }
        return found;
    }

    /** Returns the tightest bottleneck, then the tightest among the other types and stations, and so on. */
    static List<Shortfall> ofDivisible(FlowProblem problem) {
        List<Shortfall> found = new ArrayList<>();
        Set<Integer> full = new HashSet<>();
        while (found.size() < MAX_BOTTLENECKS) {
            Optional<FlowProgramme.Strain> strain = FlowProgramme.strain(problem, (j, i) -> !full.contains(i))
                    .filter(each -> each.factor() >= 1 - 1e-9);
            if (strain.isEmpty()) {
                break;
            }
            Set<Integer> tight = bottleneck(strain.get(), full);
            List<Integer> types = types(
                    problem,
                    j -> !isWithin(problem, j, full::contains)
                            && isWithin(problem, j, i -> full.contains(i) || tight.contains(i)));
            if (types.isEmpty()) {
                break;
            }
            List<Integer> theirs = stationsOf(problem, types);
            found.add(shortfall(
                    Collections.disjoint(theirs, full) ? Shortfall.Kind.TOO_MUCH : Shortfall.Kind.TOO_MUCH_FOR_THE_REST,
                    problem,
                    types,
                    theirs.stream().filter(i -> !full.contains(i)).toList(),
                    arrivals(problem, types) / strain.get().factor()));
            full.addAll(tight);
        }
        return found.isEmpty()
                ? List.of(minimums(
                        problem,
                        IntStream.range(0, problem.stations)
                                .filter(i -> problem.low[i] > 0)
                                .boxed()
                                .toList()))
                : found;
    }

    /** Of the most strained stations, leaves out each that could hand some of its work to one that is not. */
    private static Set<Integer> bottleneck(FlowProgramme.Strain strain, Set<Integer> full) {
        Flows flows = strain.flows();
        FlowProblem problem = flows.problem;
        Set<Integer> tight = IntStream.range(0, problem.stations)
                .filter(i -> FlowProgramme.strainAt(flows, i) >= strain.factor() * (1 - 1e-7))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        List<Integer> relieved;
        do {
            List<Integer> free = types(problem, j -> !isWithin(problem, j, i -> tight.contains(i) || full.contains(i)));
            relieved = tight.stream()
                    .filter(i -> free.stream().anyMatch(j -> flows.amounts[j][i] > 0))
                    .toList();
            relieved.forEach(tight::remove);
        } while (!relieved.isEmpty());
        return tight;
    }

    /** Names the types that are kept together and could go where the best attempt breaks a limit. */
    static List<Shortfall> ofWhole(Flows attempt, boolean isProven) {
        FlowProblem problem = attempt.problem;
        IntPredicate isBroken = i -> problem.violation(i, attempt.sums[i]) > 0;
        List<Integer> near = types(
                problem,
                j -> problem.isWhole(j) && Arrays.stream(problem.options[j]).anyMatch(isBroken));
        List<Integer> types = near.isEmpty() ? types(problem, problem::isWhole) : near;
        return List.of(shortfall(
                isProven ? Shortfall.Kind.NO_ASSIGNMENT : Shortfall.Kind.NONE_FOUND,
                problem,
                types,
                stationsOf(problem, types),
                Double.NaN));
    }

    /**
     * Names the stations at which a limit that depends on the mix is in the way.
     *
     * @param most the largest total for which flows were found
     */
    static Shortfall ofMixLimits(FlowProblem problem, IntPredicate isInTheWay, double most) {
        return shortfall(
                Shortfall.Kind.LIMITS_ON_A_MIX,
                problem,
                types(problem, j -> true),
                problem.operation.where(isInTheWay),
                most);
    }

    private static Shortfall minimums(FlowProblem problem, List<Integer> stations) {
        return shortfall(
                Shortfall.Kind.MINIMUMS,
                problem,
                types(problem, j -> stations.stream().anyMatch(i -> problem.isOption(j, i))),
                stations,
                stations.stream().mapToDouble(i -> problem.low[i]).sum());
    }

    private static Shortfall shortfall(
            Shortfall.Kind kind, FlowProblem problem, List<Integer> types, List<Integer> stations, double most) {
        List<Limit> limits = stations.stream()
                .flatMap(i -> limitsAt(problem, i, kind))
                .distinct()
                .sorted()
                .toList();
        return new Shortfall(kind, types, stations, arrivals(problem, types), most, limits);
    }

    private static Stream<Limit> limitsAt(FlowProblem problem, int station, Shortfall.Kind kind) {
        boolean countsMixLimits = kind == Shortfall.Kind.LIMITS_ON_A_MIX
                || kind == Shortfall.Kind.NO_ASSIGNMENT
                || kind == Shortfall.Kind.NONE_FOUND;
        return Stream.of(
                        Stream.of(problem.busyLimit(station))
                                .filter(limit -> Double.isFinite(problem.servers[station])),
                        Stream.of(problem.highLimit(station)).filter(limit -> Double.isFinite(problem.high[station])),
                        problem.mixLimits.get(station).stream()
                                .filter(limit -> countsMixLimits)
                                .map(FlowProblem.MixLimit::kind))
                .flatMap(some -> some);
    }

    private static boolean isWithin(FlowProblem problem, int type, IntPredicate stations) {
        return Arrays.stream(problem.options[type]).allMatch(stations);
    }

    private static List<Integer> types(FlowProblem problem, IntPredicate test) {
        return IntStream.range(0, problem.types)
                .filter(j -> problem.options[j].length > 0)
                .filter(test)
                .boxed()
                .toList();
    }

    private static List<Integer> stationsOf(FlowProblem problem, List<Integer> types) {
        return types.stream()
                .flatMap(j -> Arrays.stream(problem.options[j]).boxed())
                .distinct()
                .sorted()
                .toList();
    }

    private static double arrivals(FlowProblem problem, List<Integer> types) {
        return types.stream().mapToDouble(problem.operation::arrivals).sum();
    }
}
