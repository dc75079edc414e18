package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.engine.UnsolvablePlanException;

/**
 * Finds the best flows of a plan, and how sure that is.
 *
 * <p>It first lets every type be divided. If the cost is convex, that gives the optimum, or with types that are kept
 * together a lower bound. Few assignments of those are all tried. Otherwise the best flows so far are upset at random
 * and improved again, from a fixed seed and for a fixed {@link SearchEffort}.
 */
public final class FlowSearch {
    static final double FINE = 1e-11;

    private static final double ROUGH = 1e-7;

    /** Flows within this share of a bound count as proven best. */
    private static final double PROVEN = 1e-7;

    private static final long EFFORT_TO_UPSET = 60_000_000;
    private static final long EFFORT_TO_ENUMERATE = 60_000_000;
    private static final double MAX_ENUMERATED = 1e9;
    private static final double MAX_ENUMERATED_BESIDE_DIVISIBLE = 5000;
    private static final int UPSETS_PER_TYPE = 60;

    private final FlowProblem problem;
    private final SearchEffort effort = new SearchEffort();
    private final int[] whole;
    private final int[] divisible;
    private final int[] movable;
    private final SplittableRandom random = new SplittableRandom(1);

    /** Every type that arrives must have a station. */
    public FlowSearch(FlowProblem problem) {
        this.problem = problem;
        whole = problem.wholeTypes();
        divisible = problem.divisibleTypes();
        movable =
                IntStream.concat(Arrays.stream(whole), Arrays.stream(divisible)).toArray();
    }

    /** Returns flows that keep all limits, or else throws why there are none. */
    public BestFlows best() throws UnsolvablePlanException {
        List<Shortfall> evident = Shortfalls.evident(problem);
        if (!evident.isEmpty()) {
            throw refusal(evident);
        }
        Flows divided = StartingFlows.of(problem);
        double bound = new FlowDescent(divided, movable, FINE, effort).run();
        if (!divided.score().isFeasible()) {
            Flows fitting =
                    FlowProgramme.fit(problem, false).orElseThrow(() -> refusal(Shortfalls.ofDivisible(problem)));
            BestSoFar either = new BestSoFar(fitting.copy());
            bound = new FlowDescent(fitting, movable, FINE, effort).run();
            either.offer(fitting);
            divided = either.flows();
        }
        bound = problem.isConvex() ? bound : 0;
        BestSoFar best =
                new BestSoFar(whole.length == 0 ? divided : improved(StartingFlows.gathered(divided, effort), FINE));
        if (!isProven(best, bound)
                && WholeTypeEnumeration.count(problem)
                        <= (divisible.length == 0 ? MAX_ENUMERATED : MAX_ENUMERATED_BESIDE_DIVISIBLE)) {
            bound = Math.max(bound, new WholeTypeEnumeration(problem, best, effort, EFFORT_TO_ENUMERATE).run());
        }
        if (whole.length > 0 || !problem.isConvex()) {
            upsetAndImprove(best, bound);
        }
        if (!best.isFeasible() && Double.isFinite(bound)) {
            FlowProgramme.fit(problem, true).ifPresent(fitting -> {
                best.offer(fitting.copy());
                best.offer(improved(fitting, FINE));
                upsetAndImprove(best, 0);
            });
        }
        if (!best.isFeasible()) {
            throw refusal(
                    whole.length == 0
                            ? Shortfalls.ofDivisible(problem)
                            : Shortfalls.ofWhole(best.flows(), Double.isInfinite(bound)));
        }
        return new BestFlows(
                best.flows().amounts,
                best.cost(),
                isProven(best, bound)
                        ? OptionalDouble.of(0)
                        : bound > 0 ? OptionalDouble.of(1 - bound / best.cost()) : OptionalDouble.empty(),
                effort.spent());
    }

    private UnsolvablePlanException refusal(List<Shortfall> reasons) {
        return new UnsolvablePlanException(
                reasons.stream().<Finding>map(Finding.TypesDoNotFit::new).toList(),
                FlowProgramme.mostArrivals(problem));
    }

