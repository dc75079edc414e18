package org.queuesplit.internal.engine.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.model.Objective;

/**
 * A simulation of some rules that can be made longer, step by step. It is kept in independent sections too, so that any figure
 * gets an interval from how much they differ. A rule may overload a station.
 */
public final class SectionedSimulation {
    private final Replications replications;
    private final List<Rule> rules;
    private final double warmUp;
    private final List<RuleTally> totals;
    private final List<List<RuleTally>> sections;

    /** Starts with nothing simulated. */
    public SectionedSimulation(Operation operation, List<Rule> rules, int sectionCount, double warmUp, long seed) {
        this.rules = rules;
        this.warmUp = warmUp;
        replications = new Replications(
                operation, rules.get(0).flows(), 1, seed, operation.plan().objective() == Objective.PERCENTILE_WAIT);
        totals = rules.stream().map(rule -> replications.emptyTally()).toList();
        sections = rules.stream()
                .map(rule -> Stream.generate(replications::emptyTally)
                        .limit(sectionCount)
                        .toList())
                .toList();
    }

    /**
     * Adds one run to each section.
     *
     * @param wanted the indexes of the rules to run, all on the same jobs
     * @param length of a run, its warm-up included
     */
    public void extend(List<Integer> wanted, double length) {
        List<List<RunRecorder>> runs = replications.play(
                wanted.stream().map(rules::get).toList(),
                sections.get(0).size(),
                length,
                warmUp,
                false,
                ParallelRuns.ALL_CORES);
        for (int section = 0; section < runs.size(); section++) {
            for (int i = 0; i < wanted.size(); i++) {
                RunRecorder run = runs.get(section).get(i);
                JobCounts all = run.total();
                totals.get(wanted.get(i)).add(run, all, length - warmUp);
                sections.get(wanted.get(i)).get(section).add(run, all, length - warmUp);
            }
        }
    }

    public RuleTally total(int rule) {
        return totals.get(rule);
    }

    public List<RuleTally> sections(int rule) {
        return sections.get(rule);
    }
}
