package org.queuesplit.internal.whatif;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The units and number formats of a What-if sheet, chosen for the plan as it was solved. */
record Scale(Scales times, String unit, String rateFormat, String waitFormat, Measures solved) {
    static Scale of(Solution solution) {
        Scales times = Scales.of(solution);
        Allocation best = solution.get(Split.RECOMMENDED);
        return new Scale(
                times,
                solution.plan().timeUnit(),
                Formats.fitting(Arrays.stream(best.arrivals())),
                Formats.fitting(best.stations().stream()
                        .mapToDouble(station -> times.queue().of(station.timeInQueue()))),
                best.total());
    }

    double waitFactor() {
        return times.queue().factor();
    }

    String rate(String what) {
        return what + " (per " + unit + ")";
    }

    String waitHeader() {
        return "Time in queue (" + times.queue().plural() + ")";
    }

    String format(Measure measure) {
        return Formats.fitting(DoubleStream.of(times.factor(measure) * measure.of(solved)));
    }
}
