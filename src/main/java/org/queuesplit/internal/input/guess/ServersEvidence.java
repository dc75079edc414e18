package org.queuesplit.internal.input.guess;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.guess.table.ColumnFit;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.LabelledGrid;

/** Gives points to each column that may say how many work side by side, by its label, by formulas and by notes. Having no such column gets 0. */
record ServersEvidence(StationTable table, List<LabelledGrid> sheets) {
    /** The points of a column that a label beyond doubt or the planner's own formula names. No load outweighs them. */
    static final double CERTAIN = 20;

    /** The points of a word for people or machines, such as Staff or Bays. */
    static final double NAMED = 6;

    /** Returns the points of each column that may be Servers, and of -1 for none. */
    Map<Integer, Double> points() {
        TableColumns columns = table.columns();
        Label chosen = columns.label(Field.SERVERS);
        if (chosen != null && !chosen.isGuess()) {
            return Map.of(columns.position(Field.SERVERS), CERTAIN);
        }
        Map<Integer, Double> points = new TreeMap<>(Map.of(-1, 0.0));
        ColumnFit.possibleHeadCounts(table).forEach(position -> points.put(position, unlabelled(position)));
        columns.possible().forEach((position, label) -> {
            if (label.field() == Field.SERVERS && columns.unused().containsKey(position)) {
                points.put(position, labelled(position, label));
            }
        });
        if (chosen != null) {
            int position = columns.position(Field.SERVERS);
            points.put(position, labelled(position, columns.possible().getOrDefault(position, chosen)));
        }
        points.keySet().removeIf(position -> position >= 0 && isABatch(position));
        points.replaceAll((position, own) -> position < 0
                ? 0
                : isInAFormula(position, own > -3 || isPlural(position))
                        ? CERTAIN
                        : isNamedInANote(position) ? NAMED + 4 : own);
        return points;
    }

    private double labelled(int position, Label label) {
        String title = title(position);
        Label speed = table.columns().speed();
        Label names = table.columns().label(Field.NAME);
        if (WordRole.PARALLEL.isIn(title) || (label.certainty() == Certainty.VAGUE && speed.isSure())) {
            return NAMED + 3;
        }
        // A guess must not close a station.
        if ((WordRole.PART.isIn(title) && !WordRole.COUNT.isIn(title))
                || (label.certainty() == Certainty.GUESSED
                        && table.cells(position).stream()
                                .anyMatch(cell -> cell.type() == CellValue.Type.NUMBER && cell.number() == 0))) {
            return -2.5;
        }
        if (!WordRole.SERVER.isIn(title)) {
            return 1;
        }
        // A count of what the rows are named after, such as "Bays" beside "Bay type", is no crew.
        if (names != null
                && LabelWords.of(title).head().size() == 1
                && LabelWords.of(names.text()).namesOneOf(LabelWords.of(title).head())) {
            return CERTAIN;
        }
        // The people beside a machine are often its crew.
        return names != null
                        && WordRole.EQUIPMENT.isIn(names.text())
                        && !LabelWords.of(speed.text()).isWhole()
                ? -0.5
                : NAMED;
    }

    private double unlabelled(int position) {
        Label speed = table.columns().speed();
        LabelWords words = LabelWords.of(speed.text());
        if (words.has(WordRole.WHOLE) && title(position).matches("(?i)\\p{L}+(ers|ors|ists|ians|eurs|dores)")) {
            // The rate of a whole salon is shared by its groomers.
            return 0.5;
        }
        return isPlural(position)
                        || (speed.field() == Field.SERVICE_RATE && !words.per().isEmpty())
                ? -3
                : position < table.columns().speedPosition() ? -6.5 : -CERTAIN;
    }

    /** Beside "Loaves per tray", the trays are the size of one load. */
    private boolean isABatch(int position) {
        return feeds(position, table.columns().speedPosition())
                && !WordRole.SERVER.isIn(title(position))
                && table.columns().unused().values().stream()
                        .map(other -> LabelWords.of(other.words()))
                        .anyMatch(other -> other.perTime() == null
                                && other.span() == null
                                && LabelWords.of(title(position)).namesOneOf(other.per()));
    }

