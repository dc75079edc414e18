package org.queuesplit.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.xlsx.file.ShownNumbers;

/**
 * The sheets that a planner has handed over, without our results, for showing them again.
 *
 * @param numbers shows a number as its format does
 * @param log empty unless the file was taken for a log
 */
public record PlannerSheets(List<Grid> grids, Function<CellValue, String> numbers, Optional<Log> log) {
    static final PlannerSheets NONE = new PlannerSheets(List.of(), CellValue::asText, Optional.empty());

    /** A streamed sheet is kept up to this many cells. */
    private static final int MAX_STREAMED_CELLS = 2000;

    /**
     * How a log was read.
     *
     * @param columns none if it was refused
     * @param messages its warnings or its problem, at the log's own cells
     */
    public record Log(List<LogReading.Column> columns, List<Message> messages, List<Correction> corrections) {
        /** Returns the message about the log that a result's message repeats. The others are about the fitted plan. */
        public Optional<Message> original(Message message) {
            return messages.stream()
                    .filter(own -> own.equals(message) || LogFiles.inTheLog(own).equals(message))
                    .findFirst();
        }
    }

    /** Returns the first rows of sheets that are too long to be loaded. */
    static PlannerSheets startOf(List<RowSource> sheets) throws IOException, BadLogException {
        List<Grid> grids = new ArrayList<>();
        for (RowSource sheet : sheets) {
            List<CellValue> cells = new ArrayList<>();
            sheet.read(row -> {
                row.filled().forEach(cells::add);
                return cells.size() < MAX_STREAMED_CELLS;
            });
            grids.add(new Grid(sheet.name(), cells, List.of(), List.of(), false, new BitSet(), new BitSet()));
        }
        return new PlannerSheets(grids, new ShownNumbers(false)::of, Optional.empty());
    }

    PlannerSheets as(Log read) {
        return new PlannerSheets(grids, numbers, Optional.of(read));
    }
}
