package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.correction.PlannerLabels;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.Question;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;

/** Lists the cells that a planner may want to correct, each with the labels that it may have. */
final class Questions {
    private static final int MAX_QUESTIONS = 300;
    private static final int SAMPLE = 12;

    private final Map<String, LabelledGrid> grids = new HashMap<>();
    private final @Nullable StationTable table;
    private final Map<CellAddress, Question> questions = new LinkedHashMap<>();
    private final Set<CellAddress> values = new HashSet<>();

    /** The values are the cells that are known to be those of settings, though they may hold a text. */
    Questions(List<LabelledGrid> sheets, @Nullable StationTable table, Stream<CellAddress> values) {
        sheets.forEach(grid -> grids.put(grid.name(), grid));
        this.table = table;
        values.forEach(this.values::add);
    }

    /** Returns those that a message is about, then the corrected ones, and then all others that have a label. */
    List<Question> of(
            List<Message> messages,
            List<WhatWasRead.Used> used,
            List<WhatWasRead.Unused> unused,
            Corrections corrections) {
        Map<CellAddress, String> meanings = new LinkedHashMap<>();
        used.forEach(input -> meanings.putIfAbsent(
                input.cell(),
                (input.note().equals(SpeedBasis.WHOLE.note()) ? Field.STATION_RATE.label() : input.meaning())
                        + (input.unit().isEmpty() ? "" : " (" + input.unit() + ")")));
        Set<CellAddress> labelled = new HashSet<>(meanings.keySet());
        unused.forEach(input -> labelled.add(input.cell()));
        Map<CellAddress, String> doubts = new LinkedHashMap<>();
        Map<CellAddress, List<String>> suggested = new HashMap<>();
        for (Message message : messages) {
            CellAddress cell = message.address();
            Stream<CellAddress> own =
                    cell == null ? Stream.empty() : labelled.contains(cell) ? Stream.of(cell) : rowOf(cell).stream();
            Stream.concat(own, message.suggestions().stream().map(Message.Suggestion::cell))
                    .filter(place -> !message.isNote())
                    .forEach(place -> doubts.putIfAbsent(place, message.text()));
            message.suggestions()
                    .forEach(suggestion -> suggested
                            .computeIfAbsent(suggestion.cell(), place -> new ArrayList<>())
                            .add(suggestion.label()));
        }
        Map<CellAddress, String> corrected = new LinkedHashMap<>();
        corrections
                .cells()
                .forEach(correction ->
                        correction.address().ifPresent(cell -> corrected.put(cell, correction.meaning())));
        Stream.of(
                        doubts.keySet().stream(),
                        corrected.keySet().stream(),
                        meanings.keySet().stream(),
                        unused.stream().map(WhatWasRead.Unused::cell).flatMap(this::withOtherHeader))
                .flatMap(each -> each)
                .distinct()
                .filter(cell -> grids.containsKey(cell.sheet()))
                .limit(MAX_QUESTIONS)
                .forEach(cell -> add(
                        cell,
                        meanings.getOrDefault(cell, ""),
                        corrected.getOrDefault(cell, ""),
                        suggested.getOrDefault(cell, List.of()),
                        doubts.getOrDefault(cell, "")));
        return List.copyOf(questions.values());
    }