    /** A planner who works out "Staff × Rate", or a rate from the staff, has said which column counts. */
    private boolean isInAFormula(int position, boolean mayCountServers) {
        int speed = table.columns().speedPosition();
        boolean isRate = table.columns().speed().field() == Field.SERVICE_RATE;
        return (isRate && mayCountServers && feeds(position, speed) && !WordRole.PART.isIn(title(position)))
                || table.columns().unused().keySet().stream().anyMatch(formula -> {
                    LabelWords words = LabelWords.of(title(formula));
                    return words.perTime() != null
                            && !words.isOdd()
                            && !WordRole.OTHER.isIn(title(formula))
                            && feeds(position, formula)
                            && feeds(speed, formula)
                            && first(formula) > first(speed) * (isRate ? 0.999 : 0);
                });
    }

    /** "One trailer per door at a time" makes the doors the servers. */
    private boolean isNamedInANote(int position) {
        List<String> nouns = LabelWords.of(title(position)).head().stream()
                .filter(word -> !WordRole.OPENING.includes(word) && !WordRole.COUNT.includes(word))
                .toList();
        return sheets.stream()
                .flatMap(LabelledGrid::all)
                .filter(cell -> cell.text().length() > 15 && !table.surrounds(cell))
                .flatMap(cell -> Arrays.stream(Spelling.fold(cell.text()).split("[.;] ", -1)))
                .anyMatch(sentence -> Vocabulary.words("atOnce").stream().anyMatch(sentence::contains)
                        && Spelling.shareANoun(Spelling.allWords(sentence), nouns));
    }

    /** Returns the points of each answer to whose rate the speed is, where a column has teams of servers. */
    Map<SpeedBasis, Double> basis(int servers) {
        Label speed = table.columns().speed();
        Label names = table.columns().label(Field.NAME);
        LabelWords words = LabelWords.of(speed.text());
        LabelWords staff = LabelWords.of(title(servers));
        boolean isPerStation = !staff.namesOneOf(words.per())
                && (words.per().stream().anyMatch(WordRole.WHOLE::includes)
                        || (names != null && LabelWords.of(names.text()).namesOneOf(words.per())));
        boolean namesAServer = words.namesOneOf(staff.head()) || words.has(WordRole.EACH);
        boolean isEach = speed.certainty() == Certainty.EXACT
                ? !words.has(WordRole.WHOLE) && words.per().stream().noneMatch(WordRole.WHOLE::includes)
                : !isPerStation && (!words.per().isEmpty() || (namesAServer && !words.has(WordRole.WHOLE)));
        if (isEach) {
            return Map.of(SpeedBasis.EACH, 0.0);
        }
        if (isPerStation || words.isWhole() || isMultipliedBy(servers)) {
            return Map.of(SpeedBasis.WHOLE, 0.0);
        }
        return speed.isInferred()
                ? Map.of(SpeedBasis.WHOLE, 0.0, SpeedBasis.EACH, -2.3)
                : Map.of(SpeedBasis.EACH, 0.0, SpeedBasis.WHOLE, -2.0);
    }

    private boolean isMultipliedBy(int servers) {
        int speed = table.columns().speedPosition();
        CellAddress count = table.view().place(table.lines().get(0), servers);
        return feeds(servers, speed)
                && !table.view()
                        .grid()
                        .file()
                        .formula(requireNonNull(table.view().at(table.lines().get(0), speed)))
                        .replace("$", "")
                        .matches("(?s).*/\\(?" + CellRange.cell(count.row(), count.column()) + "\\b.*");
    }

    boolean feeds(int source, int formula) {
        int line = table.lines().get(0);
        return FormulaSources.feeds(
                table.view().grid(), table.view().at(line, source), table.view().at(line, formula));
    }

    private double first(int position) {
        CellValue cell = table.view().at(table.lines().get(0), position);
        return cell == null ? 0 : cell.number();
    }

    private boolean isPlural(int position) {
        List<String> words = LabelWords.of(title(position)).head();
        return words.size() <= 2 && words.stream().anyMatch(word -> word.matches(".+[^s]s|.{2,}(e[nr]?|x)"));
    }

    private String title(int position) {
        return table.columns().title(position);
    }
}
