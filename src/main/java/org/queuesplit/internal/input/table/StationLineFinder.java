package org.queuesplit.internal.input.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;

/** Tells a table's stations from the totals, headings, footnotes and settings among and below them. */
final class StationLineFinder {
    private static final Pattern MENTIONS_TOTAL =
            Pattern.compile("(?i)\\b((sub)?total(s|es|e)?|totaux|summe|(ins)?gesamt\\p{L}*)\\b");
    private static final Pattern ASIDE = Pattern.compile("(?i)(units?|notes?|comments?|remarks?):?");
    private static final Pattern SOUNDS_LIKE_ALL =
            Pattern.compile("(?i).*\\b(all|whole|entire|overall|together|combined)\\b.*|plant|factory|site|system");
    private static final Pattern PROSE = Pattern.compile(
            "(?i)[*†‡¹#(].*|(notes?|source|nb|comment|remarks?)\\b.*|.*[:!?]|.*\\w{4}\\.|.*: .*|[^\\p{L}\\d]+|(\\S+ ){4}.*");

    private static final int MAX_COMPARED = 50;

    private final TableColumns columns;
    private final GridView view;
    private final Set<String> observed;
    private final Messages messages;
    private final LineCells cells;
    private final TotalLines totals;
    private final int namePosition;
    private final List<Integer> stations = new ArrayList<>();
    private final List<Integer> summaries = new ArrayList<>();
    private int totalLine = -1;
    private double speedSum;
    private int fewestValues = Integer.MAX_VALUE;

    /** Takes the names of the stations that need no rate, since their service times were logged. */
    StationLineFinder(TableColumns columns, Set<String> observed, Messages messages) {
        this.columns = columns;
        this.observed = observed;
        this.messages = messages;
        view = columns.header().view();
        namePosition = columns.position(Field.NAME);
        cells = new LineCells(columns);
        totals = new TotalLines(columns, cells);
        walk();
    }

    static boolean isProse(String text) {
        return PROSE.matcher(text).matches();
    }

    List<Integer> stations() {
        return stations;
    }

    List<Integer> summaries() {
        return summaries;
    }

    /** Returns the planner's total line after the last station, or -1. */
    int totalLine() {
        return stations.isEmpty() || totalLine > stations.get(stations.size() - 1) ? totalLine : -1;
    }

    private void walk() {
        List<Integer> lines = view.lines().tailMap(columns.firstLine(), true).keySet().stream()
                .filter(line -> !cells.filled(line).isEmpty())
                .toList();
        int lastTotal = lines.stream().filter(totals::isTotal).reduce(-1, Math::max);
        int previous = columns.firstLine() - 1;
        boolean ended = false;
        for (int line : lines) {
            int gap = line - previous - 1;
            previous = line;
            if (totals.leadsItsStations(line)) {
                summaries.add(line);
                continue;
            }
            if (cells.numbers(line) == 0 && ASIDE.matcher(cells.name(line)).matches()) {
                continue;
            }
            if (isSecondHeader(line)) {
                messages.problem(
                        view.place(line, columns.used().firstKey()),
                        "A second station table starts here. Put each plan on a sheet of its own, or delete this header to join the two.");
                return;
            } else if (isSetting(line, gap)) {
                ended = !stations.isEmpty();
            } else if (!totals.isTotal(line) && isUnknownSetting(line, gap)) {
                if (!ended && hasTheSpeedOfAStation(line)) {
                    messages.warn(
                            cells.filled(line).get(0).address(),
                            quote(cells.name(line))
                                    + " stands apart from the table, so it is not read as a station. If it is one, move it up to the others.");
                }
                ended = true;

            } else if (totals.sumsTheNext(line)) {
                summaries.add(line);
                messages.warn(
                        cells.filled(line).get(0).address(),
                        quote(cells.name(line)) + " is the sum of the next stations, so it is read as their total.");
            } else if (totals.isTotal(line) || isUnnamedTotal(line, line == lines.get(lines.size() - 1))) {
                summaries.add(line);
                totalLine = totalLine() < 0 ? line : totalLine;
                ended = line >= lastTotal;
            } else if (cells.values(line).isEmpty() && !observed.contains(Spelling.nameKey(cells.name(line)))) {
                nameOnly(line, gap, ended);
                // Where stations run across, a setting beside them is two names in a row.
                ended |= view.across()
                        && gap > 0
                        && !stations.isEmpty()
                        && cells.values(line + 1).isEmpty();
            } else if (ended) {
                afterTheEnd(line);
            } else {
                ended = !consider(line, gap);
            }
        }
    }

