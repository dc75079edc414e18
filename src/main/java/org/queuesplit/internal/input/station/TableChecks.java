package org.queuesplit.internal.input.station;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** Looks over a whole table for what is legal but probably not meant. */
public final class TableChecks {
    private TableChecks() {}

    public static void hidden(StationTable table, Messages messages) {
        GridView view = table.view();
        if (view.grid().sheet().isHidden()) {
            messages.add(Warning.HIDDEN_SHEET, table.columns().header().place());
        }
        int first = table.columns().used().firstKey();
        List<Integer> hidden = table.lines().stream().filter(view::isHidden).toList();
        if (!hidden.isEmpty()) {
            messages.add(
                    Warning.HIDDEN_STATION,
                    view.place(hidden.get(0), first),
                    hidden.size() == 1
                            ? "This " + view.lineWord() + " is hidden, but its station counts."
                            : EnglishText.count(hidden.size(), view.lineWord())
                                    + " from here on are hidden, but their stations count.");
        }

        table.lines().stream()
                .map(line -> view.own(line, first))
                .filter(Objects::nonNull)
                .filter(cell -> cell.style().isStruck())
                .forEach(cell -> messages.add(Warning.STRUCK_STATION, cell.address()));
    }

    /** In a text file, a number such as 1,200 or 0,5 falls into two fields unless it is quoted. */
    public static void splitNumbers(StationTable table, List<FoundSetting> settings, Messages messages) {
        GridView view = table.view();
        for (int line : view.across() ? List.<Integer>of() : table.lines()) {
            int last = view.line(table.columns().header().line()).isEmpty()
                    ? table.columns().used().lastKey()
                    : view.line(table.columns().header().line()).lastKey();
            CellValue extra = view.own(line, last + 1);
            if (extra != null && view.own(line, last) != null && view.grid().settingLabel(extra) == null) {
                messages.add(Problem.EXTRA_FIELD, extra.address());
            }
        }
        for (FoundSetting found : settings) {
            CellValue value = found.value();
            CellValue next =
                    value == null ? null : new GridView(view.grid(), false).own(value.row(), value.column() + 1);
            if (found.label().certainty() != Certainty.GUESSED
                    && value != null
                    && next != null
                    && value.row() == found.labelCell().row()
                    && value.type() == CellValue.Type.NUMBER
                    && next.looksNumeric()
                    && !table.holds(next)) {
                messages.add(
                        Problem.NUMBER_SPLIT_BY_COMMA,
                        value.address(),
                        found.label().field().noun(),
                        value.shown(),
                        next.shown());
            }
        }
    }

    public static void repeatedNames(StationTable table, List<Station> stations, Messages messages) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < stations.size(); i++) {
            if (!seen.add(Spelling.nameKey(stations.get(i).name()))) {
                messages.add(
                        Warning.NAME_REPEATED,
                        table.view()
                                .place(
                                        table.lines().get(i),
                                        Math.max(0, table.columns().position(Field.NAME))),
                        quote(stations.get(i).name()));
            }
        }
    }

    /** A load balancer's weights rise with speed. Ours are costs of waiting, and would send work away from the fast stations. */
    public static void balancerWeights(StationTable table, List<Station> stations, Messages messages) {
        double[] weights = stations.stream().mapToDouble(Station::weight).toArray();
        if (Arrays.stream(weights).distinct().count() > 1
                && Stream.<ToDoubleFunction<Station>>of(Station::capacity, Station::serviceRate)
                        .anyMatch(speed -> new SpearmansCorrelation()
                                        .correlation(
                                                stations.stream()
                                                        .mapToDouble(speed)
                                                        .toArray(),
                                                weights)
                                >= 0.8)) {
            messages.add(
                    Warning.BALANCER_WEIGHTS,
                    table.columns().place(table.columns().position(Field.WEIGHT)));
        }
    }

    public static void mixedUnits(List<StationDraft> drafts, FieldReader reader) {
        for (Field field : Arrays.stream(Field.values())
                .filter(field -> field.kind().hasUnit())
                .toList()) {
            reader.reportMixedUnits(
                    field,
                    drafts.stream()
                            .map(draft -> draft.values().get(field))
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    /** A wait of "20" that was meant in seconds would turn its limit off. Few mean it in the unit of their total, either. */
    public static void bareWaits(
            List<StationDraft> drafts,
            Optional<FieldReader.Value> target,
            FieldReader reader,
            boolean isUnitOfTotal,
            Messages messages) {
        double longestService = drafts.stream()
                .mapToDouble(draft -> 1 / draft.station().serviceRate())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        Function<Field, Stream<FieldReader.Value>> given =
                field -> drafts.stream().map(draft -> draft.values().get(field)).filter(Objects::nonNull);

        Stream.of(target.stream(), given.apply(Field.MAX_WAIT), given.apply(Field.PATIENCE))
                .forEach(values -> values.filter(value ->
                                value.unit() == null && value.number() > (isUnitOfTotal ? 0 : 20 * longestService))
                        .findFirst()
                        .ifPresent(value -> messages.add(
                                Warning.WAIT_WITHOUT_UNIT,
                                value.cell().address(),
                                value.cell().shown(),
                                EnglishText.plural(reader.unit()),
                                value.number() > 20 * longestService ? ", far longer than any job takes" : "")));
    }
}
