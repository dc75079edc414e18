package org.queuesplit.internal.report.whatif;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The units and number formats of a What-if sheet, chosen for the plan as it was solved. */
record WhatIfFormats(DisplayUnits times, String unit, String rateFormat, String waitFormat, Measures solved) {
    static WhatIfFormats of(PlanView view) {
        DisplayUnits times = view.units();
        Allocation best = view.splits().get(Split.RECOMMENDED);
        return new WhatIfFormats(
                times,
                view.plan().timeUnit(),
                NumberFormats.fitting(Arrays.stream(best.arrivals())),
                NumberFormats.fitting(best.stations().stream()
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
        return NumberFormats.fitting(DoubleStream.of(times.factor(measure) * measure.of(solved)));
    }
}
