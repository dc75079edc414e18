package org.queuesplit.internal.xlsx.page;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.ownership.ResultColumn;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.page.ResultContent.ResultColumns;
import org.queuesplit.internal.xlsx.record.CellContent;

/** Writes the recommended split beside the planner's station table, or below it where the stations run across. */
final class ResultColumnsWriter {
    private static final int WIDTH = 15 * 256;
    private static final float HEADER_HEIGHT = 48;

    private final XSSFSheet sheet;
    private final Ownership ownership;
    private final StyleCache styles;
    private final List<Message> warnings = new ArrayList<>();
    private final List<ResultColumn> written = new ArrayList<>();

    /** The earlier columns that keep their places, since the planner's formulas may refer to them. */
    private final Map<ResultHeader, Integer> kept = new EnumMap<>(ResultHeader.class);

    /** The headers of the earlier columns that the planner's formulas refer to. */
    private final Map<ResultHeader, String> referredTo = new EnumMap<>(ResultHeader.class);

    private final List<CellAddress> typedOver = new ArrayList<>();

    ResultColumnsWriter(XSSFSheet sheet, Ownership ownership, StyleCache styles) {
        this.sheet = sheet;
        this.ownership = ownership;
        this.styles = styles;
    }

    List<Message> warnings() {
        return warnings;
    }

    /** Takes the earlier columns off the sheet, but for those that the planner uses and that get no new result. */
    void erase(List<ResultColumn> earlier, Optional<ResultColumns> table) {
        // With no result, the columns stay together or go together, so that they return to the same places.
        boolean allStay = table.isEmpty() && earlier.stream().anyMatch(ownership::isUsed);
        for (ResultColumn old : earlier) {
            boolean isRenewed = table.filter(each -> each.layout().across() == old.across()
                            && each.layout().headerLine() == old.headerLine())
                    .filter(each -> old.kind() == ResultHeader.STATION
                            || each.columns().stream().anyMatch(column -> kind(column) == old.kind()))
                    .isPresent();
            if (ownership.isReferredTo(old)) {
                referredTo.put(old.kind(), old.headerText());
            }
            if (isRenewed) {
                kept.put(old.kind(), old.position());
            }
            if (isRenewed || !(allStay || ownership.isUsed(old))) {
                old.cells().forEach(cell -> cell.getRow().removeCell(cell));
            } else {
                withoutResult(old, table.isPresent());
            }
        }
    }

    /** Returns our columns as they then are. */
    List<ResultColumn> write(Optional<ResultColumns> table) {
        table.ifPresent(this::writeTable);
        return written;
    }

    /** A column that the planner uses keeps its place, with dashes. An empty cell would read as 0. */
    private void withoutResult(ResultColumn old, boolean isSolved) {
        old.cells().stream().filter(cell -> !old.isHeader(cell)).forEach(cell -> cell.setCellValue(CellContent.NONE));
        written.add(old);
        if (isSolved && referredTo.containsKey(old.kind())) {
            warnings.add(Message.of(Warning.RESULT_COLUMN_GONE, old.header()));
        }
    }

    private static ResultHeader kind(Column column) {
        return ResultHeader.of(column.header()).orElseThrow();
    }

