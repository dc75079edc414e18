package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.JobTypeColumns;
import org.queuesplit.internal.report.layout.PeriodColumns;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measure;

/** Every job type at every station, and the figures behind the Summary's charts. */
final class JobTypesSheet extends PlanSheet {
    private static final int MAX_STACKED = 10;
    private static final int MAX_CHARTED = 20;

    /** The stations' stacked types, and each type's wait. */
    record Charts(List<Chart> pair, int rows) {}

    private record PeriodFlow(PeriodAnalysis period, int type, int station, double rate) {}

    private final JobTypeColumns columns;
    private final int size;

    JobTypesSheet(PlanPages pages) {
        super(
                pages,
                "By job type",
                "Who does what",
                "What each station gets of each job type, and how long each type waits.");

        columns = new JobTypeColumns(view);
        size = splits.operation().types();
    }

    /** Returns the charts for the Summary. */
    Charts write() {
        List<Column> table = columns.byStation();
        double ofTypes =
                StationColumns.width(plan.jobTypes().stream().map(JobType::name), 20, StationColumns.MAX_NAME_WIDTH);
        page.columns(
                List.of(StationColumns.nameWidth(plan, ofTypes)),
                Math.max(table.size() - 1, Math.min(size, MAX_STACKED)),
                14.5);
        lead(
                "The recommended " + columns.unit()
                        + ". A cell is empty where the station cannot do the type or is closed, and 0 where it could but gets none.");
        TableBlock.frozen(page, table, size);
        TableBlock.total(page, table, size);
        Chart stacked = stacked();
        List<Integer> charted = columns.largest(MAX_CHARTED);
        Chart waits = waits(charted);
        byPeriod();
        return new Charts(
                List.of(stacked, waits),
                Math.max(15, 8 + Math.max(charted.size(), shortlist.stations().size())));
    }

    private Chart stacked() {
        List<Integer> own = columns.largest(size <= MAX_STACKED ? size : MAX_STACKED - 1);
        List<Integer> rest =
                IntStream.range(0, size).filter(j -> !own.contains(j)).boxed().toList();
        Table<Integer> table = new Table<>(shortlist.stations())
                .text("Station", i -> plan.stations().get(i).name());
        List<String> names = new ArrayList<>();
        for (int j : own) {
            names.add(PlanText.typeName(plan, j));
            table.number(names.get(names.size() - 1), columns.format(), i -> columns.amount(j, i));
        }
        if (!rest.isEmpty()) {
            names.add("The other " + figure(rest.size()));
            table.number(
                    names.get(own.size()),
                    columns.format(),
                    i -> rest.stream().mapToDouble(j -> columns.amount(j, i)).sum());
        }
        heading("Each station's mix, in " + columns.unit(), table.size() + 3);
        if (!shortlist.isAll()) {
            note(shortlist.explanation());
        }
        return new Chart(
                Chart.Type.STACKED,
                "Who does what",
                "What each station gets of each job type.",
                Chart.Axis.of(shortlist.axis()),
                Chart.Axis.fromZero(EnglishText.capitalize(columns.unit()), "General"),
                series(
                        table.write(page),
                        1,
                        names,
                        IntStream.range(0, names.size())
                                .mapToObj(i -> i == own.size() ? ChartColours.REST : ChartColours.other(i))
                                .toList()));
    }

    private Chart waits(List<Integer> charted) {
        List<Split> shown = List.of(splits.before(), Split.RECOMMENDED);
        List<Column> table = new ArrayList<>(List.of(columns.names()));
        shown.forEach(
                split -> table.add(columns.time(Measure.TIME_IN_QUEUE, split).headed(PlanText.label(split))));
        heading(
                "The mean wait of "
                        + (charted.size() == size ? "each type" : "the " + charted.size() + " largest types") + ", in "
                        + view.units().queue().plural(),
                charted.size() + 3);
        TableBlock block = TableBlock.table(page, StationColumns.only(table, charted), charted.size());
        boolean overloads = splits.get(splits.before()).isOverloaded();
        if (overloads) {
            note("A dash stands for a wait that grows without end, at an overloaded station.");
        }
        return new Chart(
                charted.size() <= 4 ? Chart.Type.COLUMNS : Chart.Type.BARS,
                "Time in queue by job type",
                "Each job type's mean wait" + (overloads ? "." : ", before and after."),
                Chart.Axis.of(charted.size() == size ? "Job type" : "Job type (the " + charted.size() + " largest)"),
                Chart.Axis.fromZero("Mean wait (" + view.units().queue().plural() + ")", "General"),
                overloads ? series(block, 2, List.of(Split.RECOMMENDED)) : series(block, 1, shown));
    }

    private void byPeriod() {
        List<PeriodFlow> flows = new ArrayList<>();
        for (PeriodAnalysis period : view.analysis().periods()) {
            if (period.best().isPresent()) {
                PlanSplits best = period.best().get();
                double[][] rates = best.flows(Split.RECOMMENDED);
                IntStream.range(0, size)
                        .forEach(j -> best.where(i -> rates[j][i] > 0)
                                .forEach(i -> flows.add(new PeriodFlow(period, j, i, rates[j][i]))));
            }
        }
        if (flows.isEmpty()) {
            return;
        }
        PeriodColumns periods = new PeriodColumns(view);
        heading("Who does what in each period", 8);
        new Table<>(flows)
                .add(Column.text(
                                "Job type",
                                row -> plan.jobTypes()
                                        .get(flows.get(row).type())
                                        .name())
                        .wrapped())
                .add(wrapped("Period", row -> flows.get(row).period().name()))
                .add(wrapped(
                        "Station",
                        row -> plan.stations().get(flows.get(row).station()).name()))
                .fitted(EnglishText.capitalize(periods.unit()), flow -> periods.shown(flow.period(), flow.rate()))
                .key()
                .write(page);
    }

    private static Column wrapped(String header, IntFunction<String> text) {
        return Column.aligned(header, text).wrapped();
    }
}
