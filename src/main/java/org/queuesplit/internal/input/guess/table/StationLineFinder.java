package org.queuesplit.internal.input.guess.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Tells a table's stations from the totals, headings, footnotes and settings among and below them. */
final class StationLineFinder {
    private static final Pattern ASIDE = Pattern.compile("(?i)(units?|notes?|comments?|remarks?):?");

    private final TableColumns columns;
    private final GridView view;
    private final Set<String> observed;
    private final Messages messages;
    private final LineCells cells;
    private final TotalLines totals;
    private final TypedTotals typedTotals;
    private final SettingLines settings;
    private final int namePosition;
    private final List<Integer> stations = new ArrayList<>();
    private final List<Integer> summaries = new ArrayList<>();
    private int totalLine = -1;

    private int fewestValues = Integer.MAX_VALUE;

    /** Takes the names of the stations that need no rate, since their service times were logged. */
    StationLineFinder(TableColumns columns, Set<String> observed, Messages messages) {
        this.columns = columns;
        this.observed = observed;
        this.messages = messages;
        view = columns.view();
        namePosition = columns.position(Field.NAME);
        cells = new LineCells(columns);
        totals = new TotalLines(columns, cells);
        typedTotals = new TypedTotals(columns, cells, totals, messages);
        settings = new SettingLines(columns, cells, stations, observed, messages);
        walk();
    }

    StationTable table() {
        return new StationTable(columns, stations, totalLine(), summaries);
    }

    /** Returns the planner's total line after the last station, or -1. */
    private int totalLine() {
        return stations.isEmpty() || totalLine > stations.get(stations.size() - 1) ? totalLine : -1;
    }

    private void walk() {
        List<Integer> lines = view.lines().tailMap(columns.firstLine(), true).keySet().stream()
                .filter(line -> !cells.filled(line).isEmpty())
                .toList();
        Set<Integer> totalLines = lines.stream().filter(totals::isTotal).collect(Collectors.toSet());
        int lastTotal = totalLines.stream().reduce(-1, Math::max);
        int previous = columns.firstLine() - 1;
        boolean ended = false;
        for (int line : lines) {
            int gap = line - previous - 1;
            previous = line;
            if (isPinned(line, Pin.Kind.STATION_ROW)) {
                add(line);
                ended = false;
                continue;
            }
            if (isPinned(line, Pin.Kind.NOT_USED)) {
                typedTotals.addStation(line);
                continue;
            }
            if (!totalLines.contains(line)
                    && holdsAPinnedSetting(line)
                    && (gap > 0 || ended || cells.numbers(line + 1) == 0 || holdsAPinnedSetting(line + 1))) {
                ended = !stations.isEmpty();
                continue;
            }
            if (totals.leadsItsStations(line)) {
                summaries.add(line);
                continue;
            }
            if (cells.numbers(line) == 0 && ASIDE.matcher(cells.name(line)).matches()) {
                continue;
            }
            if (isSecondHeader(line)) {
                messages.add(
                        Problem.SECOND_HEADER, view.place(line, columns.used().firstKey()));
                return;
            } else if (settings.isSetting(line, gap, fewestValues)) {
                ended = !stations.isEmpty();
            } else if (!totalLines.contains(line) && settings.isUnknownSetting(line, gap, fewestValues)) {
                if (!ended && settings.hasTheSpeedOfAStation(line)) {
                    messages.add(
                            Warning.ROW_APART_LEFT_OUT,
                            cells.filled(line).get(0).address(),
                            quote(cells.name(line)));
                }
                ended = true;

            } else if (!columns.isExact() && totals.sumsTheNext(line)) {
                summaries.add(line);
                messages.add(
                        Warning.SUM_OF_NEXT_STATIONS, cells.filled(line).get(0).address(), quote(cells.name(line)));
            } else if (totalLines.contains(line) || typedTotals.isTotal(line, line == lines.get(lines.size() - 1))) {
                summaries.add(line);
                typedTotals.endGroup();
                if (totals.averagesUnderItsOwnName(line)) {
                    messages.add(Warning.AVERAGE_ROW, cells.filled(line).get(0).address(), quote(cells.name(line)));
                }
                totalLine = totalLine() < 0 && !totals.isStatistic(line) ? line : totalLine;
                ended = line >= lastTotal
                        && (totalLines.contains(line)
                                || cells.numbers(line + 1) == 0
                                || cells.name(line).isEmpty()
                                || stations.isEmpty()
                                || !cells.isNamedLike(line, stations.get(stations.size() - 1)));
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
                if (totals.sumsTheNext(line)) {
                    messages.add(
                            Warning.SUM_READ_AS_STATION,
                            cells.filled(line).get(0).address(),
                            quote(cells.name(line)),
                            "sum");
                }
                ended = !consider(line, gap);
            }
        }
    }

