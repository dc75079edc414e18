package org.queuesplit.internal.xlsx.page;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.ActiveSheet;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.ownership.PlanWarning;
import org.queuesplit.internal.xlsx.ownership.ProblemMarks;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.ResultContent.ResultColumns;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.RecordEntry;
import org.queuesplit.internal.xlsx.record.RecordSheet;
import org.queuesplit.internal.xlsx.renewal.SavedValueRefresher;
import org.queuesplit.internal.xlsx.renewal.SheetRenewal;

/** Puts the results of a run into the planner's workbook, in place of those of earlier runs. */
public final class ResultWorkbook {
    /** Each round can only set aside more sheets, and only the first sheets change with their warnings. */
    private static final int MAX_ROUNDS = 5;

    private final Ownership ownership;
    private final WorkbookFile book;
    private final @Nullable String onlySheet;
    private final List<RecordEntry> record = new ArrayList<>();
    private List<PlanWarning> warnings = List.of();

    /** If only one sheet was asked for, the results of the others stay. */
    public ResultWorkbook(Ownership ownership, @Nullable String onlySheet) {
        this.ownership = ownership;
        book = ownership.book();
        this.onlySheet = onlySheet;
    }

    /**
     * Returns the saved workbook. Call it once.
     *
     * @param layOut gives the content, with the warnings that writing it adds
     */
    public byte[] write(Function<List<PlanWarning>, ResultContent> layOut) throws IOException {
        SavedValueRefresher refresher = new SavedValueRefresher(ownership);
        SheetRenewal renewal = new SheetRenewal(ownership, onlySheet);
        ResultContent content = layOut.apply(warnings);
        List<PlanWarning> besideTables = Stream.concat(
                        writeColumns(content).stream(), misleadingSheets(content).stream())
                .toList();
        for (int round = 0; ; round++) {
            List<PlanWarning> found = Stream.concat(
                            besideTables.stream(),
                            renewal
                                    .plan(content.pages().stream()
                                            .map(PageWriter::outline)
                                            .toList())
                                    .stream())
                    .toList();
            if (found.equals(warnings) || round == MAX_ROUNDS) {
                break;
            }
            warnings = found;
            content = layOut.apply(warnings);
        }
        boolean namesAreOurs = WhatIfNames.areFree(
                book.workbook(),
                ownership.ownSheets().earlier(onlySheet).stream()
                        .map(OwnSheet::name)
                        .collect(Collectors.toSet()));
        Optional<WhatIfNames> named = WhatIfNames.choose(book.workbook(), content.whatIfs());
        record.addAll(renewal.carryOut());

        XSSFWorkbook workbook = book.workbook();
        PageWriter writer = writePages(content, refresher);
        if (namesAreOurs) {
            named.ifPresentOrElse(names -> names.define(workbook), () -> WhatIfNames.remove(workbook));
        }
        record.addAll(ownership.ownSheets().otherEntries());
        RecordSheet.write(book, record);
        ActiveSheet.open(workbook, content.pages().get(0).name());
        refresher.refresh();
        writer.addFormulas();
        return book.save();
    }

    /** Returns those that writing has added. */
    public List<PlanWarning> warnings() {
        return warnings;
    }

    private List<PlanWarning> writeColumns(ResultContent content) {
        StyleCache styles = new StyleCache(book.workbook());
        List<PlanWarning> found = new ArrayList<>();
        for (XSSFSheet sheet : ownership.inputSheets()) {
            String name = sheet.getSheetName();
            boolean isPlan = content.planSheets().contains(name);
            if (onlySheet == null || onlySheet.equals(name)) {
                Optional<ResultColumns> table = content.columns().stream()
                        .filter(each -> each.layout().sheet().equals(name))
                        .findFirst();
                ResultColumnsWriter writer = new ResultColumnsWriter(sheet, ownership, styles);
                writer.erase(ownership.takeColumns(name, isPlan), table);
                writer.write(table).forEach(column -> record.add(column.entry()));
                writer.warnings().forEach(message -> found.add(new PlanWarning(name, message)));
            } else {
                ownership.takeColumns(name, isPlan).forEach(column -> record.add(column.entry()));
            }
        }
        content.problems().stream()
                .filter(cell -> ownership.inputSheets().contains(book.workbook().getSheet(cell.sheet())))
                .collect(Collectors.groupingBy(CellAddress::sheet, TreeMap::new, Collectors.toList()))
                .forEach((sheet, cells) -> ProblemMarks.add(book.workbook().getSheet(sheet), cells));
        return found;
    }

    /** Warns of results that look like something else: those of a plan that was not asked for, or under another's name. */
    private List<PlanWarning> misleadingSheets(ResultContent content) {
        OwnSheets own = ownership.ownSheets();
        List<PlanWarning> found = new ArrayList<>();
        own.earlier(null).stream()
                .map(sheet -> own.planOf(sheet.name()))
                .filter(plan -> onlySheet != null && plan != null && !plan.equals(onlySheet))
                .distinct()
                .forEach(plan -> found.add(new PlanWarning(
                        null,
                        Message.of(
                                Warning.RESULTS_FROM_EARLIER_RUN,
                                null,
                                quote(plan),
                                quote(String.valueOf(onlySheet))))));
        for (Page page : content.front()) {
            String plan = own.planOf(page.name());
            if (plan != null
                    && !page.name().endsWith(" - " + plan)
                    && content.planSheets().stream()
                            .anyMatch(other -> page.name().endsWith(" - " + other))) {
                found.add(
                        new PlanWarning(plan, Message.of(Warning.PLAN_RENAMED, null, quote(page.name()), quote(plan))));
            }
        }
        return found;
    }

    private PageWriter writePages(ResultContent content, SavedValueRefresher refresher) {
        XSSFWorkbook workbook = book.workbook();
        for (int i = 0; i < content.front().size(); i++) {
            String name = content.front().get(i).name();
            if (workbook.getSheet(name) == null) {
                workbook.createSheet(name);
                workbook.setSheetOrder(name, i);
            }
        }
        PageWriter writer = new PageWriter(book, new StyleCache(workbook));
        for (Page page : content.pages()) {
            writer.write(
                    page, refresher.needs(page.name()) || (page.hasFormulas && refresher.mentions(WhatIfNames.PREFIX)));
            record.add(ownership
                    .ownSheets()
                    .entry(page.name(), PageWriter.objectFingerprints(page), new CellRows(page.rows())));
        }
        return writer;
    }
}