    /** Returns false if the line starts something other than stations. */
    private boolean consider(int line, int gap) {
        CellValue speed = cells.speed(line);
        boolean apart = gap > 0 && !stations.isEmpty();
        if (apart
                && cells.numbers(line) == 0
                && speed != null
                && speed.type() != CellValue.Type.ERROR
                && speed.type() != CellValue.Type.UNKNOWN) {
            if (!PROSE.matcher(cells.name(line).isEmpty() ? speed.words() : cells.name(line))
                    .matches()) {
                messages.warn(
                        speed.address(),
                        "This " + view.lineWord()
                                + " stands apart and has no numbers, so it is not read as a station.");
            }
            return false;
        }
        if (speed == null && namePosition >= 0 && cells.name(line).isEmpty()) {
            messages.warn(
                    cells.values(line).get(0).address(),
                    "This " + view.lineWord() + " has neither a station name nor a service rate, so it is left out.");
            return true;
        }
        if (line == columns.firstLine()
                && namePosition >= 0
                && cells.name(line).isEmpty()
                && cells.values(line).stream()
                        .allMatch(cell -> cell.type() == CellValue.Type.TEXT && !cell.looksNumeric())) {
            messages.warn(
                    cells.values(line).get(0).address(),
                    "This " + view.lineWord()
                            + " has neither a station name nor a number, nor a unit that queuesplit knows, so it is left out.");
            return true;
        }
        if (apart && cells.numbers(line) < fewestValues && LabelParser.SETTINGS.near(cells.name(line)) != null) {
            return false;
        }
        if (apart
                && (gap > 2 || cells.numbers(line) < Math.max(namePosition < 0 ? 1 : 2, fewestValues))
                && !observed.contains(Spelling.nameKey(cells.name(line)))) {
            messages.warn(
                    cells.filled(line).get(0).address(),
                    quote(cells.name(line).isEmpty() ? cells.filled(line).get(0).shown() : cells.name(line))
                            + " stands apart from the table, and is read as a station. If it is none, move it aside.");
        } else if (cells.isPastTheExcelTable(line)) {
            messages.warn(
                    cells.filled(line).get(0).address(),
                    "From here on the rows are outside the Excel table, but they are read as stations. If they are none, move them aside.");
        } else if (MENTIONS_TOTAL.matcher(cells.name(line)).find()) {
            messages.warn(
                    cells.filled(line).get(0).address(),
                    quote(cells.name(line)) + " is read as a station. If it is a total, call it \"Total\".");
        }
        add(line);
        return true;
    }

    private void afterTheEnd(int line) {
        CellValue speed = cells.speed(line);
        if (speed == null || !cells.isNumber(speed) || LabelParser.SETTINGS.near(cells.name(line)) != null) {
            return;
        }
        if (cells.numbers(line) >= Math.max(2, fewestValues)) {
            messages.warn(
                    speed.address(),
                    "This " + view.lineWord()
                            + " comes after the end of the table, but looks like a station and is read as one.");
            add(line);
        } else if (!speed.isFormula() && summaries.contains(view.lines().lowerKey(line))) {
            messages.warn(
                    speed.address(),
                    "This " + view.lineWord()
                            + " comes after the end of the table, so it is not read as a station. If it is one, move it up to the others.");
        }
    }