    private void add(CellAddress place, String meaning, String correction, List<String> suggested, String doubt) {
        LabelledGrid grid = requireNonNull(grids.get(place.sheet()));
        CellValue cell = grid.at(place);
        Pin pin = grid.pins().get(place);
        boolean isValue = (values.contains(place) && !(meaning.isEmpty() && headsNumbers(place)))
                || (pin != null && pin.kind() == Pin.Kind.VALUE)
                || (cell != null && cell.looksNumeric());
        Question.Role role = !values.contains(place) && rowOf(place).equals(Optional.of(place))
                ? Question.Role.ROW
                : isValue ? Question.Role.VALUE : Question.Role.HEADER;
        boolean isAStation = role == Question.Role.ROW
                && table != null
                && cell != null
                && table.lines().contains(table.view().lineOf(cell));
        List<String> suiting = role == Question.Role.ROW
                ? (isAStation ? List.of() : List.of(Corrections.STATION_ROW))
                : Meanings.suiting(isValue ? Stream.ofNullable(cell).toList() : under(grid, place), !isValue);
        String current = Meanings.withoutUnit(meaning);
        Stream<String> own = Stream.of(Meanings.units(current).stream().anyMatch(meaning::contains) ? meaning : current)
                .filter(label -> Meanings.column(label) != null || Meanings.setting(label) != null);
        boolean isOfAnotherTable = role == Question.Role.HEADER
                && table != null
                && (cell == null || !place.sheet().equals(table.view().grid().name()) || !table.isHeader(cell));
        Set<String> seen = new HashSet<>();
        List<String> choices = Stream.of(
                        suggested.stream(),
                        own.filter(label -> !isOfAnotherTable || !label.equals(Field.SERVERS.label())),
                        isOfAnotherTable ? ofOtherTables(grid, place) : suiting.stream(),
                        Stream.of(Corrections.NOT_USED))
                .flatMap(each -> each)
                .filter(label -> seen.add(Meanings.withoutUnit(label)))
                .toList();
        questions.put(
                place,
                new Question(
                        place,
                        role,
                        new PlannerLabels(grid).of(place, role == Question.Role.VALUE),
                        isAStation ? "A station" : meaning,
                        correction,
                        choices,
                        doubt));
    }

    /** The headers of a table of two columns look like a label and its value. */
    private Stream<CellAddress> withOtherHeader(CellAddress cell) {
        return values.contains(cell) && cell.column() > 0 && headsNumbers(cell)
                ? Stream.of(new CellAddress(cell.sheet(), cell.row(), cell.column() - 1), cell)
                : Stream.of(cell);
    }

    private boolean headsNumbers(CellAddress place) {
        LabelledGrid grid = grids.get(place.sheet());
        return grid != null
                && grid.within(new CellRange(place.row(), place.row() + 2, place.column(), place.column()))
                        .map(CellValue::looksNumeric)
                        .toList()
                        .equals(List.of(false, true, true));
    }

    /** Beside the station table, a column is most likely one of periods, of job types or of timed jobs. */
    private Stream<String> ofOtherTables(LabelledGrid grid, CellAddress header) {
        List<CellValue> cells = under(grid, header);
        Stream<String> stations =
                requireNonNull(table).names().filter(name -> !name.isEmpty()).limit(SAMPLE);
        return cells.stream().anyMatch(cell -> cell.looksNumeric() && !CellKinds.isAPeriod(cell))
                ? Stream.concat(Stream.of(Field.TOTAL.noun(), "Arrivals", "Share"), stations)
                : Stream.concat(Meanings.suiting(cells, true).stream(), stations);
    }

    private List<CellValue> under(LabelledGrid grid, CellAddress header) {
        boolean across = table != null
                && table.view().across()
                && table.view().grid().name().equals(header.sheet());
        return grid.within(
                        across
                                ? new CellRange(
                                        header.row(), header.row(), header.column() + 1, header.column() + SAMPLE)
                                : new CellRange(
                                        header.row() + 1, header.row() + SAMPLE, header.column(), header.column()))
                .limit(3)
                .toList();
    }

    /** Returns the cell that stands for a line of the station table, or for one that comes right after it. */
    private Optional<CellAddress> rowOf(CellAddress cell) {
        if (table == null || !cell.sheet().equals(table.view().grid().name())) {
            return Optional.empty();
        }
        GridView view = table.view();
        int line = view.across() ? cell.column() : cell.row();
        int last = Math.max(
                table.totalLine(), table.lines().stream().reduce(table.columns().line(), Math::max));
        return line > table.columns().line()
                        && line <= last + 2
                        && table.columns().spans(view.across() ? cell.row() : cell.column())
                ? Optional.of(table.firstCell(line))
                : Optional.empty();
    }
}
