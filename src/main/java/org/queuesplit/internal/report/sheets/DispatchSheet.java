package org.queuesplit.internal.report.sheets;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.RotationText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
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
                pages.view().splits().losesJobs()
                        ? "The share of the jobs to send to each station."
                        : "A rotation to print and follow, and what it gains over sending jobs at random.");
        dispatch = view.analysis().dispatch();
    }

    void write() {
        layOut(24, 6, 14);
        page.paragraph(new RotationText(view).instruction(), CellStyle.ANSWER);
        Rotation rotation =
                dispatch.rotation().map(rule -> rule.cycles().get(0)).orElse(null);
        StationColumns best = new StationColumns(view, Split.RECOMMENDED);
        if (rotation == null) {
            lead(
                    "Go by the recommended shares. A program can deal them out evenly: it sends each job to the station that is furthest behind its share.");
            page.gap();
            List<Column> columns = List.of(best.names(), best.share("Share").key(), best.arrivals("Arrivals"));
            TableBlock.frozen(page, columns, plan.stations().size());
            return;
        }
        lead(new RotationText(view).effect());
        sequence(rotation.sequence());
        int[] counts = rotation.counts();
        List<Integer> used = splits.where(
                i -> counts[i] > 0 || splits.at(Split.RECOMMENDED, i).arrivals() > 0);
        List<Measures> inRotation =
                dispatch.get(DispatchScenario.ROTATION).allocation().stations();
        heading("What each station gets", used.size() + 4);
        new Table<>(inRotation)
                .add(best.names())
                .add(Column.number("Jobs in a cycle", NumberFormats.WHOLE, i -> counts[i]))
                .key()
                .add(Column.number("Share", NumberFormats.PERCENT, i -> (double) counts[i] / rotation.length()))
                .add(best.share("Best share if sent at random"))
                .fitted(perUnit("Arrivals"), Measures::arrivals)
                .percent("Utilization", Measures::utilization)
                .write(page, used);
        comparison();
        page.fitOnOnePage();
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
        Table<DispatchScenario> table = new Table<>(scenarios).text("Split and dispatching", PlanText::label);
        for (Measure measure : Measure.values()) {
            table.fitted(
                    units.label(measure),
                    row -> units.show(measure, dispatch.get(row).allocation().total()));
        }
        if (!objective.isAMeasure()) {
            table.objective(
                    objective.label(), objective, row -> dispatch.get(row).value());
        }
        Predicate<DispatchScenario> isExact = row -> dispatch.get(row).valueIsExact();
        table.aligned("These figures are", row -> isExact.test(row) ? "exact" : "estimates");
        heading("At random, or in turn?", scenarios.size() + 9);
        note(
                "At random, each job may go to any station, in the given shares. In turn, jobs reach each station more evenly, so queues are shorter and the best shares differ a little. "
                        + "If you already send jobs in turn, compare the rotation with the rows in turn."
                        + objective.scoreMeaning());
        table.writeHighlighting(page, DispatchScenario.ROTATION::equals);
        if (view.analysis().simulationCheck().isEmpty() && !scenarios.stream().allMatch(isExact)) {
            note("To check the estimates, solve with Simulate = yes.");
        }
    }
}
