package org.queuesplit.internal.report.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;

/** The columns that show chi-square tests. */
final class FitColumns {
    private FitColumns() {}

    static List<Column> of(String firstHeader, IntFunction<Optional<ChiSquareFit>> fit) {
        return List.of(
                Column.number(
                        firstHeader,
                        "0.0",
                        row -> fit.apply(row).map(ChiSquareFit::chiSquare).orElse(Double.NaN)),
                Column.number(
                        "Degrees of freedom",
                        NumberFormats.WHOLE,
                        row -> fit.apply(row)
                                .map(each -> (double) each.degreesOfFreedom())
                                .orElse(Double.NaN)),
                Column.number(
                        "p-value",
                        "0.000",
                        row -> fit.apply(row).map(ChiSquareFit::pValue).orElse(Double.NaN)),
                Column.aligned(
                        "Verdict",
                        row -> fit.apply(row)
                                .map(each -> each.isRejected() ? "no fit" : "fits")
                                .orElse("not tested")));
    }
}
