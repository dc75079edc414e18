package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.SheetNames;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.Fingerprint;
import org.queuesplit.internal.xlsx.record.RecordEntry;

/** The sheets that we write, across runs: which they are, and what they are called. */
public final class OwnSheets {
    /** The role of a sheet that was set aside. It is the planner's, but holds no input. */
    private static final String OLD = "Old";

    private static final Slot READING = new Slot(Corrections.SHEET, Slot.NO_PLAN);

    private final WorkbookFile book;
    private final Map<Slot, String> names = new LinkedHashMap<>();
    private final Map<Slot, OwnSheet> earlier = new LinkedHashMap<>();
    private final Set<String> setAside = new LinkedHashSet<>();

    private Corrections corrections = Corrections.NONE;

    OwnSheets(WorkbookFile book, Optional<List<RecordEntry>> record) {
        this.book = book;
        record.ifPresentOrElse(entries -> entries.forEach(this::recall), this::migrate);
    }

    private void recall(RecordEntry entry) {
        XSSFSheet sheet = book.workbook().getSheet(entry.sheet());
        Slot slot = new Slot(entry.role(), entry.plan());
        if (sheet == null || ResultColumn.kindOf(entry).isPresent() || names.containsValue(sheet.getSheetName())) {
            return;
        }
        if (slot.role().equals(OLD)) {
            if (entry.range() != null) {
                setAside.add(sheet.getSheetName());
            }
        } else if (slot.isPlanSheet()) {
            names.put(slot, sheet.getSheetName());
        } else {
            OwnSheet.find(book.isShortened(sheet) ? entry.firstRows(sheet.getLastRowNum() + 1) : entry, sheet)
                    .ifPresent(own -> add(slot, own));
        }
    }

    private void migrate() {
        Map<Slot, XSSFSheet> sheets = FormatOneSheets.find(book);
        sheets.forEach((slot, sheet) -> {
            if (slot.isPlanSheet()) {
                names.put(slot, sheet.getSheetName());
            } else {
                // A later format has lost its record, so what the planner changed cannot be told.
                add(
                        slot,
                        book.format() > 1
                                ? FormatOneSheets.topLinesOnly(sheet)
                                : FormatOneSheets.guess(slot, sheet, sheets));
            }
        });
    }

    private void add(Slot slot, OwnSheet own) {
        names.put(slot, own.name());
        earlier.put(slot, own);
        if (slot.equals(READING)) {
            corrections = StoredCorrections.take(own);
        }
    }

    /** Returns the cell whose text says that we wrote the sheet, or the one that it is a copy of. */
    public static Optional<XSSFCell> stamp(XSSFSheet sheet) {
        return CellText.filled(sheet)
                .takeWhile(cell -> cell.getRowIndex() < 10)
                .filter(cell -> CellText.of(cell).startsWith(Product.SHEET_STAMP))
                .findFirst();
    }

    Optional<OwnSheet> find(XSSFSheet sheet) {
        return earlier.values().stream()
                .filter(own -> own.sheet().equals(sheet))
                .findFirst();
    }

    boolean isSetAside(XSSFSheet sheet) {
        return setAside.contains(sheet.getSheetName());
    }

    /** Returns whether a sheet is the planner's copy of one of ours. */
    public boolean isCopy(String name) {
        XSSFSheet sheet = book.workbook().getSheet(name);
        return sheet != null
                && slotOf(name).isEmpty()
                && !setAside.contains(name)
                && stamp(sheet).isPresent();
    }

    /** Returns whether an earlier run solved a plan on the sheet. */
    boolean hadPlan(String sheet) {
        return slotOfPlan(sheet).isPresent();
    }

    private Optional<Slot> slotOfPlan(String sheet) {
        return names.keySet().stream()
                .filter(slot -> slot.isPlanSheet() && sheet.equals(names.get(slot)))
                .findFirst();
    }

    /** Returns the number under which a plan's sheets are kept. */
    private int planNumber(String planSheet) {
        return slotOfPlan(planSheet).map(Slot::plan).orElseGet(() -> {
            int number = 1;
            while (names.putIfAbsent(new Slot(Slot.PLAN, number), planSheet) != null) {
                number++;
            }
            return number;
        });
    }

    /** Returns our sheets from earlier runs: all, or those that concern one plan. */
    public List<OwnSheet> earlier(@Nullable String planSheet) {
        Set<Integer> plans = planSheet == null ? Set.of() : Set.of(Slot.NO_PLAN, planNumber(planSheet));
        return earlier.entrySet().stream()
                .filter(entry ->
                        plans.isEmpty() || plans.contains(entry.getKey().plan()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns the sheet of the plan that one of our sheets is about, or null if there is none. */
    public @Nullable String planOf(String name) {
        return slotOf(name)
                .map(slot -> names.get(new Slot(Slot.PLAN, slot.plan())))
                .orElse(null);
    }

    private Optional<Slot> slotOf(String name) {
        return names.keySet().stream()
                .filter(slot -> name.equals(names.get(slot)))
                .findFirst();
    }

    /** Returns the name that a sheet about the whole workbook has or will have, and reserves it. */
    public String nameOf(String role) {
        return nameOf(new Slot(role, Slot.NO_PLAN), role);
    }

    /** Returns the name that one of a plan's sheets has or will have, and reserves it. */
    public String nameOf(String planSheet, String role, String wanted) {
        return nameOf(new Slot(role, planNumber(planSheet)), wanted);
    }

    private String nameOf(Slot slot, String wanted) {
        String name = Objects.requireNonNullElseGet(names.get(slot), () -> SheetNames.free(wanted, this::isTaken));
        names.put(slot, name);
        return name;
    }

    /** Returns a new name for a sheet that is to be set aside, and reserves it. */
    public String setAside(String name) {
        String old = SheetNames.free(OLD + " " + name, this::isTaken);
        setAside.add(old);
        return old;
    }

    private boolean isTaken(String name) {
        return book.workbook().getSheet(name) != null
                || Stream.concat(names.values().stream(), setAside.stream()).anyMatch(name::equalsIgnoreCase);
    }

    /** Returns the record's entry for one of our sheets. */
    public RecordEntry entry(String name, int[] objects, CellRows cells) {
        Slot slot = slotOf(name).orElseThrow();
        return RecordEntry.ofSheet(slot.role(), slot.plan(), name, objects, Fingerprint.of(cells));
    }

    /** Returns the record's entries for the plans' sheets and those that were set aside. */
    public List<RecordEntry> otherEntries() {
        List<RecordEntry> entries = new ArrayList<>();
        names.forEach((slot, name) -> {
            if (slot.isPlanSheet()) {
                entries.add(RecordEntry.ofSheet(Slot.PLAN, slot.plan(), name, new int[0], new int[0][]));
            }
        });
        setAside.forEach(name -> entries.add(RecordEntry.ofSheet(OLD, Slot.NO_PLAN, name, new int[0], new int[0][])));
        return entries;
    }

    /** Returns the corrections that the workbook holds, with the name that its Reading sheet has or will have. */
    public Corrections corrections() {
        return new Corrections(corrections.cells(), corrections.settings(), nameOf(READING, Corrections.SHEET));
    }

    /** Returns the cell of the title that goes with a stamp: the one above the start of the stamp's row. */
    public static @Nullable XSSFCell titleAbove(XSSFCell stamp) {
        return CellText.cell(
                stamp.getSheet(), stamp.getRowIndex() - 1, stamp.getRow().getFirstCellNum());
    }
}
