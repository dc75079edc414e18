package org.queuesplit.internal.input.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.Problem;

/** Says why a file has no plan, by the table that comes nearest to one. */
public final class LikeliestTable {
    private static final int MAX_LINES = 200;
    private static final int MAX_DESCRIBED = 12;
    private static final String START = "No station table was found. ";

    private LikeliestTable() {}

    public static Message explain(List<LabelledGrid> grids) {
        Optional<TableHeader> likeliest = grids.stream()
                .flatMap(grid -> GridView.bothWays(grid).stream())
                .flatMap(view -> view.lines().keySet().stream()
                        .limit(MAX_LINES)
                        .filter(line ->
                                view.line(line).size() > 1 && view.line(line).size() <= MAX_LINES)
                        .map(line -> HeaderFinder.read(view, line)))
                .filter(header -> score(header) > 0)
                .max(Comparator.comparingInt(LikeliestTable::score));
        return likeliest
                .map(LikeliestTable::explain)
                .orElseGet(() -> Message.of(
                        Problem.NO_TABLE,
                        grids.stream()
                                .flatMap(LabelledGrid::all)
                                .findFirst()
                                .map(CellValue::address)
                                .orElse(null),
                        START));
    }

    private static List<CellValue> titles(TableHeader header) {
        return header.positions().stream()
                .map(position -> header.view().at(header.line(), position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A header is all text, has numbers right under it, and the more of its labels are known the better. */
    private static int score(TableHeader header) {
        List<CellValue> titles = titles(header);
        int numbers = header.positions().stream()
                .mapToInt(position -> numbers(header, position))
                .max()
                .orElse(0);
        int known = Math.toIntExact(header.labels().values().stream()
                        .filter(label -> !label.isTerse())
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
                        + (header.view().across() ? 0 : 3))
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
            return Message.of(Problem.ROWS_ARE_NO_STATIONS, titles.get(0).address(), START, kind.advice());
        }
        String found = START + "The likeliest one has no label for a speed: "
                + titles.stream()
                        .limit(MAX_DESCRIBED)
                        .map(title -> {
                            Label label = header.labels().get(view.positionOf(title));
                            return title.shown()
                                    + (label == null
                                            ? " is not known"
                                            : " is read as " + label.field().label());
                        })
                        .collect(joining(", "))
                + ". ";
        List<CellValue> unknown = titles.stream()
                .filter(title -> {
                    int position = view.positionOf(title);
                    Label label = header.labels().get(position);
                    return (label == null || label.field().isSpeed())
                            && (numbers(header, position) > 0 || isNearlyASpeed(title));
                })
                .sorted(Comparator.comparing((CellValue title) -> !isNearlyASpeed(title))
                        .thenComparing(title -> WordRole.OTHER.isIn(title.words()))
                        .thenComparing(title -> looksLikeACount(header, title)))
                .toList();
        if (unknown.isEmpty()) {
            return Message.of(
                    Problem.NO_SPEED_COLUMN,
                    titles.get(0).address(),
                    found,
                    view.turned().lineWord());
        }
        CellValue title = unknown.get(0);
        return Message.of(
                Problem.SPEED_NOT_FOUND,
                title.address(),
                found,
                isNearlyASpeed(title)
                        ? "Did you mean "
                                + quote(requireNonNull(LabelParser.COLUMNS.near(title.words()))
                                        .label()) + " for " + title.shown() + "?"
                        : LabelWords.of(title.words()).isOdd()
                                        && LabelWords.of(title.words()).span() != null
                                ? title.shown() + " is not for one job. Work that time out in a "
                                        + view.turned().lineWord()
                                        + " called \"Service time (min)\", with your own unit in the brackets."
                                : "Rename " + title.shown()
                                        + " to \"Service rate (per hour)\" if it is the jobs that one server finishes, or to \"Service time (min)\" if it is the time for one job, with your own unit in the brackets.");
    }

    private static boolean looksLikeACount(TableHeader header, CellValue title) {
        List<CellValue> numbers = ColumnFit.numbersUnder(
                header.view(), header.line(), header.view().positionOf(title));
        return ColumnFit.areHeadCounts(numbers) && numbers.stream().allMatch(cell -> cell.number() < 10);
    }
}
