package org.queuesplit.internal.report.sheets;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.QualityText;
import org.queuesplit.internal.report.text.RotationText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** The part of the Dispatch sheet with a rotation to print and follow, or else with the shares. */
final class RotationSection extends PlanSheet {
    private static final int JOBS_ABREAST = 3;
    private static final int MAX_KEPT_ON_ONE_PAGE = 20;
    private static final int MAX_IN_ONE_COLUMN = 6;

    private final RotationAnalysis dispatch;
    private final RotationText text;

    RotationSection(PlanSheet sheet) {
        super(sheet);
        dispatch = view.analysis().dispatch();
        text = new RotationText(view);
    }

    /** Writes the cycle, which a dispatcher needs. */
    void writeCycle() {
        page.paragraph(text.instruction("below"), CellStyle.ANSWER);
        Rule.InTurn rotation = dispatch.rotation().orElse(null);
        if (rotation == null) {
            lead(
                    "Go by the recommended shares"
                            + (view.hasJobTypes() ? " of each job type, which sheet By job type has" : "")
                            + ". A program can deal them out evenly: it sends each job to the station that is furthest behind its share.");
            return;
        }
        lead(text.effect() + text.againstOtherRules());
        if (view.hasJobTypes()) {
            cyclesByType(rotation.cycles());
        } else {
            page.heading("The cycle: follow the numbers, then start again");
            sequence(rotation.cycles().get(0).sequence());
        }
    }

    /** Writes what follows from the cycle, or else the shares. */
    void writeFigures() {
        StationColumns best = new StationColumns(view, Split.RECOMMENDED);
        Rule.InTurn rotation = dispatch.rotation().orElse(null);
        if (rotation == null) {
            page.heading("The recommended shares");
            TableBlock.table(
                    page,
                    List.of(best.names(), best.share("Share").key(), best.arrivals("Arrivals")),
                    plan.stations().size());
            return;
        }
        List<Measures> inRotation =
                dispatch.get(DispatchScenario.ROTATION).allocation().stations();
        Table<Measures> stations = new Table<>(inRotation).add(best.names());
        if (!view.hasJobTypes()) {
            stations.add(Column.number(
                            "Jobs in a cycle",
                            NumberFormats.WHOLE,
                            i -> rotation.cycles().get(0).counts()[i]))
                    .key();
        }
        List<Integer> used = splits.where(i -> inRotation.get(i).arrivals() > 0
                || splits.at(Split.RECOMMENDED, i).arrivals() > 0);
        heading("What each station gets in turn", used.size() + 4);
        stations.number("Share", NumberFormats.PERCENT, station -> station.arrivals() / plan.totalArrivalRate())
                .add(best.share("Best share if sent at random"))
                .fitted(perUnit("Arrivals"), Measures::arrivals)
                .percent("Utilization", Measures::utilization)
                .write(page, used);
        comparison();
    }

    private void cyclesByType(List<Rotation> cycles) {
        List<Integer> whole = IntStream.range(0, cycles.size())
                .filter(j -> cycles.get(j).length() == 1)
                .boxed()
                .toList();
        List<Integer> divided = IntStream.range(0, cycles.size())
                .filter(j -> cycles.get(j).length() > 1)
                .boxed()
                .toList();
        if (!divided.isEmpty()) {
            note("Keep a separate count for each job type. Follow its numbers, then start again.");
        }
        for (int j : divided) {
            heading(
                    text.ofType(j, cycles.get(j)),
                    2 + Math.min(MAX_KEPT_ON_ONE_PAGE, cycles.get(j).length()));
            sequence(cycles.get(j).sequence());
        }
        if (!whole.isEmpty()) {
            heading("Job types that always go to one station", Math.min(MAX_KEPT_ON_ONE_PAGE, whole.size() + 2));
            page.span(List.of(PageCell.text("Job type", CellStyle.HEADER)), PageCell.text("Station", CellStyle.HEADER));
            whole.forEach(j -> page.span(
                    List.of(PageCell.text(plan.jobTypes().get(j).name(), CellStyle.CELL.wrapped())),
                    PageCell.text(
                            plan.stations().get(cycles.get(j).sequence()[0]).name(), CellStyle.CELL)));
        }
    }

    private void sequence(int[] sequence) {
        int abreast = sequence.length <= MAX_IN_ONE_COLUMN ? 1 : JOBS_ABREAST;
        int rows = (sequence.length + abreast - 1) / abreast;
        for (int row = 0; row < rows; row++) {
            int at = page.nextRow();
            for (int job = row, column = 0; job < sequence.length; job += rows, column += 3) {
                String step = String.format(Locale.ROOT, "%d.  %s", job + 1, PlanText.name(plan, sequence[job]));
                page.set(at, column, PageCell.text(step, CellStyle.PLAIN));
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
        table.aligned("These figures are", row -> switch (dispatch.get(row).method()) {
            case EXACT -> "exact";
            case FORMULA -> "estimates";
            case SIMULATED -> "simulated";
        });
        heading("At random, or in turn?", scenarios.size() + 9);
        note(
                "At random, each job may go to any station, in the given shares. In turn, jobs reach each station more evenly, so queues are shorter and the best shares differ a little. "
                        + (view.hasJobTypes()
                                ? "Only a job type that is divided can be evened out, so the cycles may divide more types than the Summary's split does. "
                                : "")
                        + "If you already send jobs in turn, set Today's rule to that."
                        + objective.scoreMeaning());
        table.writeHighlighting(page, DispatchScenario.ROTATION::equals);
        RotationAnalysis.Figures own = dispatch.get(DispatchScenario.ROTATION);
        if (own.method() == EvaluationMethod.SIMULATED) {
            note("Simulated figures have some error. Under the rotation, "
                    + new QualityText(view).withMargin(own.performance()) + ".");
        }
        if (view.analysis().simulationCheck().isEmpty()
                && scenarios.stream().anyMatch(row -> dispatch.get(row).method() == EvaluationMethod.FORMULA)) {
            note("To check the estimates, solve with Simulate = yes.");
        }
    }
}