    private void writeTable(ResultColumns table) {
        PlanLayout layout = table.layout();
        FreeArea area = new FreeArea(sheet, layout, ownership.plannersFormulas());
        SortRange sorted = new SortRange(sheet, layout, area, ownership.plannersFormulas());
        List<Column> columns = new ArrayList<>(table.columns());
        Optional<List<Integer>> room = positions(columns, area);
        if (kept.containsKey(ResultHeader.STATION)
                || !room.map(sorted::canTakeIn).orElse(true)) {
            columns.add(0, table.names());
            room = positions(columns, area);
        }
        if (room.isEmpty()) {
            warnings.add(Message.of(
                    Warning.NO_ROOM_FOR_RESULTS,
                    layout.place(
                            layout.headerLine(),
                            Collections.max(layout.positions().values()))));
            return;
        }
        List<Integer> positions = room.get();
        if (sorted.canTakeIn(positions)) {
            sorted.takeIn(positions);
        }
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            write(
                    column.headed(sorted.name(layout.place(layout.headerLine(), positions.get(i)), column.header())),
                    positions.get(i),
                    layout,
                    area);
        }
        if (!typedOver.isEmpty()) {
            warnings.add(Message.of(
                    Warning.RESULT_CELL_TAKEN,
                    typedOver.get(0),
                    typedOver.size() > 1 ? ", as in " + EnglishText.count(typedOver.size() - 1, "more cell") : ""));
        }
        if (kept.isEmpty()) {
            area.formulaOver(positions.get(0))
                    .ifPresent(site -> warnings.add(Message.of(Warning.RANGE_COVERS_RESULTS, site.cell())));
        }
        show(layout, positions);
    }

    /** Returns nothing if the sheet has no room. */
    private Optional<List<Integer>> positions(List<Column> columns, FreeArea area) {
        int added = (int) columns.stream()
                .filter(column -> !kept.containsKey(kind(column)))
                .count();
        OptionalInt start = added == 0
                ? OptionalInt.of(0)
                : area.find(added, kept.values().stream().reduce(0, Math::max));
        AtomicInteger next = new AtomicInteger(start.orElse(0));
        return start.isEmpty()
                ? Optional.empty()
                : Optional.of(columns.stream()
                        .map(column -> Objects.requireNonNullElseGet(kept.get(kind(column)), next::getAndIncrement))
                        .toList());
    }

    private void write(Column column, int position, PlanLayout layout, FreeArea area) {
        List<XSSFCell> cells = new ArrayList<>();
        BiConsumer<Integer, PageCell> put = (line, content) -> {
            CellAddress address = layout.place(line, position);
            XSSFCell cell = (XSSFCell) CellUtil.getCell(CellUtil.getRow(address.row(), sheet), address.column());
            if (!CellText.isFilled(cell) && !area.isJoined(CellRange.cell(address.row(), address.column()))) {
                content.writeTo(cell, styles);
                cells.add(cell);
            } else if (line != layout.totalLine() || cell.getCellType() != CellType.FORMULA) {
                typedOver.add(address);
            }
        };
        put.accept(
                layout.headerLine(),
                layout.across()
                        ? PageCell.text(column.header(), CellStyle.RESULT_HEADER)
                        : column.headerCell(CellStyle.RESULT_HEADER));
        List<Integer> lines = layout.stationLines();
        IntFunction<PageCell> body = column.body();
        IntStream.range(0, lines.size()).forEach(i -> put.accept(lines.get(i), body.apply(i)));
        if (layout.totalLine() >= 0) {
            put.accept(layout.totalLine(), column.item(lines.size(), CellStyle.TOTAL));
        }
        CellAddress header = layout.place(layout.headerLine(), position);
        written.add(new ResultColumn(kind(column), layout.across(), header, cells));
        String before = referredTo.getOrDefault(kind(column), "");
        if (!before.isEmpty() && !before.equals(column.header())) {
            warnings.add(Message.of(Warning.RESULT_COLUMN_CHANGED, header, quote(before), quote(column.header())));
        }
    }

    private void show(PlanLayout layout, List<Integer> positions) {
        if (layout.across()) {
            widen(layout.headerLine(), 32 * 256);
            positions.stream()
                    .map(sheet::getRow)
                    .filter(XSSFRow::getZeroHeight)
                    .forEach(row -> row.setZeroHeight(false));
        } else {
            positions.forEach(column -> widen(column, column.equals(positions.get(0)) ? WIDTH + 512 : WIDTH));
            positions.stream().filter(sheet::isColumnHidden).forEach(column -> sheet.setColumnHidden(column, false));
            XSSFRow header = sheet.getRow(layout.headerLine());
            header.setHeightInPoints(Math.max(header.getHeightInPoints(), HEADER_HEIGHT));
        }
        if (!sheet.getCTWorksheet().isSetPageSetup()) {
            PageWriter.printOnePageWide(sheet, true);
        }
    }

    private void widen(int column, int width) {
        if (sheet.getColumnWidth(column) < width - 256) {
            sheet.setColumnWidth(column, width);
        }
    }
}
