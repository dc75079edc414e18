package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.value.CellKinds;

/** Finds all that a sheet holds beside what was read: its other columns, and its other labels with values. */
public final class LabelledValues {
    private static final Pattern IN_ONE_CELL =
            Pattern.compile("(\\p{L}(?:[^:=(]|\\([^)]*\\)){0,59}?) ?(?:: |=|(?<!\\d):(?=\\d))(.*)");
    private static final Pattern FIGURE =
            Pattern.compile("(?s).*\\d ?(%|percent).*|\\p{L}[^\\d]{2,40} \\d[\\d.,]*( \\p{L}+)?");
    private static final Pattern ABOUT_ALL = Pattern.compile(
            "(?is).*\\b(in (thousands|millions|hundreds)\\b|(figures|volumes|numbers|rates|times|values) (are )?(per |in (sec|min|hour))).*");
    /** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
    private static final Pattern WORD_END = Pattern.compile(" |(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])(?=.)");

    private static final Pattern SEPARATOR = Pattern.compile("[=:→]");
    private static final Pattern ADDRESS = Pattern.compile("\\w@[\\w-]+\\.\\w");
    private static final WordSet ABOUT_MAIL = new WordSet("aboutMail");
    private static final int MAX_LISTED_ROWS = 25;

    /** A label and its values. The cell is that of a single value, or else that of the label. */
    public record Entry(CellAddress cell, String label, List<CellValue> values) {
        /** Returns whether it is a label over values, and not one value. */
        boolean isColumn() {
            return values.stream().noneMatch(value -> value.address().equals(cell));
        }

        String quoted() {
            return quote(label.replaceFirst(" ?:$", ""));
        }

        /** Returns whether it looks like a wish to have the result mailed. */
        boolean namesRecipients() {
            return values.stream()
                            .anyMatch(value -> ADDRESS.matcher(value.words()).find())
                    && Spelling.allWords(Spelling.fold(label)).stream().anyMatch(ABOUT_MAIL::contains);
        }
    }

    private final GridView view;
    private final @Nullable StationTable table;
    private final Set<CellAddress> seen;
    private final List<Entry> entries = new ArrayList<>();

    private LabelledValues(LabelledGrid grid, @Nullable StationTable table, Set<CellAddress> read) {
        view = new GridView(grid, false);
        this.table = table;
        seen = new HashSet<>(read);
    }

    /** Takes the sheet's station table, if it has one, and the other cells that were read. */
    public static List<Entry> find(LabelledGrid grid, @Nullable StationTable table, Set<CellAddress> read) {
        LabelledValues finder = new LabelledValues(grid, table, read);
        if (table != null) {
            finder.otherColumns(table);
        }
        grid.all().forEach(finder::consider);
        return finder.entries;
    }

    private boolean isOpen(@Nullable CellValue cell) {
        return cell != null && !seen.contains(cell.address()) && (table == null || !table.holds(cell));
    }

    private static boolean isText(@Nullable CellValue cell) {
        return cell != null
                && cell.type() == CellValue.Type.TEXT
                && (!cell.looksNumeric() || WORD_END.split(cell.text(), -1).length > 4);
    }

    private void add(CellValue at, String label, List<CellValue> values) {
        seen.add(at.address());
        values.forEach(value -> seen.add(value.address()));
        if (!values.isEmpty()) {
            entries.add(new Entry(at.address(), label, values));
        }
    }

    private void otherColumns(StationTable stations) {
        GridView lines = stations.view();
        int header = stations.columns().line();
        for (Map.Entry<Integer, CellValue> column : stations.columns().unused().entrySet()) {
            CellValue title = column.getValue();
            CellValue beside = lines.own(header, column.getKey() + 1);
            List<CellValue> cells = stations.cells(column.getKey());
            boolean isJoined = stations.columns().spans(column.getKey());
            // Settings that are level with the table are no column of it.
            boolean holdsLabels = !lines.across()
                    && !stations.columns().spans(column.getKey() + 1)
                    && cells.stream()
                            .anyMatch(cell -> isText(cell) && isOpen(lines.own(cell.row(), cell.column() + 1)));
            boolean isEmptyColumn = cells.isEmpty()
                    && isJoined
                    && !IN_ONE_CELL.matcher(title.text()).matches()
                    && !FIGURE.matcher(title.text()).matches();
            if ((!cells.isEmpty() || isEmptyColumn)
                    && isText(title)
                    && isOpen(title)
                    && (lines.across() || !isOpen(beside) || isText(beside))
                    && !holdsLabels
                    && (isJoined || lines.across() || beside == null)) {
                add(title, title.text(), cells.stream().filter(this::isOpen).toList());
                stations.summaryLines().stream()
                        .map(line -> lines.own(line, column.getKey()))
                        .filter(Objects::nonNull)
                        .forEach(sum -> seen.add(sum.address()));
                Optional.ofNullable(lines.own(header + 1, column.getKey()))
                        .filter(stations::surrounds)
                        .ifPresent(unit -> seen.add(unit.address()));
            }
        }
        // The upper half of a header
        stations.columns()
                .used()
                .keySet()
                .forEach(position -> Optional.ofNullable(lines.own(header - 1, position))
                        .filter(upper -> isText(upper)
                                && (requireNonNull(stations.columns().used().get(position))
                                                .text()
                                                .contains(upper.text())
                                        || (lines.merged(header - 1, position) != null
                                                && position
                                                        > stations.columns()
                                                                .used()
                                                                .firstKey())))
                        .ifPresent(upper -> seen.add(upper.address())));
    }

