package org.queuesplit.internal.xlsx.renewal;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.ownership.PlanWarning;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.RecordEntry;

/**
 * Decides what becomes of our sheets from earlier runs, and does it.
 *
 * <p>A sheet is renewed in place, around what the planner has added. If that would cover something of theirs or change
 * its meaning, the sheet is set aside whole, and a new one takes its name. A sheet that gets no new result goes, unless
 * the planner has added to it or refers to it.
 */
public final class SheetRenewal {
    private static final int MAX_STALE_NAMED = 10;

    /** An earlier sheet, with its fate so far. */
    private static final class Earlier {
        final OwnSheet own;
        final PlannerAdditions additions;
        final SheetReferences references;

        @Nullable
        PageOutline page;

        @Nullable
        FigureMap figures;

        /** Null while it is not to be set aside. */
        @Nullable
        Message setAside;

        Earlier(OwnSheet own, List<FormulaSite> formulas) {
            this.own = own;
            additions = PlannerAdditions.on(own);
            references = new SheetReferences(own.name(), formulas, additions);
        }

        boolean isUntouched() {
            return additions.isEmpty() && references.isEmpty();
        }

        Optional<String> oldName() {
            return Optional.ofNullable(setAside).map(Message::address).map(CellAddress::sheet);
        }
    }

    private final WorkbookFile book;
    private final OwnSheets own;
    private final List<Earlier> sheets;

    /** If only one plan was asked for, the sheets of the others stay as they are. */
    public SheetRenewal(Ownership ownership, @Nullable String onlySheet) {
        book = ownership.book();
        own = ownership.ownSheets();
        sheets = own.earlier(onlySheet).stream()
                .map(sheet -> new Earlier(sheet, ownership.plannersFormulas()))
                .toList();
    }

    /** Decides for these pages, and returns what to warn of. A sheet that is to be set aside stays so for later pages. */
    public List<PlanWarning> plan(List<PageOutline> pages) {
        for (Earlier sheet : sheets) {
            String name = sheet.own.name();
            PageOutline page = pages.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElse(null);
            sheet.page = page;
            if (!sheet.isUntouched() && (page != null || sheet.own.isInDoubt())) {
                PageOutline outline =
                        Objects.requireNonNullElse(page, new PageOutline(name, new CellRows(List.of()), List.of()));
                sheet.figures = new FigureMap(sheet.own.content(), outline);
                if (sheet.setAside == null) {
                    sheet.setAside = whySetAside(sheet, outline, sheet.figures).orElse(null);
                }
            }
        }
        return sheets.stream()
                .flatMap(sheet -> Stream.of(warnings(sheet), outOfStep(sheet), liveCopies(sheet))
                        .flatMap(each -> each)
                        .map(message -> new PlanWarning(own.planOf(sheet.own.name()), message)))
                .distinct()
                .toList();
    }

    private Stream<Message> outOfStep(Earlier sheet) {
        String planName = own.planOf(sheet.own.name());
        XSSFSheet plan = planName == null ? null : book.workbook().getSheet(planName);
        return sheet.figures == null || plan == null
                ? Stream.empty()
                : sheet.references
                        .readers()
                        .filter(site -> site.cell() != null)
                        .filter(new PairedFormulas(sheet.own.name(), sheet.figures, plan)::isOutOfStep)
                        .limit(MAX_STALE_NAMED)
                        .map(site ->
                                Message.of(Warning.STATIONS_OUT_OF_STEP, cellAfter(site), quote(sheet.own.name())));
    }

    /** A copy of a result keeps its own figures, while its charts and formulas go on reading our sheets. */
    private Stream<Message> liveCopies(Earlier sheet) {
        return sheet.references
                .readers()
                .map(FormulaSite::sheet)
                .filter(Objects::nonNull)
                .distinct()
                .filter(own::isCopy)
                .map(copy -> Message.of(Warning.COPY_READS_NEW_RESULTS, new CellAddress(copy, 0, 0)));
    }

    private @Nullable CellAddress cellAfter(FormulaSite site) {
        CellAddress cell = site.cell();
        return cell == null ? null : new CellAddress(nameAfter(cell.sheet()), cell.row(), cell.column());
    }

    private Optional<Message> whySetAside(Earlier sheet, PageOutline page, FigureMap figures) {
        if (sheet.own.isInDoubt()) {
            return Optional.of(
                    setAside(sheet, CellRange.cell(0, 0), "The record of what queuesplit wrote here is lost"));
        }
        return sheet.additions
                .firstInTheWay(page, figures)
                .map(range -> setAside(
                        sheet,
                        range,
                        "The new results need the place of what you changed or added here, or move the rows beside it"))
                .or(() -> sheet.references
                        .firstLost(figures)
                        .map(range -> setAside(
                                sheet, range, "You refer to " + range + ", which has no match in the new results")));
    }

    private Message setAside(Earlier sheet, CellRange range, String cause) {
        String name = sheet.own.name();
        String oldName = own.setAside(name);
        return Message.of(
                Warning.SHEET_SET_ASIDE,
                new CellAddress(oldName, range.firstRow(), range.firstColumn()),
                cause,
                quote(name),
                quote(oldName));
    }

    private Stream<Message> warnings(Earlier sheet) {
        if (sheet.setAside == null) {
            return Stream.empty();
        }
        Stream<Message> stale = sheet.references.leftWithOldFigures(requireNonNull(sheet.figures)).stream()
                .limit(MAX_STALE_NAMED)
                .map(site -> Message.of(
                        Warning.READS_EARLIER_FIGURES,
                        cellAfter(site),
                        site.what(),
                        site.cell() == null && site.sheet() != null ? " on " + quote(nameAfter(site.sheet())) : "",
                        quote(sheet.oldName().orElseThrow()),
                        quote(sheet.own.name())));
        return Stream.concat(Stream.of(sheet.setAside), stale.distinct());
    }

    /** Returns what a sheet will be called. */
    public String nameAfter(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.own.name().equals(name))
                .findFirst()
                .flatMap(Earlier::oldName)
                .orElse(name);
    }

    /**
     * Leaves each page's sheet without anything of ours, and returns the record's entries for our sheets that stay
     * without a page.
     */
    public List<RecordEntry> carryOut() {
        List<RecordEntry> entries = new ArrayList<>();
        own.earlier(null).stream()
                .filter(other ->
                        sheets.stream().noneMatch(sheet -> sheet.own.name().equals(other.name())))
                .forEach(other -> entries.add(own.entry(other.name(), other.objectFingerprints(), other.content())));
        for (Earlier sheet : sheets) {
            FigureMap figures = sheet.figures;
            if (figures != null) {
                sheet.oldName()
                        .ifPresentOrElse(
                                old -> sheet.references.split(figures, old),
                                () -> sheet.references.followFigures(figures));
            }
        }
        OwnSheetEraser eraser = new OwnSheetEraser(book);
        for (Earlier sheet : sheets) {
            if (sheet.setAside != null) {
                eraser.eraseObjects(sheet.own);
                new OutdatedSheet(sheet.own).setAside(sheet.oldName().orElseThrow(), sheet.page != null);
            } else if (sheet.page != null) {
                eraser.empty(sheet.own, sheet.page);
            } else if (sheet.isUntouched()) {
                eraser.remove(sheet.own);
            } else {
                eraser.eraseObjects(sheet.own);
                entries.add(own.entry(sheet.own.name(), new int[0], new OutdatedSheet(sheet.own).clearFigures()));
            }
        }
        eraser.finish();
        return entries;
    }
}