    /** Returns the best flows, given some that keep the limits. */
    public BestFlows bestBeside(double[][] known) {
        BestSoFar either = new BestSoFar(new Flows(problem, known));
        either.offer(improved(new Flows(problem, known), FINE));
        try {
            BestFlows found = best();
            if (!(either.cost() < found.cost() * (1 - PROVEN))) {
                return found;
            }
        } catch (UnsolvablePlanException e) {
            // A search that proves nothing may miss the flows that are known to fit.
        }
        return new BestFlows(either.flows().amounts, either.cost(), OptionalDouble.empty(), effort.spent());
    }

    /** Returns the cost that a short search from another plan's flows reaches; infinite if they break a limit. */
    public double costNear(double[][] start) {
        return new BestSoFar(improved(new Flows(problem, start), ROUGH)).cost();
    }

    public long effort() {
        return effort.spent();
    }

    private boolean isProven(BestSoFar best, double bound) {
        return Double.isInfinite(bound) || best.cost() - bound <= PROVEN * (bound + 1e-3 * problem.usualCost);
    }

    private Flows improved(Flows flows, double accuracy) {
        BitSet all = new BitSet();
        all.set(0, problem.stations);
        return improved(flows, all, accuracy);
    }

    private Flows improved(Flows flows, BitSet changed, double accuracy) {
        descend(flows, accuracy);
        if (whole.length > 0 && new WholeTypeMoves(flows, effort).improve(changed)) {
            descend(flows, accuracy);
        }
        return flows;
    }

    private void descend(Flows flows, double accuracy) {
        if (divisible.length > 0) {
            new FlowDescent(flows, divisible, accuracy, effort).run();
        }
    }

    /** Walks on from flows that are nearly as good as the best too, which gets it out of shallow dips. */
    private void upsetAndImprove(BestSoFar best, double bound) {
        long lastStep = effort.spent() + EFFORT_TO_UPSET;
        Flows current = best.flows();
        boolean hasImproved = false;
        for (int round = 0;
                round < UPSETS_PER_TYPE * movable.length && effort.spent() < lastStep && !isProven(best, bound);
                round++) {
            Flows next = current.copy();
            effort.add(5L * problem.types * problem.stations);
            improved(next, upset(next, round), ROUGH);
            hasImproved |= best.offer(next);
            Flows.Score score = next.score();
            double slack = (best.cost() - bound) * (bound > 0 ? 1 : 0.01 / movable.length);
            current = score.isFeasible() && score.cost() <= best.cost() + slack ? next : best.flows();
        }
        if (hasImproved) {
            Flows last = best.flows().copy();
            descend(last, FINE);
            best.offer(last);
        }
    }

    /** Sends a few types elsewhere, and in a small plan now and then all. Returns the stations that change. */
    private BitSet upset(Flows flows, int round) {
        BitSet changed = new BitSet();
        int count = round % 4 == 3 && movable.length <= 20 ? 2 * movable.length : 1 + random.nextInt(4);
        for (int n = 0; n < count; n++) {
            int type = movable[random.nextInt(movable.length)];
            int from = flows.largest(type);
            int to = problem.options[type][random.nextInt(problem.options[type].length)];
            changed.set(from);
            changed.set(to);
            if (random.nextInt(4) == 0) {
                exchange(flows, from, to);
            } else {
                flows.assign(type, to);
            }
        }
        return changed;
    }

    /** Lets two stations trade all that both can do, since either may be the one for the long jobs. */
    private void exchange(Flows flows, int one, int other) {
        for (int j : movable) {
            if (problem.isOption(j, one) && problem.isOption(j, other)) {
                double first = flows.amounts[j][one];
                flows.amounts[j][one] = flows.amounts[j][other];
                flows.amounts[j][other] = first;
            }
        }
        flows.addUp();
    }
}
