package org.queuesplit.internal.input.guess.periods;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** The columns of the Periods sheet that give a station's servers in each period. */
final class PeriodServers {

    private final TwoColumnTable table;
    private final List<String> stations;

    private final Messages messages;

    /** Each column's station, by the column's position. */
    private final Map<Integer, Integer> columns = new TreeMap<>();

    /** Takes the positions that hold something else, and the names of the stations of all plans in the workbook. */
    PeriodServers(
            TwoColumnTable table,
            Set<Integer> taken,
            List<String> stations,
            List<String> allNames,
            FieldReader values,
            Messages messages) {
        this.table = table;
        this.stations = stations;

        this.messages = messages;
        table.view().line(table.header()).forEach((position, saved) -> {
            List<CellValue> cells = table.view().cells(table.lines(), position);
            CellValue title = taken.contains(position)
                            || cells.isEmpty()
                            || table.view().isPinned(table.header(), position, Pin.Kind.NOT_USED)
                    ? null
                    : values.current(saved);
            if (title != null) {
                consider(position, title, cells, allNames);
            }
        });
        if (columns.size() > 1
                && table.lines().size() > 1
                && table.lines().stream().allMatch(this::addsUpToTheTotal)) {
            messages.add(
                    Warning.PERIOD_COLUMNS_ARE_JOBS,
                    table.view()
                            .place(table.header(), columns.keySet().iterator().next()),
                    quote(table.label().text()));
            columns.clear();
        }
    }

    private boolean addsUpToTheTotal(int line) {
        double sum = columns.keySet().stream()
                .map(position -> table.view().at(line, position))
                .filter(Objects::nonNull)
                .mapToDouble(CellValue::number)
                .sum();
        CellValue total = table.value(line);
        return total != null && Math.abs(sum - total.number()) < 0.01;
    }

    private void consider(int position, CellValue title, List<CellValue> cells, List<String> allNames) {
        String text = table.view().grid().file().asName(title);
        List<String> exact = allNames.stream()
                .filter(name -> Spelling.nameKey(name).equals(Spelling.nameKey(text)))
                .toList();
        List<String> names = !exact.isEmpty()
                ? exact
                : allNames.stream().filter(name -> isStaffOf(name, text)).toList();
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        Set<String> keys = names.stream()
                .filter(name -> name.length() == longest)
                .map(Spelling::nameKey)
                .collect(Collectors.toSet());
        List<Integer> own = IntStream.range(0, stations.size())
                .filter(i -> keys.contains(Spelling.nameKey(stations.get(i))))
                .boxed()
                .toList();
        if (own.size() > 1) {
            messages.add(Problem.WHOSE_SERVERS, title.address(), quote(stations.get(own.get(0))));
        } else if (own.size() == 1 && columns.containsValue(own.get(0))) {
            messages.add(
                    Problem.SERVERS_TWICE,
                    title.address(),
                    quote(stations.get(own.get(0))),
                    table.view().turned().lineWord());
        } else if (own.size() == 1) {
            columns.put(position, own.get(0));
        } else if (names.isEmpty() && cells.stream().anyMatch(CellValue::looksNumeric)) {
            reportOther(title, text, cells);
        }
    }

    /** Returns whether a label is a station's name with no more than a word for its servers, as in "Harbour agents". */
    private static boolean isStaffOf(String name, String label) {
        List<String> rest = new ArrayList<>(Spelling.allWords(Spelling.fold(label)));
        List<String> words = Spelling.allWords(Spelling.fold(name));
        int start = words.isEmpty() ? -1 : Collections.indexOfSubList(rest, words);
        if (start < 0) {
            return false;
        }
        rest.subList(start, start + words.size()).clear();
        return !label.contains("%")
                && (rest.isEmpty()
                        || (rest.stream()
                                        .anyMatch(word -> WordRole.SERVER.includes(word)
                                                || word.matches("logged|phones|duty|staffed|rostered"))
                                && rest.stream()
                                        .allMatch(word ->
                                                Vocabulary.words("onDuty").contains(word) || isAboutStaff(word))));
    }

    private static boolean isAboutStaff(String word) {
        return Stream.of(WordRole.SERVER, WordRole.COUNT, WordRole.OPENING).anyMatch(role -> role.includes(word));
    }

    /** Head counts under a label that says nothing else are taken to be meant for a station. */
    private void reportOther(CellValue title, String text, List<CellValue> cells) {
        LabelWords words = LabelWords.of(text);
        Optional<String> near = stations.stream()
                .filter(name -> Spelling.isASlipFor(Spelling.nameKey(text), Spelling.nameKey(name)))
                .findFirst();

        boolean isOnlyStaff = words.head().stream().allMatch(PeriodServers::isAboutStaff)
                && !words.head().isEmpty();
        boolean hasAMeaning = words.span() != null
                || words.perTime() != null
                || words.isPercent()
                || words.isOdd()
                || !words.per().isEmpty()
                || isOnlyStaff
                || Spelling.fold(text).matches("[a-z]{4,}ed")
                || LabelParser.SETTINGS.parse(text) != null
                || LabelParser.COLUMNS.parseSure(text) != null
                || words.head().stream()
                        .anyMatch(word -> (UnitOfTime.isThing(word) && !isAboutStaff(word))
                                || (word.length() > 1
                                        && Stream.of(
                                                        WordRole.OTHER,
                                                        WordRole.DURATION,
                                                        WordRole.SPEED,
                                                        WordRole.NEED,
                                                        WordRole.TOTAL,
                                                        WordRole.CURRENT,
                                                        WordRole.CAPACITY,
                                                        WordRole.UTILIZATION,
                                                        WordRole.NOTE,
                                                        WordRole.SHARE)
                                                .anyMatch(role -> role.includes(word))));
        boolean areCounts = cells.stream()
                .noneMatch(cell -> cell.format().isDate()
                        || cell.format().isClock()
                        || cell.format().isPercent()
                        || cell.words().contains("%"));
        boolean isTyped = cells.stream().anyMatch(cell -> cell.looksNumeric() && !cell.isFormula());
        if (areCounts && (near.isPresent() || (isTyped && !hasAMeaning))) {
            messages.add(
                    Problem.UNKNOWN_STATION_IN_PERIODS,
                    title.address(),
                    quote(text),
                    near.map(name -> "Did you mean " + quote(name) + "? ").orElse(""),
                    table.view().turned().lineWord());
        } else if (isTyped && isOnlyStaff) {
            messages.add(Warning.STAFF_OF_NO_STATION, title.address(), quote(text));
        }
    }

    /** Returns each column's station, by the column's position. */
    Map<Integer, Integer> columns() {
        return columns;
    }
}
