package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.guess.table.ColumnFit;
import org.queuesplit.internal.input.guess.table.HeaderFinder;
import org.queuesplit.internal.input.guess.table.RowKind;
import org.queuesplit.internal.input.guess.table.TableHeader;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Problem;

/** Says why a file has no plan, by the table that comes nearest to one. */
public final class LikeliestTable {
    private static final int MAX_LINES = 200;
    private static final int MAX_CANDIDATES = 4;

    private LikeliestTable() {}

    public static Message explain(List<LabelledGrid> grids) {
        List<TableHeader> headers = grids.stream()
                .flatMap(grid -> GridView.bothWays(grid).stream())
                .flatMap(view -> view.lines().keySet().stream()
                        .limit(MAX_LINES)
                        .filter(line ->
                                view.line(line).size() > 1 && view.line(line).size() <= MAX_LINES)
                        .map(line -> HeaderFinder.read(view, line)))
                .filter(header -> score(header) > 0)
                .toList();
        return likeliest(headers.stream())
                .map(best -> RowKind.of(best) == RowKind.PERIODS
                        ? stationsElsewhere(headers, best).orElse(best)
                        : best)
                .map(LikeliestTable::explain)
                .orElseGet(() -> Message.of(
                        Problem.NO_TABLE,
                        grids.stream()
                                .flatMap(LabelledGrid::all)
                                .findFirst()
                                .map(CellValue::address)
                                .orElse(null)));
    }

    private static Optional<TableHeader> likeliest(Stream<TableHeader> headers) {
        return headers.max(Comparator.comparingInt(LikeliestTable::score));
    }

    /** A table of periods may go with stations on another sheet. */
    private static Optional<TableHeader> stationsElsewhere(List<TableHeader> headers, TableHeader periods) {
        return likeliest(headers.stream()
                .filter(other ->
                        !other.view().grid().equals(periods.view().grid()) && RowKind.of(other) == RowKind.STATIONS));
    }

    private static List<CellValue> titles(TableHeader header) {
        return header.positions().stream()
                .map(position -> header.view().at(header.line(), position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A header is all text, has numbers right under it and seldom has gaps. The more of its labels are known the better. */
    private static int score(TableHeader header) {
        List<CellValue> titles = titles(header);
        int numbers = header.positions().stream()
                .mapToInt(position -> numbers(header, position))
                .max()
                .orElse(0);
        int known = Math.toIntExact(header.labels().values().stream()
                        .filter(label -> !label.isTerse())
                        .map(Label::field)
                        .distinct()
                        .count()
                + titles.stream().filter(LikeliestTable::isNearlyASpeed).count());
        boolean isHeader = titles.size() > 1
                && numbers > 0
                && (numbers > 1 || known > 0)
                && titles.stream().noneMatch(CellValue::looksNumeric);
        return isHeader
                ? (6 * known
                        + 2 * Math.min(4, numbers)
                        + Math.min(4, titles.size())
                        + (header.view().across() ? 0 : 3)
                        + (header.positions().last() - header.positions().first() < titles.size() ? 6 : 0))
                : 0;
    }

    private static int numbers(TableHeader header, int position) {
        return header.view().own(header.line() + 1, position) == null
                ? 0
                : ColumnFit.numbersUnder(header.view(), header.line(), position).size();
    }

    private static boolean isNearlyASpeed(CellValue title) {
        Field near = LabelParser.COLUMNS.near(title.words());
        return near != null && near.isSpeed();
    }

    private static Message explain(TableHeader header) {
        GridView view = header.view();
        List<CellValue> titles = titles(header);
        RowKind kind = RowKind.of(header);
        if (kind != RowKind.STATIONS) {
            return Message.of(Problem.ROWS_ARE_NO_STATIONS, titles.get(0).address(), kind.advice());
        }
        for (Map.Entry<Integer, Label> column : header.labels().entrySet()) {
            Optional<CellValue> text = header.cellsUnder(column.getKey()).stream()
                    .filter(cell -> !cell.looksNumeric() && !EmptyMarkers.isNone(cell.words()))
                    .findFirst();
            if (column.getValue().field().isSpeed() && text.isPresent()) {
                return Message.of(
                        Problem.NOT_A_NUMBER,
                        text.get().address(),
                        column.getValue().field().noun(),
                        text.get().shown(),
                        "60");
            }
        }
        List<CellValue> candidates = titles.stream()
                .filter(title -> {
                    Label label = header.labels().get(view.positionOf(title));
                    return (label == null || label.field().isSpeed())
                            && !view.grid().isPinned(title.address(), Pin.Kind.NOT_USED)
                            && header.cellsUnder(view.positionOf(title)).stream()
                                    .noneMatch(CellKinds::isMoney)
                            && (numbers(header, view.positionOf(title)) > 0 || isNearlyASpeed(title));
                })
                .sorted(Comparator.comparing((CellValue title) -> !isNearlyASpeed(title))
                        .thenComparing(title -> WordRole.OTHER.isIn(title.words()))
                        .thenComparing(title -> looksLikeACount(header, title)))
                .limit(MAX_CANDIDATES)
                .toList();
        if (candidates.isEmpty()) {
            return Message.of(
                    Problem.NO_SPEED_COLUMN,
                    titles.get(0).address(),
                    view.turned().lineWord());
        }
        CellValue first = candidates.get(0);
        LabelWords words = LabelWords.of(first.words());
        if (isNearlyASpeed(first)) {
            String label =
                    requireNonNull(LabelParser.COLUMNS.near(first.words())).label();
            return Message.of(Problem.SPEED_MISSPELT, first.address(), quote(label), first.shown())
                    .suggesting(first.address(), label);
        }
        if (words.isOdd() && words.span() != null) {
            return Message.of(
                    Problem.SPEED_OF_SEVERAL_JOBS,
                    first.address(),
                    first.shown(),
                    view.turned().lineWord());
        }
        Message problem = Message.of(
                Problem.SPEED_NOT_FOUND,
                first.address(),
                candidates.stream()
                        .map(title -> title.shown() + " in " + title.address())
                        .collect(joining(" or ")));
        for (CellValue title : candidates) {
            problem = problem.suggesting(title.address(), Field.SERVICE_TIME.label(), Field.SERVICE_RATE.label());
        }
        return problem;
    }

    private static boolean looksLikeACount(TableHeader header, CellValue title) {
        List<CellValue> numbers = ColumnFit.numbersUnder(
                header.view(), header.line(), header.view().positionOf(title));
        return ColumnFit.areHeadCounts(numbers)
                && numbers.stream().allMatch(cell -> cell.number() < 10 || cell.isFormula());
    }
}
