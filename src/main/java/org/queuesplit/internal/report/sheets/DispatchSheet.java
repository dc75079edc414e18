package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.RotationText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** A rotation for a dispatcher to print and follow, or else the shares. */
final class DispatchSheet extends PlanSheet {
    private static final int JOBS_ABREAST = 3;

    private final RotationAnalysis dispatch;

    DispatchSheet(PlanPages pages) {
        super(
                pages,
                "Dispatch",
                "Where to send the next job",
                "A rota to print and follow, and what sending jobs in turn gains over drawing lots.");
        dispatch = view.analysis().dispatch();
    }

    void write() {
        layOut(24, 6, 14);
        page.paragraph(
                new RotationText(view).instruction().replace("on the Dispatch sheet", "below"), CellStyle.ANSWER);
        Rotation rotation = dispatch.rotation().orElse(null);
        StationColumns best = new StationColumns(view, Split.RECOMMENDED);
        if (rotation == null) {
            lead("A program can deal them out evenly: send each job to the station that is furthest behind its share.");
            page.gap();
            table(
                    List.of(best.names(), best.share("Share").key(), best.arrivals("Arrivals")),
                    plan.stations().size());
            return;
        }
        lead(new RotationText(view).effect());
        sequence(rotation.sequence());
        List<Integer> used = splits.where(
                i -> rotation.counts()[i] > 0 || splits.at(Split.RECOMMENDED, i).arrivals() > 0);
        List<Measures> inRotation =
                dispatch.get(DispatchScenario.ROTATION).allocation().stations();
        page.keepTogether(used.size() + 4);
        page.heading("What each station gets");
        table(
                List.of(
                        best.names(),
                        Column.number("Jobs in a cycle", NumberFormats.WHOLE, i -> rotation.counts()[i])
                                .key(),
                        Column.number(
                                "Share", NumberFormats.PERCENT, i -> (double) rotation.counts()[i] / rotation.length()),
                        best.share("Best share if sent by lot"),
                        Column.fitted(
                                perUnit("Arrivals"),
                                inRotation.size(),
                                i -> inRotation.get(i).arrivals()),
                        Column.percent(
                                "Utilization",
                                inRotation.size(),
                                i -> inRotation.get(i).utilization())),
                used);
        comparison();
    }

    private void sequence(int[] sequence) {
        page.heading("The cycle: follow the numbers, then start again");
        int abreast = sequence.length <= 20 ? 1 : JOBS_ABREAST;
        int rows = (sequence.length + abreast - 1) / abreast;
        for (int row = 0; row < rows; row++) {
            int at = page.nextRow();
            for (int job = row, column = 0; job < sequence.length; job += rows, column += column == 0 ? 2 : 3) {
                String text = String.format(Locale.ROOT, "%d.  %s", job + 1, PlanText.name(plan, sequence[job]));
                page.set(at, column, PageCell.text(text, CellStyle.PLAIN));
            }
        }
    }

    private void comparison() {
        List<DispatchScenario> scenarios = dispatch.scenarios();
        DisplayUnits units = view.units();
        List<RotationAnalysis.Figures> figures =
                scenarios.stream().map(dispatch::get).toList();
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("Split and dispatching", row -> PlanText.label(scenarios.get(row)))));
        Arrays.stream(Measure.values())
                .forEach(measure -> columns.add(Column.fitted(
                        units.label(measure),
                        scenarios.size(),
                        row -> units.show(measure, figures.get(row).allocation().total()))));
        if (!objective.isAMeasure()) {
            columns.add(StationColumns.objective(
                    objective,
                    objective.label(),
                    scenarios.size(),
                    row -> figures.get(row).value()));
        }
        columns.add(
                Column.aligned("These figures are", row -> figures.get(row).valueIsExact() ? "exact" : "estimates"));
        page.keepTogether(scenarios.size() + 9);
        page.heading("By lot, or in turn?");
        note(
                "By lot, each job goes to a station at random, in the given shares. In turn, jobs reach each station more evenly, so queues are shorter and the best shares differ a little. "
                        + "If you already send jobs in turn, compare the rota with the rows in turn.");
        table(columns, scenarios.size(), row -> scenarios.get(row) == DispatchScenario.ROTATION);
        if (view.analysis().simulationCheck().isEmpty()
                && !figures.stream().allMatch(RotationAnalysis.Figures::valueIsExact)) {
            note("To check the estimates, solve with Simulate = yes.");
        }
    }
}