    private void consider(CellValue cell) {
        if (!isOpen(cell) || SEPARATOR.matcher(cell.words()).matches()) {
            return;
        }
        if (!isText(cell)) {
            unlabelled(cell);
        } else if (!headsATable(cell) && !labelsAValue(cell) && !labelsAColumn(cell) && !labelsRecipients(cell)) {
            onItsOwn(cell);
        }
    }

    /** Returns a cell and the open ones that adjoin it to the right, as long as they are of its kind. */
    private List<CellValue> run(CellValue first) {
        List<CellValue> run = new ArrayList<>();
        for (CellValue cell = first;
                cell != null && isOpen(cell) && isText(cell) == isText(first);
                cell = adjoining(cell)) {
            run.add(cell);
        }
        return run;
    }

    private @Nullable CellValue adjoining(CellValue cell) {
        CellRange merged = view.merged(cell.row(), cell.column());
        return view.own(cell.row(), 1 + (merged == null ? cell.column() : merged.lastColumn()));
    }

    private Stream<CellValue> under(CellValue title) {
        return IntStream.iterate(title.row() + 1, row -> row + 1)
                .mapToObj(row -> view.own(row, title.column()))
                .takeWhile(this::isOpen)
                .map(Objects::requireNonNull);
    }

    /** A table is named by its header. In a short one, a row with one number may be a setting, and is named too. */
    private boolean headsATable(CellValue cell) {
        List<CellValue> titles = run(cell);
        CellValue last = titles.get(titles.size() - 1);
        CellValue after = adjoining(last);
        if (titles.size() < 2 || (isOpen(after) && !isText(after))) {
            return false;
        }
        List<List<CellValue>> rows = new ArrayList<>();
        for (int row = cell.row() + 1; ; row++) {
            List<CellValue> cells = view.line(row).subMap(cell.column(), true, last.column(), true).values().stream()
                    .toList();
            if (cells.size() < 2) {
                break;
            }
            rows.add(cells.stream().filter(this::isOpen).toList());
        }
        boolean headsSettings =
                titles.stream().limit(2).allMatch(title -> WordRole.HEADING.isIn(title.text())) && !rows.isEmpty();
        List<CellValue> body = headsSettings
                ? List.of()
                : rows.stream()
                        .filter(row -> !row.isEmpty() && (rows.size() > MAX_LISTED_ROWS || !mayBeASetting(row)))
                        .flatMap(List::stream)
                        .toList();
        if (!headsSettings
                && body.stream().allMatch(LabelledValues::isText)
                && (titles.size() < 3 || rows.size() < 2)) {
            return false;
        }
        titles.forEach(title -> add(
                title,
                title.text(),
                body.stream().filter(value -> value.column() == title.column()).toList()));
        if (!headsSettings) {
            // Without this, a header over rows that are all named would go unnamed itself.
            titles.stream()
                    .filter(title -> body.stream().noneMatch(value -> value.column() == title.column())
                            && under(title).findAny().isPresent())
                    .forEach(title -> entries.add(new Entry(
                            title.address(), title.text(), under(title).toList())));
        }
        return true;
    }

    private static boolean mayBeASetting(List<CellValue> row) {
        return isText(row.get(0))
                && (row.size() == 2
                        || (row.size() > 1
                                && !isText(row.get(1))
                                && row.stream().skip(2).allMatch(LabelledValues::isText)));
    }

    private @Nullable CellValue next(CellValue cell) {
        return view.line(cell.row()).tailMap(cell.column(), false).values().stream()
                .filter(other -> !SEPARATOR.matcher(other.words()).matches())
                .findFirst()
                .filter(this::isOpen)
                .orElse(null);
    }

