package org.queuesplit.internal.input.correction;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.wording.Problem;

/** Lays a planner's corrections over the sheets. The workbook itself is never changed. */
public final class CorrectedSheets {
    private final List<LabelledGrid> plain;
    private final Map<CellAddress, Pin> pins = new LinkedHashMap<>();
    private final List<Correction> kept = new ArrayList<>();
    private final List<FoundSetting> settings = new ArrayList<>();
    private final Messages messages = new Messages();
    private final Corrections corrections;

    public CorrectedSheets(Spreadsheet file, Corrections given) {
        plain = file.grids().stream()
                .map(sheet -> new LabelledGrid(sheet, file, Map.of()))
                .toList();
        Map<Object, Correction> latest = new LinkedHashMap<>();
        CorrectionPlaces places = new CorrectionPlaces(plain, messages);
        for (Correction correction : given.cells()) {
            places.follow(correction).ifPresent(now -> latest.put(now.cell(), now));
        }
        latest.values().stream()
                .filter(correction -> !correction.means(Corrections.AS_GUESSED))
                .forEach(correction -> kept.add(places.check(correction)
                        .flatMap(place -> pin(place, correction))
                        .orElse(correction)));
        Map<String, Corrections.Setting> values = new LinkedHashMap<>();
        given.settings()
                .forEach(setting -> values.put(
                        Optional.ofNullable(Meanings.setting(setting.label()))
                                .map(label -> label.field().name())
                                .orElse(setting.label()),
                        setting));
        corrections = new Corrections(
                kept,
                values.values().stream()
                        .filter(setting -> !setting.value().isEmpty())
                        .toList(),
                given.sheet());
        IntStream.range(0, corrections.settings().size()).forEach(this::set);
    }

    /** Returns the correction with the label that its cell has now, or nothing if it cannot be applied. */
    private Optional<Correction> pin(CellAddress place, Correction correction) {
        LabelledGrid grid = plain.stream()
                .filter(each -> each.name().equals(place.sheet()))
                .findFirst()
                .orElseThrow();
        CellValue cell = grid.at(place);
        String meaning = correction.meaning();
        Pin.Kind kind = correction.means(Corrections.NOT_USED)
                ? Pin.Kind.NOT_USED
                : correction.means(Corrections.STATION_ROW)
                        ? Pin.Kind.STATION_ROW
                        : Meanings.ofValue(meaning)
                                        .filter(label -> isValue(grid, place, label))
                                        .isPresent()
                                ? Pin.Kind.VALUE
                                : Pin.Kind.LABEL;
        if (kind == Pin.Kind.LABEL && !isALabel(meaning)) {
            messages.add(unknown(place, meaning, LabelParser.COLUMNS, LabelParser.SETTINGS));
            return Optional.empty();
        }
        if (cell == null && (kind != Pin.Kind.LABEL || figuresAfter(grid, place, any -> true) == 0)) {
            messages.add(Problem.CORRECTED_CELL_EMPTY, place, quote(meaning));
            return Optional.empty();
        }
        PlannerLabels labels = new PlannerLabels(grid);
        String label = kind == Pin.Kind.NOT_USED && cell != null && !cell.looksNumeric()
                ? labels.ofRow(place)
                : labels.of(place, kind == Pin.Kind.VALUE || kind == Pin.Kind.NOT_USED);
        pins.put(place, new Pin(kind, meaning, label));
        return Optional.of(new Correction(correction.cell(), meaning, label));
    }

    /** A text may be a setting's value too, as "about 100" is. One that numbers follow is a label. */
    private static boolean isValue(LabelledGrid grid, CellAddress place, Label label) {
        CellValue cell = grid.at(place);
        if (cell == null || CellKinds.fits(label, cell)) {
            return cell != null;
        }
        CellValue left = new GridView(grid, false).own(place.row(), place.column() - 1);
        CellValue right = new GridView(grid, false).own(place.row(), place.column() + 1);
        return label.field().isSetting()
                && left != null
                && !left.looksNumeric()
                && (right == null || !CellKinds.fits(label, right))
                && figuresAfter(grid, place, CellValue::looksNumeric)
                        < (cell.text().matches(".*\\d.*") && !cell.text().contains("(") ? Integer.MAX_VALUE : 1);
    }

    /** Counts the cells that pass a test among the two below a cell and the two to its right. */
    private static long figuresAfter(LabelledGrid grid, CellAddress place, Predicate<CellValue> test) {
        return Stream.of(
                        new CellRange(place.row() + 1, place.row() + 2, place.column(), place.column()),
                        new CellRange(place.row(), place.row(), place.column() + 1, place.column() + 2))
                .flatMap(grid::within)
                .filter(test)
                .count();
    }

