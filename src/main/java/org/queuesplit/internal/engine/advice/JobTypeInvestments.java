package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.jobtypes.BestFlows;
import org.queuesplit.internal.engine.jobtypes.FlowProblem;
import org.queuesplit.internal.engine.jobtypes.FlowSearch;
import org.queuesplit.internal.engine.jobtypes.NoFlowsException;
import org.queuesplit.internal.engine.jobtypes.SkillGain;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * Finds what each change to one station, and the best new skill, would gain in a plan with job types.
 *
 * <p>Each change that is returned has been solved as the changed plan would be, so following it gives that figure. Where
 * that takes too much effort for all, a short search from the present flows picks the most promising.
 */
public final class JobTypeInvestments {
    private static final long EFFORT_TO_SOLVE = 80_000_000;
    private static final long EFFORT_TO_SCREEN = 30_000_000;

    private record Candidate(int station, Investment.Change change, Optional<Investment.Skill> skill) {}

    private final Operation mix;
    private final Plan plan;
    private final BestFlows now;
    private final FlowProblem problem;

    public JobTypeInvestments(FlowProblem problem, BestFlows now) {
        this.problem = problem;
        this.now = now;
        mix = problem.mix();
        plan = mix.plan();
    }

    /** Returns the changes that were solved, the best first. Of new skills there is one at most. */
    public List<Investment> ranked() {
        Stream<Investment> skill =
                solved(skills()).filter(each -> each.gain() > 1e-6).limit(1);
        return Stream.concat(skill, Arrays.stream(Investment.Change.values()).flatMap(change -> solved(ofKind(change))))
                .sorted(Comparator.comparingDouble(Investment::value))
                .toList();
    }

    /** Returns the busiest stations first. */
    private List<Candidate> ofKind(Investment.Change change) {
        double[] rates = Operation.rates(now.flows());
        return IntStream.range(0, mix.stations())
                .filter(i -> change.suits(plan.stations().get(i))
                        && !change.applyTo(plan.stations().get(i)).losesJobs())
                .boxed()
                .sorted(Comparator.comparingDouble(i ->
                        -rates[i] / Math.max(1e-300, mix.mixed(now.flows(), i).capacity())))
                .map(i -> new Candidate(i, change, Optional.empty()))
                .toList();
    }

    /** Returns the skills that are missing, by what moving some of the type there would gain at once. */
    private List<Candidate> skills() {
        SkillGain gain = new SkillGain(problem, now.flows());
        Map<Candidate, Double> gains = new LinkedHashMap<>();
        for (int j = 0; j < mix.types(); j++) {
            for (int i = 0; i < mix.stations(); i++) {
                Station station = plan.stations().get(i);
                if (mix.arrivals(j) > 0 && station.headcount() > 0 && !mix.canDo(j, i)) {
                    OptionalDouble time = timeOf(j, i);
                    Station working = time.isEmpty()
                            ? station
                            : station.toBuilder()
                                    .serviceRate(1 / time.getAsDouble())
                                    .build();
                    gains.put(
                            new Candidate(i, Investment.Change.SKILL, Optional.of(new Investment.Skill(j, time))),
                            gain.of(j, i, EffectiveStation.of(working)));
                }
            }
        }
        return gains.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A type is taken to be as much slower or quicker than a station's own work as it is elsewhere. */
    private OptionalDouble timeOf(int type, int station) {
        JobType its = plan.jobTypes().get(type);
        double factor = its.stations().stream()
                .mapToDouble(i -> its.serviceTime(i).stream()
                        .map(time -> time * plan.stations().get(i).serviceRate())
                        .findAny()
                        .orElse(1))
                .average()
                .orElse(1);
        double time = factor / plan.stations().get(station).serviceRate();
        return Math.abs(factor - 1) < 1e-9
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(2 / InputRanges.LARGEST, Math.min(0.5 / InputRanges.SMALLEST, time)));
    }

    /** Returns the best first. */
    private Stream<Investment> solved(List<Candidate> candidates) {
        long affordable = Math.max(1, EFFORT_TO_SOLVE / (now.effort() + setUp()));
        return (candidates.size() <= affordable
                        ? candidates.stream()
                        : screened(candidates).limit(Math.min(affordable, Investment.MAX_SCREENED)))
                .flatMap(candidate -> solve(candidate).stream())
                // A search that proves nothing may end a little higher by chance.
                .filter(each -> each.gain() >= 0)
                .sorted(Comparator.comparingDouble(Investment::value));
    }

    /** Returns the effort of setting a changed plan up. */
    private long setUp() {
        return 100L * mix.types() * mix.stations();
    }

    private Stream<Candidate> screened(List<Candidate> candidates) {
        Map<Candidate, Double> costs = new LinkedHashMap<>();
        long effort = 0;
        for (int i = 0; i < candidates.size() && effort < EFFORT_TO_SCREEN; i++) {
            FlowSearch search = new FlowSearch(new FlowProblem(changed(candidates.get(i))));
            costs.put(candidates.get(i), search.costNear(now.flows()));
            effort += search.effort() + setUp();
        }
        return costs.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private Plan changed(Candidate candidate) {
        int i = candidate.station();
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(i, candidate.change().applyTo(stations.get(i)));
        double quicker = stations.get(i).serviceRate() / plan.stations().get(i).serviceRate();
        List<JobType> types = new ArrayList<>(plan.jobTypes());
        types.replaceAll(type -> type.serviceTime(i).isEmpty() || quicker == 1
                ? type
                : type.toBuilder()
                        .station(
                                i,
                                Math.max(
                                        1 / InputRanges.LARGEST,
                                        type.serviceTime(i).getAsDouble() / quicker))
                        .build());
        candidate.skill().ifPresent(skill -> {
            JobType.Builder type = types.get(skill.type()).toBuilder().station(i);
            skill.serviceTime().ifPresent(time -> type.station(i, time));
            types.set(skill.type(), type.build());
        });
        return plan.toBuilder().stations(stations).jobTypes(types).build();
    }

    /** Returns nothing if the changed plan would be refused. */
    private Optional<Investment> solve(Candidate candidate) {
        int i = candidate.station();
        FlowProblem other = new FlowProblem(changed(candidate));
        if (!other.mix().hasOneTime(i)
                && (plan.serviceLevel() > 0
                        || Double.isFinite(plan.stations().get(i).maxWait()))) {
            return Optional.empty();
        }
        try {
            BestFlows best = new FlowSearch(other).best();
            Allocation after = new RandomWaits(
                            ParallelStations.mixed(other.mix(), best.flows()), Operation.rates(best.flows()))
                    .allocation();
            double gain = Improvement.of(now.cost(), best.cost());
            return Optional.of(new Investment(
                    i,
                    candidate.change(),
                    best.cost() / plan.totalArrivalRate(),
                    Math.abs(gain) < 1e-9 ? 0 : gain,
                    after.arrivals()[i],
                    after.total(),
                    candidate.skill()));
        } catch (NoFlowsException e) {
            return Optional.empty();
        }
    }
}
