package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.PlanText;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.RotationText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** A cycle for a dispatcher to print and follow, or else the shares. */
final class DispatchSheet {
    private static final int TURNS_ABREAST = 3;

    private final Page page;
    private final PlanAnalysis analysis;
    private final PlanSplits splits;
    private final Plan plan;

    DispatchSheet(PlanPages pages, PlanAnalysis analysis) {
        this.analysis = analysis;
        splits = analysis.splits();
        plan = splits.plan();
        page = pages.start(
                "Dispatch",
                "Where to send the next job",
                "A rota to print and follow, and what sending jobs in turn gains over drawing lots.");
    }

    void write() {
        page.columns(List.of(StationColumns.nameWidth(plan, 24)), 6, 14).freezeTop(1);
        page.paragraph(RotationText.instruction(analysis).replace("on the Dispatch sheet", "below"), CellStyle.ANSWER);
        Rotation rotation = analysis.rotationAnalysis().rotation();
        StationColumns best = new StationColumns(splits, Split.RECOMMENDED);
        if (rotation == null) {
            page.paragraph(
                    "A program can deal them out evenly: send each job to the station that is furthest behind its share.",
                    CellStyle.LEAD);
            page.gap();
            TableBlock.table(
                    page,
                    List.of(best.names(), best.share("Share").key(), best.arrivals("Arrivals")),
                    plan.stations().size());
            return;
        }
        page.paragraph(RotationText.effect(analysis).strip(), CellStyle.LEAD);
        turns(rotation.sequence());
        List<Integer> used = PlanText.where(
                plan,
                i -> rotation.counts()[i] > 0 || splits.at(Split.RECOMMENDED, i).arrivals() > 0);
        List<Measures> inTurn = analysis.allocation(DispatchScenario.ROTATION).stations();
        page.keepTogether(used.size() + 4);
        page.heading("What each station gets");
        TableBlock.table(
                page,
                StationColumns.only(
                        List.of(
                                best.names(),
                                Column.number("Jobs in a cycle", NumberFormats.WHOLE, i -> rotation.counts()[i])
                                        .key(),
                                Column.number(
                                        "Share",
                                        NumberFormats.PERCENT,
                                        i -> (double) rotation.counts()[i] / rotation.length()),
                                best.share("Best share if sent by lot"),
                                Column.fitted(
                                        "Arrivals (per " + plan.timeUnit() + ")",
                                        inTurn.size(),
                                        i -> inTurn.get(i).arrivals()),
                                Column.percent(
                                        "Utilization",
                                        inTurn.size(),
                                        i -> inTurn.get(i).utilization())),
                        used),
                used.size());
        comparison();
    }

    private void turns(int[] sequence) {
        page.heading("The cycle: follow the numbers, then start again");
        int abreast = sequence.length <= 20 ? 1 : TURNS_ABREAST;
        int rows = (sequence.length + abreast - 1) / abreast;
        for (int row = 0; row < rows; row++) {
            int at = page.nextRow();
            for (int turn = row, column = 0; turn < sequence.length; turn += rows, column += column == 0 ? 2 : 3) {
                String text = String.format(Locale.ROOT, "%d.  %s", turn + 1, PlanText.name(plan, sequence[turn]));
                page.set(at, column, PageCell.text(text, CellStyle.PLAIN));
            }
        }
    }

    private void comparison() {
        List<DispatchScenario> scenarios = analysis.scenarios();
        ObjectiveText objectiveText = new ObjectiveText(splits);
        DisplayUnits units = DisplayUnits.of(splits);
        List<Measures> totals = scenarios.stream()
                .map(scenario -> analysis.allocation(scenario).total())
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Split and dispatching", row -> scenarios.get(row).label())));
        Arrays.stream(Measure.values())
                .forEach(measure -> columns.add(Column.fitted(
                        units.label(measure), scenarios.size(), row -> units.show(measure, totals.get(row)))));
        if (!objectiveText.isAMeasure()) {
            columns.add(objectiveText.column(
                    objectiveText.label(), scenarios.size(), row -> analysis.value(scenarios.get(row))));
        }
        columns.add(Column.aligned("These figures are", row -> isExact(scenarios.get(row)) ? "exact" : "estimates"));
        page.keepTogether(scenarios.size() + 9);
        page.heading("By lot, or in turn?");
        page.paragraph(
                "By lot, each job goes to a station at random, in the given shares. In turn, jobs reach each station more evenly, so queues are shorter and the best shares differ a little. "
                        + "If you already send jobs in turn, compare the rota with the rows in turn.",
                CellStyle.NOTE);
        TableBlock.header(page, columns);
        IntStream.range(0, scenarios.size())
                .forEach(row -> page.row(columns.stream()
                        .map(column -> column.item(
                                row, scenarios.get(row) == DispatchScenario.ROTATION ? CellStyle.KEY : CellStyle.CELL))
                        .toList()));
        if (analysis.simulationCheck().isEmpty() && !scenarios.stream().allMatch(this::isExact)) {
            page.paragraph("To check the estimates, solve with Simulate = yes.", CellStyle.NOTE);
        }
    }

    private boolean isExact(DispatchScenario scenario) {
        boolean tails = LongWaits.areMinimizedBy(plan.objective());
        return scenario.isInTurn()
                ? !tails && analysis.rotationAnalysis().get(scenario.split()).isExact()
                : !(tails ? splits.isApproximate() : splits.stationModels().isApproximate());
    }
}
