package org.queuesplit.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.simulate.Options;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.model.Allocation;

/** All that is worked out for one plan. */
public record Study(
        Solution solution,
        Tradeoffs tradeoffs,
        List<Investment> investments,
        List<PeriodSplit> periods,
        Rota rota,
        Optional<Trial> trial) {
    public static Study of(
            Solution solution, List<PeriodSplit> periods, Optional<Options> simulation, Progress progress) {
        Rota rota = Rota.of(solution);
        return new Study(
                solution,
                Tradeoffs.of(solution),
                Investment.ranked(solution),
                periods,
                rota,
                simulation.map(options -> Trial.of(solution, rota, options, progress)));
    }

    public List<Way> ways() {
        return Way.of(solution, rota);
    }

    public Allocation allocation(Way way) {
        return way.allocation(solution, rota);
    }

    public double value(Way way) {
        return way.value(solution, rota);
    }
}