    private void nameOnly(int line, int gap, boolean ended) {
        CellValue name = cells.filled(line).get(0);

        boolean looksLikeANote = PROSE.matcher(name.words()).matches()
                || view.merged(line, namePosition) != null
                || name.style().isItalic();
        if (ended || (looksLikeANote && !isAmongStations(line, gap))) {
            return;
        }
        boolean leadsStations = !cells.values(line + 1).isEmpty();
        if (view.merged(line, namePosition) != null
                || (leadsStations
                        && (gap > 0
                                || name.text().endsWith(":")
                                || (name.style().isBold() && !cells.isBold(line + 1))))
                || PROSE.matcher(name.words()).matches()) {
            messages.warn(
                    name.address(), name.shown() + " has no numbers, so it is read as a heading and not as a station.");
        } else if (gap == 0) {
            add(line);
        } else if (name.type() == CellValue.Type.TEXT && name.text().split(" ", -1).length < 3) {
            messages.warn(
                    name.address(), name.shown() + " stands apart and has no numbers, so it is not read as a station.");
        }
    }

    private boolean isAmongStations(int line, int gap) {
        return gap == 0
                && !stations.isEmpty()
                && cells.numbers(line + 1) > 0
                && !totals.isTotal(line + 1)
                && view.merged(line, namePosition) == null;
    }

    private void add(int line) {
        stations.add(line);
        fewestValues = Math.min(fewestValues, cells.numbers(line));
        CellValue speed = cells.speed(line);
        speedSum += speed == null ? 0 : speed.number();
    }

    private boolean isSecondHeader(int line) {
        List<Label> labels = cells.filled(line).stream()
                .map(view.grid()::columnLabel)
                .filter(Objects::nonNull)
                .toList();
        return labels.size() >= 2
                && cells.numbers(line) == 0
                && labels.stream()
                        .anyMatch(label -> label.field().isSpeed()
                                && (label.isSure()
                                        || label.text().equals(columns.speed().text())));
    }

    /** A station may be called "M" or "Seed", so a label must stand apart, or be too long for chance, or be the only total. */
    private boolean isSetting(int line, int gap) {
        for (CellValue cell : cells.name(line).isEmpty()
                ? view.line(line).headMap(columns.used().lastKey(), true).values()
                : cells.filled(line)) {
            Label label = view.grid().settingLabel(cell);
            if (label == null
                    || (couldBeWords(label, line) && gap == 0)
                    || !columns.spans(view.turned().lineOf(cell))) {
                continue;
            }
            boolean couldBeName = label.isTerse()
                    || label.field() == Field.SEED
                    || couldBeWords(label, line)
                    || Spelling.key(label.text()).equals("lambda");
            if (label.isInferred()
                    && couldBeName
                    && fewestValues <= 1
                    && !(label.field() == Field.TOTAL && isOnlyTotal(cell))) {
                continue;
            }
            if (!couldBeName
                    || (cells.numbers(line) <= 1
                            && gap > 0
                            && (fewestValues > 1
                                    || cells.numbers(line + 1) == 0
                                    || view.grid().settingLabel(view.own(line + 1, namePosition)) != null))) {
                return true;
            }
            if (label.field() == Field.TOTAL && cells.numbers(line) <= 1 && !stations.isEmpty() && isOnlyTotal(cell)) {
                messages.warn(
                        cell.address(), cell.shown() + " is read as the total arrival rate, and not as a station.");
                return true;
            }
        }
        return false;
    }

    /** Returns whether a setting's label could as well be the name of a station, as "Inbound" or "Daily run" could. */
    private boolean couldBeWords(Label label, int line) {
        boolean isPhrase = label.text().contains("/")
                || label.text().contains("(")
                || label.text().split(" ", -1).length > 2;
        return !label.isSure()
                && (cells.numbers(line) > 1
                        || !((isPhrase && label.unit() != null) || (label.field() != Field.TOTAL && !label.isGuess())));
    }