    private boolean labelsAValue(CellValue cell) {
        CellValue left = view.own(cell.row(), cell.column() - 1);
        List<CellValue> texts = run(cell);
        CellValue number = next(texts.get(texts.size() - 1));
        boolean isNote = left != null
                && !isText(left)
                && (CellKinds.unit(cell) != null
                        || !Character.isUpperCase(cell.text().charAt(0)));
        if (number != null
                && !isText(number)
                && !(isNote && (texts.size() > 1 || !number.equals(adjoining(cell))))
                && !(isLevelWithTheTable(cell) && number.column() > cell.column() + texts.size())) {
            texts.forEach(text -> seen.add(text.address()));
            add(
                    number,
                    texts.stream()
                            .filter(text -> text.equals(cell)
                                    || (CellKinds.unit(text) == null
                                            && !SEPARATOR.matcher(text.text()).matches()))
                            .map(CellValue::text)
                            .collect(joining(", ")),
                    run(number));
            return true;
        }
        CellValue text = next(cell);
        boolean adjoins = text != null
                && (text.equals(adjoining(cell))
                        || (next(text) == null && text.column() <= cell.column() + 2)
                        || cell.text().endsWith(":"));
        if (text == null || isNote || !adjoins || !isText(text)) {
            return false;
        }
        seen.add(cell.address());
        add(text, cell.text(), run(text));
        return true;
    }

    private boolean isLevelWithTheTable(CellValue cell) {
        return table != null && table.isLevelWith(cell);
    }

    /** Takes a label over numbers that have none to their left, or over texts beside the stations. */
    private boolean labelsAColumn(CellValue cell) {
        CellValue left = view.own(cell.row(), cell.column() - 1);
        boolean isLevelWithTheLabels = table != null
                && (table.view().across()
                        ? left != null
                                && table.holds(left)
                                && cell.row() == table.columns().position(Field.NAME)
                        : cell.row() == table.columns().line());
        List<CellValue> values = under(cell)
                .takeWhile(value -> (isLevelWithTheLabels || !isText(value))
                        && !(isOpen(view.own(value.row(), value.column() - 1))
                                && isText(view.own(value.row(), value.column() - 1))))
                .toList();
        if (!values.isEmpty()) {
            add(cell, cell.text(), values);
        }
        return !values.isEmpty();
    }

    /** Takes addresses after a label in one cell, be that a title or a long text, or under the label. */
    private boolean labelsRecipients(CellValue cell) {
        Matcher parts = IN_ONE_CELL.matcher(cell.text());
        CellValue value = cell.text().contains("@") ? cell : view.own(cell.row() + 1, cell.column());
        if (value == null
                || !isOpen(value)
                || (value.equals(cell)
                        ? !parts.matches()
                        : next(value) != null
                                || IN_ONE_CELL.matcher(value.text()).matches())) {
            return false;
        }
        Entry entry = new Entry(value.address(), value.equals(cell) ? parts.group(1) : cell.text(), List.of(value));
        if (entry.namesRecipients()) {
            add(value, entry.label(), entry.values());
        }
        return entry.namesRecipients();
    }

    /** A title or a note is no value, unless it has the form of one, or stands against a station. */
    private void onItsOwn(CellValue cell) {
        Matcher parts = IN_ONE_CELL.matcher(cell.text());
        CellValue left = view.own(cell.row(), cell.column() - 1);
        boolean isTitle = cell.row() == view.lines().firstKey();
        boolean hasFigure = cell.text().chars().anyMatch(Character::isDigit);
        if (left != null
                && isLevelWithTheTable(cell)
                && !requireNonNull(table).view().across()
                && table.surrounds(left)
                && cell.row() >= table.columns().firstLine()) {
            unlabelled(cell);
        } else if (parts.matches()
                && !parts.group(2).isBlank()
                && (isTitle
                        ? parts.group(2).strip().matches("\\d.{0,15}")
                        : hasFigure
                                || (parts.group(2).strip().split(" ", -1).length <= 4
                                        && !WordRole.NOTE.isIn(parts.group(1))))) {
            add(cell, WordRole.NOTE.isIn(parts.group(1)) ? cell.text() : parts.group(1), List.of(cell));
        } else if (ABOUT_ALL.matcher(cell.text()).matches()
                || (hasFigure && !isTitle && LabelWords.of(cell.text()).perTime() != null)) {
            add(cell, cell.text(), List.of(cell));
        } else if (hasFigure
                && FIGURE.matcher(cell.text()).matches()
                && (!isTitle || cell.text().contains("%"))
                && (left == null || cell.text().contains("%"))) {
            add(cell, cell.text(), List.of(cell));
        }
    }

    private void unlabelled(CellValue cell) {
        List<CellValue> column = new ArrayList<>(List.of(cell));
        under(cell)
                .takeWhile(value -> isText(value) == isText(cell)
                        && (isText(value) ? next(value) == null : !isOpen(view.own(value.row(), value.column() - 1))))
                .forEach(column::add);
        add(
                cell,
                column.size() > 1
                        ? "Column " + CellAddress.letters(cell.column())
                        : view.grid().file().asName(cell),
                column);
    }
}
