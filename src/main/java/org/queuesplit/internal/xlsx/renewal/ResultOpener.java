package org.queuesplit.internal.xlsx.renewal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.file.LongSheets;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.formats.FileOpener;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.record.RecordEntry;
import org.queuesplit.internal.xlsx.record.RecordSheet;

/**
 * Opens a workbook that may hold earlier results. Our sheets of a large plan have several times the cells that POI could hold in the heap
 * that wrote them. So one that nobody has changed, added to or referred to is loaded only in its first rows: the rest is about to be replaced.
 */
public final class ResultOpener {
    private final LongSheets file;
    private final @Nullable String onlySheet;

    /** The names of all our long sheets, by their parts. */
    private final Map<String, String> names = new HashMap<>();

    /** The parts of those that need not be loaded whole, as far as is known. */
    private final Set<String> shortened = new HashSet<>();

    private ResultOpener(LongSheets file, @Nullable String onlySheet) {
        this.file = file;
        this.onlySheet = onlySheet;
    }

    /** Takes the plan that alone is to be solved, if any. The results of the others stay, and so are loaded whole. */
    public static Ownership open(byte[] bytes, @Nullable String onlySheet) throws UnreadableFileException {
        Optional<LongSheets> file = LongSheets.of(bytes, RecordSheet.NAME);
        return file.isEmpty() ? new Ownership(FileOpener.open(bytes)) : new ResultOpener(file.get(), onlySheet).open();
    }

    private Ownership open() throws UnreadableFileException {
        findUnchanged();
        while (true) {
            Optional<Ownership> opened = tryToOpen();
            if (opened.isPresent()) {
                return opened.get();
            }
        }
    }

    private void findUnchanged() throws UnreadableFileException {
        WorkbookFile book = file.openShort();
        for (RecordEntry entry : RecordSheet.read(book).orElse(List.of())) {
            XSSFSheet sheet = book.workbook().getSheet(entry.sheet());
            if (sheet != null && book.isShortened(sheet) && entry.cells().length > 1) {
                names.put(WorkbookFile.part(sheet), sheet.getSheetName());
                if (file.allMatch(sheet, entry::holds)) {
                    shortened.add(WorkbookFile.part(sheet));
                }
            }
        }
    }

    /** Returns nothing if some of the sheets turn out to be needed whole. The next try loads them. */
    private Optional<Ownership> tryToOpen() throws UnreadableFileException {
        Ownership ownership;
        try {
            ownership = new Ownership(file.open(shortened));
        } catch (UnreadableFileException e) {
            throw e.becauseOfResults(names.entrySet().stream()
                    .filter(sheet -> !shortened.contains(sheet.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .toList());
        }
        Set<String> replaced = ownership.ownSheets().earlier(null).stream()
                .filter(own -> ownership.book().isShortened(own.sheet()) && isReplacedWhole(own, ownership))
                .map(own -> WorkbookFile.part(own.sheet()))
                .collect(Collectors.toSet());
        return shortened.retainAll(replaced) ? Optional.empty() : Optional.of(ownership);
    }

    private boolean isReplacedWhole(OwnSheet own, Ownership ownership) {
        PlannerAdditions additions = PlannerAdditions.on(own);
        List<FormulaSite> formulas = ownership.plannersFormulas();
        return (onlySheet == null
                        || onlySheet.equalsIgnoreCase(ownership.ownSheets().planOf(own.name())))
                && additions.isEmpty()
                && new SheetReferences(own.name(), formulas, additions).isEmpty()
                && formulas.stream()
                        .map(FormulaSite::text)
                        .noneMatch(text -> FormulaCalculator.refersTo(text, own.name())
                                || (text.contains(WhatIfNames.PREFIX)
                                        && !own.formulas().cells().isEmpty()));
    }
}
