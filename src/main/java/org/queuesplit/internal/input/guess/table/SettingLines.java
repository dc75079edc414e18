package org.queuesplit.internal.input.guess.table;

import java.util.List;
import java.util.Set;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.wording.Warning;

/** Recognizes the settings and other figures that stand under a table's stations. */
final class SettingLines {
    private static final int MAX_COMPARED = 50;

    private final TableColumns columns;
    private final GridView view;
    private final LineCells cells;
    private final int namePosition;
    private final List<Integer> stations;
    private final Messages messages;
    private final Set<String> observed;

    /** Takes the stations found so far, as a list that grows. */
    SettingLines(
            TableColumns columns, LineCells cells, List<Integer> stations, Set<String> observed, Messages messages) {
        this.columns = columns;
        this.cells = cells;
        this.stations = stations;
        this.messages = messages;
        view = columns.view();
        namePosition = columns.position(Field.NAME);
        this.observed = observed;
    }

    /** A station may be called "M" or "Seed", so a label must stand apart, or be too long for chance, or be the only total. */
    boolean isSetting(int line, int gap, int fewestValues) {
        if (isAMailAddress(line)) {
            return true;
        }
        for (CellValue cell : cells.name(line).isEmpty()
                ? view.line(line).headMap(columns.used().lastKey(), true).values()
                : cells.filled(line)) {
            Label label = view.grid().settingLabel(cell);

            if (label == null || (couldBeWords(label, line) && gap == 0) || !columns.spans(view.positionOf(cell))) {
                continue;
            }

            boolean couldBeName = label.isTerse()
                    || label.field() == Field.SEED
                    || (label.field().isSettingOrColumn() && label.text().matches("\\p{L}+"))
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
                messages.add(Warning.TOTAL_AMONG_STATIONS, cell.address(), cell.shown());
                return true;
            }
        }
        return false;
    }

    /** "Email" with a number is a station, and with an address a setting. */
    private boolean isAMailAddress(int line) {
        return Spelling.fold(cells.name(line)).contains("mail")
                && cells.numbers(line) == 0
                && cells.values(line).stream().anyMatch(cell -> cell.words().contains("@"));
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
    boolean isUnknownSetting(int line, int gap, int fewestValues) {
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
        boolean isPercent = cells.values(line).stream().anyMatch(CellKinds::isPercent);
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
                || (stations.size() > 1 && !hasGaps && !continuesTheStations(line, fewestValues));
    }

    /** Returns whether a line's name is like a station's, or a whole station follows it. */
    private boolean continuesTheStations(int line, int fewestValues) {
        return (fewestValues > 1 && cells.numbers(line + 1) >= fewestValues)
                || stations.stream().limit(MAX_COMPARED).anyMatch(station -> cells.isNamedLike(line, station));
    }

    boolean hasTheSpeedOfAStation(int line) {
        CellValue speed = cells.speed(line);
        double mean = cells.sum(stations, columns.speedPosition()) / stations.size();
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
}