    /** The name of a station or a job type is the label of its column in another table. */
    private boolean isALabel(String meaning) {
        String name = Meanings.withoutUnit(meaning);
        return Meanings.column(meaning) != null
                || Meanings.setting(meaning) != null
                || Stream.concat(Meanings.OF_OTHER_TABLES.stream(), Meanings.OF_LOGS.stream())
                        .anyMatch(name::equalsIgnoreCase)
                || (LabelParser.COLUMNS.parseSure(name) == null
                        && LabelParser.SETTINGS.parseSure(name) == null
                        && plain.stream()
                                .flatMap(LabelledGrid::all)
                                .anyMatch(cell -> !name.isEmpty()
                                        && (cell.words().equalsIgnoreCase(name)
                                                || cell.words().equalsIgnoreCase(meaning))));
    }

    private static Message unknown(CellAddress place, String meaning, LabelParser... parsers) {
        String name = Meanings.withoutUnit(meaning);
        Optional<Field> near = Stream.of(parsers)
                .flatMap(parser -> Optional.ofNullable(parser.parse(name))
                        .map(Label::field)
                        .or(() -> Optional.ofNullable(parser.near(name)))
                        .stream())
                .findFirst();
        return near.map(field -> field.noun().equalsIgnoreCase(name)
                        ? Message.of(Problem.UNKNOWN_UNIT_IN_CORRECTION, place, quote(meaning))
                        : Message.of(
                                        Problem.UNKNOWN_MEANING,
                                        place,
                                        quote(meaning),
                                        "Did you mean " + quote(field.noun()) + "?")
                                .suggesting(place, field.noun()))
                .orElse(Message.of(
                        Problem.UNKNOWN_MEANING,
                        place,
                        quote(meaning),
                        "Use one such as \"Service time (min)\", \"Servers\", \"Hours per day\" or \"Not used\"."));
    }

    private void set(int index) {
        Corrections.Setting setting = corrections.settings().get(index);
        CellAddress place =
                new CellAddress(corrections.sheet(), Corrections.FIRST_ROW + index, Corrections.VALUE_COLUMN);
        Label label = Meanings.setting(setting.label());
        Label column = Meanings.column(setting.label());
        if (label == null) {
            messages.add(
                    column != null
                            ? Message.of(
                                    Problem.COLUMN_SET_AS_SETTING,
                                    place,
                                    column.field().noun())
                            : unknown(place, setting.label(), LabelParser.SETTINGS));
            return;
        }
        boolean isNumber = setting.value().matches("-?\\d{1,15}(\\.\\d+)?");
        CellValue value = new CellValue(
                place,
                isNumber ? CellValue.Type.NUMBER : CellValue.Type.TEXT,
                isNumber ? Double.parseDouble(setting.value()) : 0,
                isNumber ? "" : setting.value(),
                false,
                CellValue.Style.PLAIN);
        pins.put(place, new Pin(Pin.Kind.VALUE, setting.label(), setting.label()));
        settings.add(FoundSetting.of(label, value, value));
    }

    /** Returns the sheets with the corrections in place. */
    public List<LabelledGrid> grids() {
        return pins.isEmpty() ? plain : plain.stream().map(this::corrected).toList();
    }

    private LabelledGrid corrected(LabelledGrid grid) {
        Map<CellAddress, CellValue> cells = new LinkedHashMap<>();
        grid.sheet().cells().forEach(cell -> cells.put(cell.address(), cell));
        pins.forEach((place, pin) -> {
            if (place.sheet().equals(grid.name())
                    && (pin.kind() == Pin.Kind.LABEL || pin.kind() == Pin.Kind.NOT_USED)) {
                cells.put(
                        place,
                        new CellValue(
                                place,
                                CellValue.Type.TEXT,
                                0,
                                pin.kind() == Pin.Kind.LABEL ? pin.meaning() : "-",
                                false,
                                CellValue.Style.PLAIN));
            }
        });
        return new LabelledGrid(grid.sheet().with(List.copyOf(cells.values())), grid.file(), pins);
    }

    /** Returns the settings that are on no sheet. Each one's cell is the one that it gets on the Reading sheet. */
    public List<FoundSetting> settings() {
        return settings;
    }

    /** Returns the corrections to store: those that hold, and the mistaken ones, which the planner has yet to mend. */
    public Corrections corrections() {
        return corrections;
    }

    /** Returns why some corrections cannot be applied. */
    public Messages messages() {
        return messages;
    }
}
