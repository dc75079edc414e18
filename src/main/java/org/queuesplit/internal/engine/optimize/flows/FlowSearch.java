package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.operation.Operation;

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
    private static final int MAX_HALVINGS = 12;
    private static final double MOST_WITHIN = 0.005;

    private final FlowProblem problem;
    private final SearchEffort effort;
    private final int[] whole;
    private final int[] divisible;
    private final int[] movable;
    private final SplittableRandom random = new SplittableRandom(1);

    /** A cost that no flows can beat: 0 if none is known, and infinite if no flows keep the limits. */
    private double bound;

    /** The flows that came nearest to the limits, and whether those can be kept if every type may be divided. */
    private Optional<Flows> attempt = Optional.empty();

    private boolean fitsIfDivided;

    public FlowSearch(FlowProblem problem) {
        this(problem, new SearchEffort());
    }

    /** Starts a search that adds its arithmetic to that of others. */
    FlowSearch(FlowProblem problem, SearchEffort effort) {
        this.problem = problem;
        this.effort = effort;
        whole = problem.wholeTypes();
        divisible = problem.divisibleTypes();
        movable =
                IntStream.concat(Arrays.stream(whole), Arrays.stream(divisible)).toArray();
    }

    /** Returns flows that keep all limits, or else throws why there are none. */
    BestFlows best() throws UnsolvablePlanException {
        return search(true).orElseThrow(this::refusal);
    }

    /** Returns the first flows found that keep all limits, or else throws why there are none. */
    BestFlows any() throws UnsolvablePlanException {
        return search(false).orElseThrow(this::refusal);
    }

    /**
     * Returns nothing if no flows are found that keep all limits.
     *
     * @param goesOn whether to search on for the best, once some do
     */
    Optional<BestFlows> search(boolean goesOn) {
        Optional<Flows> divided = Shortfalls.evident(problem).isEmpty() ? dividingAll() : Optional.empty();
        if (divided.isEmpty()) {
            bound = Double.POSITIVE_INFINITY;
            return Optional.empty();
        }
        fitsIfDivided = divided.get().score().isFeasible();
        BestSoFar best = new BestSoFar(
                whole.length == 0 ? divided.get() : improved(StartingFlows.gathered(divided.get(), effort), FINE));
        // A bound as high as any cost ends the search at the first flows that fit.
        double enough = goesOn ? 0 : Double.MAX_VALUE;
        if (!isProven(best, Math.max(bound, enough))
                && WholeTypeEnumeration.count(problem)
                        <= (divisible.length == 0 ? MAX_ENUMERATED : MAX_ENUMERATED_BESIDE_DIVISIBLE)) {
            bound = Math.max(bound, new WholeTypeEnumeration(problem, best, effort, EFFORT_TO_ENUMERATE).run());
        }
        if (whole.length > 0 || !problem.isConvex()) {
            upsetAndImprove(best, Math.max(bound, enough));
        }
        if (!best.isFeasible() && Double.isFinite(bound) && whole.length > 0) {
            FlowProgramme.fit(problem, true).ifPresent(fitting -> {
                best.offer(fitting.copy());
                best.offer(improved(fitting, FINE));
                upsetAndImprove(best, enough);
            });
        }
        attempt = Optional.of(best.flows());
        OptionalDouble gap = bound > 0 ? OptionalDouble.of(1 - bound / best.cost()) : OptionalDouble.empty();
        return Optional.of(new BestFlows(
                        best.flows().amounts, best.cost(), isProven(best, bound) ? OptionalDouble.of(0) : gap))
                .filter(found -> best.isFeasible());
    }

    /** Returns the best flows that divide any type, which may miss a limit on a mix; nothing if the work does not fit at all. */
    private Optional<Flows> dividingAll() {
        Flows divided = StartingFlows.of(problem);
        double least = new FlowDescent(divided, movable, FINE, effort).run();
        BestSoFar either = new BestSoFar(divided);
        if (!either.isFeasible()) {
            Optional<Flows> fitting = FlowProgramme.fit(problem, false);
            if (fitting.isEmpty()) {
                return Optional.empty();
            }
            either.offer(fitting.get().copy());
            least = new FlowDescent(fitting.get(), movable, FINE, effort).run();
            either.offer(fitting.get());
        }
        bound = problem.isConvex() ? least : 0;
        return Optional.of(either.flows());
    }

    /** Returns whether the search that found nothing has shown that there is nothing to find. */
    boolean hasRuledAllOut() {
        return Double.isInfinite(bound);
    }

    private UnsolvablePlanException refusal() {
        List<Shortfall> reasons = Shortfalls.evident(problem);
        double most = FlowProgramme.mostArrivals(problem);
        if (attempt.isPresent() && !fitsIfDivided && problem.hasMixLimits()) {
            most = mostWithinMixLimits();
            Flows nearest = attempt.get();
            reasons = List.of(Shortfalls.ofMixLimits(problem, i -> problem.violation(i, nearest.sums[i]) > 0, most));
        } else if (attempt.isPresent() && whole.length > 0) {
            reasons = Shortfalls.ofWhole(attempt.get(), hasRuledAllOut());
        } else if (reasons.isEmpty()) {
            reasons = new ArrayList<>(Shortfalls.ofDivisible(problem));
            // Less than the stations can finish may fit within the limits that the linear programme does not know.
            double within =
                    problem.hasMixLimits() && most < problem.operation.plan().totalArrivalRate()
                            ? mostWithinMixLimits()
                            : most;
            if (within < most * (1 - 2 * MOST_WITHIN)) {
                most = within;
                reasons.add(Shortfalls.ofMixLimits(
                        problem, i -> !problem.mixLimits.get(i).isEmpty(), most));
            }
        }
        return new UnsolvablePlanException(
                reasons.stream().<Finding>map(Finding.TypesDoNotFit::new).toList(), most);
    }

    /** Halves its way to the largest total for which flows are found that divide any type. */
    private double mostWithinMixLimits() {
        Operation operation = problem.operation;
        double fits = 0;
        double tooMuch = operation.plan().totalArrivalRate();
        for (int step = 0; step < MAX_HALVINGS && tooMuch - fits > MOST_WITHIN * tooMuch; step++) {
            double total = Math.max(InputRanges.SMALLEST, (fits + tooMuch) / 2);
            Operation less = operation.withTotal(total).withLimits(operation::limits);
            if (new FlowSearch(new FlowProblem(less))
                    .dividingAll()
                    .filter(flows -> flows.score().isFeasible())
                    .isPresent()) {
                fits = total;
            } else {
                tooMuch = total;
            }
        }
        return fits;
    }

    /** Returns the best flows, given some that may keep the limits. A search that proves nothing could miss those. */
    BestFlows bestBeside(double[][] known) throws UnsolvablePlanException {
        BestSoFar either = new BestSoFar(new Flows(problem, known));
        either.offer(improved(new Flows(problem, known), FINE));
        Optional<BestFlows> found = search(true).filter(best -> !(either.cost() < best.cost() * (1 - PROVEN)));
        if (found.isEmpty() && !either.isFeasible()) {
            throw refusal();
        }
        return found.orElse(new BestFlows(either.flows().amounts, either.cost(), OptionalDouble.empty()));
    }

    /** Returns what a short search from other flows reaches; nothing if that breaks a limit. */
    public Optional<double[][]> near(double[][] start) {
        if (!problem.admitsStart(start)) {
            return Optional.empty();
        }
        BestSoFar either = new BestSoFar(new Flows(problem, start));
        either.offer(improved(new Flows(problem, start), ROUGH));
        return either.isFeasible() ? Optional.of(either.flows().amounts) : Optional.empty();
    }

    private boolean isProven(BestSoFar best, double least) {
        return Double.isInfinite(least) || best.cost() - least <= PROVEN * (least + 1e-3 * problem.usualCost);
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
    private void upsetAndImprove(BestSoFar best, double least) {
        long lastStep = effort.spent() + EFFORT_TO_UPSET;
        Flows current = best.flows();
        boolean hasImproved = false;
        for (int round = 0;
                round < UPSETS_PER_TYPE * movable.length && effort.spent() < lastStep && !isProven(best, least);
                round++) {
            Flows next = current.copy();
            effort.add(5L * problem.types * problem.stations);
            improved(next, upset(next, round), ROUGH);
            hasImproved |= best.offer(next);
            Flows.Score score = next.score();
            double slack = (best.cost() - least) * (least > 0 ? 1 : 0.01 / movable.length);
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