    /** Returns whether a label with one number under the stations is some other figure, such as "Scrap 7%". */
    private boolean isUnknownSetting(int line, int gap) {
        if (gap > 0
                && stations.size() > 1
                && cells.values(line).isEmpty()
                && view.own(line, namePosition + 1) != null
                && !observed.contains(Spelling.nameKey(cells.name(line)))) {
            // Its value is under a label that is not used.
            return true;
        }
        if (stations.isEmpty()
                || cells.numbers(line) != 1
                || cells.name(line).isEmpty()
                || observed.contains(Spelling.nameKey(cells.name(line)))) {
            return false;
        }
        LabelWords words = LabelWords.of(cells.name(line));
        boolean isPercent = cells.values(line).stream().anyMatch(ColumnFit::isPercent);
        boolean hasUnit = words.isOdd()
                || words.isPercent()
                || !words.per().isEmpty()
                || (words.span() != null && cells.name(line).contains("("));
        boolean soundsLikeOne = hasUnit
                || words.has(WordRole.OTHER)
                || words.has(WordRole.NEED)
                || cells.name(line).endsWith(":");
        if (gap == 0) {
            return isPercent ? soundsLikeOne || fewestValues > 1 : hasUnit && fewestValues > 1;
        }
        boolean hasGaps = stations.get(stations.size() - 1) - stations.get(0) >= stations.size();
        return isPercent
                || soundsLikeOne
                || (fewestValues > 1 && cells.speed(line) == null)
                || (stations.size() > 1 && !hasGaps && !continuesTheStations(line));
    }

    /** Returns whether a line's name is like a station's, or a whole station follows it. */
    private boolean continuesTheStations(int line) {
        List<String> words = Spelling.allWords(Spelling.fold(cells.name(line)));
        return (cells.name(line).length() <= 2 && cells.name(stations.get(0)).length() <= 2)
                || (fewestValues > 1 && cells.numbers(line + 1) >= fewestValues)
                || stations.stream()
                        .limit(MAX_COMPARED)
                        .anyMatch(station -> Spelling.allWords(Spelling.fold(cells.name(station))).stream()
                                .anyMatch(word -> !words.isEmpty() && word.equals(words.get(0))));
    }

    private boolean hasTheSpeedOfAStation(int line) {
        CellValue speed = cells.speed(line);
        double mean = speedSum / stations.size();
        return speed != null
                && !speed.format().isPercent()
                && speed.number() > mean / 5
                && speed.number() < mean * 5
                && !WordRole.OTHER.isIn(cells.name(line));
    }

    private boolean isOnlyTotal(CellValue cell) {
        return view.grid()
                .all()
                .filter(other -> !other.equals(cell))
                .map(view.grid()::settingLabel)
                .noneMatch(label -> label != null && label.field() == Field.TOTAL && !label.isGuess());
    }

    private boolean isUnnamedTotal(int line, boolean isLast) {
        CellValue speed = cells.speed(line);
        boolean sums = speed != null
                && stations.size() > 1
                && speedSum > 0
                && Math.abs(speed.number() - speedSum) <= 1e-9 * speedSum;
        if (speed != null
                && sums
                && namePosition >= 0
                && cells.name(line).isEmpty()
                && (isLast || cells.values(line + 1).isEmpty())) {
            messages.warn(
                    speed.address(),
                    "This " + view.lineWord()
                            + " has no name and is the sum of the others, so it is read as their total.");
            return true;
        }
        boolean soundsLikeAll =
                sums && SOUNDS_LIKE_ALL.matcher(cells.name(line)).matches();
        if (speed != null
                && sums
                && !cells.name(line).matches("(?i).*total.*")
                && (soundsLikeAll || totals.isSetOff(line, stations.get(stations.size() - 1)))) {
            messages.warn(
                    speed.address(),
                    quote(cells.name(line)) + " is the sum of the stations before it, so it is read as their total.");
            return true;
        }
        if (speed != null
                && sums
                && isLast
                && stations.size() > 2
                && !MENTIONS_TOTAL.matcher(cells.name(line)).find()) {
            messages.warn(
                    speed.address(),
                    quote(cells.name(line))
                            + " is the sum of the others, but is read as a station. If it is their total, call it \"Total\".");
        }
        return MENTIONS_TOTAL.matcher(cells.name(line)).find()
                && (sums
                        || speed == null
                        || sumsTheServers(line)
                        || Spelling.fold(cells.name(line)).matches("sub-? ?total\\b.*|.* subtotal"));
    }

    private boolean sumsTheServers(int line) {
        int position = columns.position(Field.SERVERS);
        CellValue own = view.own(line, position);
        return own != null
                && stations.size() > 1
                && own.number() > 0
                && own.number()
                        == stations.stream()
                                .map(station -> view.own(station, position))
                                .filter(Objects::nonNull)
                                .mapToDouble(CellValue::number)
                                .sum();
    }
}