    /** A correction is about a whole line if it is on its speed, on its name or on a code before that. */
    private boolean isPinned(int line, Pin.Kind kind) {
        return !view.grid().pins().isEmpty()
                && view.line(line).keySet().stream()
                        .anyMatch(position -> view.isPinned(line, position, kind)
                                && columns.spans(position)
                                && (position <= namePosition
                                        || position == columns.speedPosition()
                                        || kind == Pin.Kind.STATION_ROW));
    }

    private boolean holdsAPinnedSetting(int line) {
        return !view.grid().pins().isEmpty()
                && view.line(line).keySet().stream()
                        .anyMatch(position -> view.isPinned(line, position, Pin.Kind.VALUE) && columns.spans(position));
    }

    /** Returns false if the line starts something other than stations. */
    private boolean consider(int line, int gap) {
        CellValue speed = cells.speed(line);
        boolean apart = gap > 0 && !stations.isEmpty();
        if (apart && cells.numbers(line) == 0 && speed != null && !speed.isBroken()) {
            if (!CellKinds.isProse(cells.name(line).isEmpty() ? speed.words() : cells.name(line))) {
                messages.add(Note.ROW_WITHOUT_NUMBERS, speed.address(), view.lineWord());
            }
            return false;
        }
        if (speed == null && namePosition >= 0 && cells.name(line).isEmpty()) {
            messages.add(
                    Warning.ROW_WITHOUT_NAME_OR_SPEED, cells.values(line).get(0).address(), view.lineWord());
            return true;
        }
        if (line == columns.firstLine()
                && namePosition >= 0
                && cells.name(line).isEmpty()
                && cells.values(line).stream()
                        .allMatch(cell -> cell.type() == CellValue.Type.TEXT && !cell.looksNumeric())) {
            messages.add(Warning.ROW_OF_UNKNOWN_UNITS, cells.values(line).get(0).address(), view.lineWord());
            return true;
        }
        if (apart && cells.numbers(line) < fewestValues && LabelParser.SETTINGS.near(cells.name(line)) != null) {
            return false;
        }
        if (apart
                && (gap > 2 || cells.numbers(line) < Math.max(namePosition < 0 ? 1 : 2, fewestValues))
                && !observed.contains(Spelling.nameKey(cells.name(line)))) {
            messages.add(
                    Warning.ROW_APART_COUNTS,
                    cells.filled(line).get(0).address(),
                    quote(cells.name(line).isEmpty() ? cells.filled(line).get(0).shown() : cells.name(line)));
        } else if (cells.isPastTheExcelTable(line)) {
            messages.add(Warning.OUTSIDE_EXCEL_TABLE, cells.filled(line).get(0).address());
        } else {
            typedTotals.checkName(line);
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
            messages.add(Warning.ROW_AFTER_END_COUNTS, speed.address(), view.lineWord());
            add(line);
        } else if (!speed.isFormula() && summaries.contains(view.lines().lowerKey(line))) {
            messages.add(Warning.ROW_AFTER_END_LEFT_OUT, speed.address(), view.lineWord());
        }
    }

    private void nameOnly(int line, int gap, boolean ended) {
        CellValue name = cells.filled(line).get(0);

        boolean looksLikeANote = CellKinds.isProse(name.words())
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
                || CellKinds.isProse(name.words())) {
            messages.add(Note.HEADING_ROW, name.address(), name.shown());
        } else if (gap == 0) {
            add(line);
        } else if (name.type() == CellValue.Type.TEXT && name.text().split(" ", -1).length < 3) {
            messages.add(Note.NAME_APART, name.address(), name.shown());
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
        typedTotals.addStation(line);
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
}
