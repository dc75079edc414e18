package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.whatif.WhatIfSheet;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.CellCopies;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.ResultContent;
import org.queuesplit.internal.xlsx.page.ResultContent.ResultColumns;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** Decides which pages and result columns the plans of a workbook get. */
public final class ResultPages {
    private final List<Page> front = new ArrayList<>();
    private final List<Page> back = new ArrayList<>();
    private final List<ResultColumns> columns = new ArrayList<>();
    private final List<WhatIfNames> whatIfs = new ArrayList<>();

    private ResultPages() {}

    /** Where there may be several plans, the name of each page includes that of its plan's sheet. */
    public static ResultContent layOut(
            List<PlanResult> results, OwnSheets names, CellCopies values, boolean severalPlans) {
        ResultPages all = new ResultPages();
        List<PlanResult.Solved> solved = only(PlanResult.Solved.class, results);
        List<PlanResult.Refused> refused = only(PlanResult.Refused.class, results);

        Optional<Page> reading = ReadingSheet.isNeeded(results)
                ? Optional.of(ReadingSheet.write(names.nameOf(Corrections.SHEET), results))
                : Optional.empty();
        if (!refused.isEmpty()) {
            all.front.add(ProblemsSheet.write(
                    names.nameOf(ProblemsSheet.ROLE), refused, !solved.isEmpty(), reading.map(Page::name)));
        }
        reading.ifPresent((refused.isEmpty() ? all.back : all.front)::add);
        List<InputCopySheet> inputs = new ArrayList<>();
        for (PlanResult.Solved plan : solved) {
            String sheet = plan.sheet();
            inputs.add(all.add(
                    plan,
                    values,
                    reading.map(Page::name),
                    new PlanPages(
                            plan.view(),
                            sheet,
                            role -> names.nameOf(sheet, role, severalPlans ? role + " - " + sheet : role))));
        }
        if (solved.size() > 1) {
            all.front.add(new CompareSheet(names.nameOf(CompareSheet.ROLE), solved, inputs).write(refused));
        }
        List<CellAddress> problems = refused.stream()
                .flatMap(each -> each.problems().stream())
                .distinct()
                .limit(ProblemsSheet.MAX_SHOWN)
                .map(Message::address)
                .filter(Objects::nonNull)
                .toList();
        return new ResultContent(
                all.front,
                all.back,
                all.columns,
                results.stream().map(PlanResult::sheet).filter(Objects::nonNull).collect(Collectors.toSet()),
                problems,
                all.whatIfs);
    }

    private InputCopySheet add(
            PlanResult.Solved plan, CellCopies values, Optional<String> readingSheet, PlanPages pages) {
        PlanAnalysis analysis = plan.view().analysis();
        SummarySheet summary = new SummarySheet(pages, plan, readingSheet);
        Optional<JobTypesSheet.Charts> typeCharts =
                plan.view().hasJobTypes() ? Optional.of(new JobTypesSheet(pages).write()) : Optional.empty();
        analysis.replay().ifPresent(replay -> new ReplaySheet(pages, replay).write());
        if (analysis.shownPeriod().isPresent()) {
            new PeriodsSheet(pages).write();
        }
        new DispatchSheet(pages).write();
        if (!plan.view().hasJobTypes()) {
            WhatIfSheet.write(pages).ifPresent(whatIfs::add);
        }
        Map<Split, TableBlock> details = new DetailsSheet(pages).write();
        analysis.splits().sensitivity().ifPresent(sensitivity -> new SensitivitySheet(pages, sensitivity).write());
        if (!analysis.investments().isEmpty()) {
            new InvestSheet(pages).write();
        }
        if (!analysis.periods().isEmpty() && analysis.shownPeriod().isEmpty()) {
            new PeriodsSheet(pages).write();
        }
        if (!plan.input().logged().isEmpty()) {
            new ServiceTimesSheet(pages, plan.input().logged()).write();
        }
        analysis.simulationCheck().ifPresent(check -> new SimulationSheet(pages, check).write());
        InputCopySheet inputs = new InputCopySheet(pages, plan.input().cells(), values::at);
        summary.write(details, typeCharts, pages.purposes(), inputs);
        front.add(pages.all().get(0));
        pages.all().stream()
                .skip(1)
                .sorted(Comparator.comparing(page -> !pages.purposes().containsKey(page.name())))
                .forEach(back::add);
        columns.add(resultColumns(plan));
        return inputs;
    }

    private static ResultColumns resultColumns(PlanResult.Solved plan) {
        StationColumns best = new StationColumns(plan.view(), Split.RECOMMENDED);
        List<Column> columns = new ArrayList<>(List.of(
                best.arrivals(ResultHeader.ARRIVALS.followedBy("")).key(),
                best.share(ResultHeader.SHARE.followedBy("")),
                best.change(),
                best.utilization(ResultHeader.UTILIZATION.followedBy(""))));
        columns.addAll(best.measures());
        return new ResultColumns(plan.layout(), best.names().headed(ResultHeader.STATION.followedBy("")), columns);
    }

    private static <T> List<T> only(Class<T> kind, List<PlanResult> results) {
        return results.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
