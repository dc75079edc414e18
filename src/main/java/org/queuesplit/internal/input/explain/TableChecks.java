package org.queuesplit.internal.input.explain;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.UnusedColumns;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.read.ReadPlan;
import org.queuesplit.internal.input.read.StationDraft;
import org.queuesplit.internal.input.reading.PeriodLayout;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/**
 * Looks over a whole table for what is legal but probably not meant.
 *
 * @param values reads in the plan's units, and its messages are dropped
 */
record TableChecks(Reading reading, StationTable table, FieldReader values, Messages messages) {
    void report(ReadPlan read) {
        List<StationDraft> drafts = read.drafts();
        List<Station> stations = drafts.stream().map(StationDraft::station).toList();
        table.columns().used().forEach((position, label) -> column(position, label, drafts));
        UnusedColumns.report(table.columns(), table.lines(), messages);
        new CapacityDoubts(table, table.columns(), reading.settings(), values, messages).report(drafts);
        hidden();
        if (drafts.size() == table.lines().size()) {
            repeatedNames(stations);
            balancerWeights(stations);
            mixedUnits(drafts);
            bareRates(drafts);
            bareWaits(drafts);
        }
        Label speed = table.columns().speed();
        if (!speed.isOfOneJob()
                && !speed.isStationRate()
                && LabelWords.of(speed.text()).per().isEmpty()
                && table.columns().position(Field.SERVERS) < 0
                && read.periods().stream().anyMatch(period -> !period.servers().isEmpty())) {
            messages.add(
                    Warning.RATE_OF_PERIOD_SERVERS,
                    table.columns().place(table.columns().speedPosition()),
                    quote(speed.text()));
        }
    }

    private void column(int position, Label label, List<StationDraft> drafts) {
        CellAddress place = table.columns().place(position);
        Field field = label.field();
        if (label.doubt().isEmpty() && label.isGuess() && field != Field.NAME && !messages.hasWarningAt(place)) {
            messages.add(label.guess(place, mayChangeTheAnswer(label, drafts)));
        }
        label.reportUnread(place, messages);
        UnitOfTime.Written unit = label.unit();
        if (field.kind() != ValueKind.TIME && unit != null && !unit.isRate()) {
            messages.add(Warning.RATE_WITH_UNIT_OF_TIME, place, quote(label.text()), unit.unit());
        }
        if (table.view().turned().isHidden(position) && field != Field.NAME) {
            messages.add(Warning.HIDDEN_COLUMN, place, table.view().turned().lineWord(), quote(label.text()));
        }
        if (field == Field.SERVERS
                && !Spelling.key(label.text()).equals("servers")
                && table.columns().position(Field.CREW_PER_JOB) >= 0) {
            messages.add(Warning.SERVERS_MAY_BE_PEOPLE, place, quote(label.text()));
        }
    }

    /** The speed and the servers have been weighed against their rivals already. A limit beyond every station's capacity limits nothing. */
    private static boolean mayChangeTheAnswer(Label guess, List<StationDraft> drafts) {
        return switch (guess.field()) {
            case SERVICE_RATE, SERVICE_TIME -> WordRole.ASIDE.isIn(guess.text());
            case SERVERS, CURRENT_ARRIVALS, UNIT -> false;
            case MAX_ARRIVALS ->
                drafts.stream().anyMatch(draft -> {
                    FieldReader.Value most = draft.values().get(Field.MAX_ARRIVALS);
                    return most != null
                            && (most.isShare()
                                    || most.number() < 0.999 * draft.station().effectiveCapacity());
                });
            default -> true;
        };
    }

    private void hidden() {
        GridView view = table.view();
        if (view.grid().sheet().isHidden()) {
            messages.add(Warning.HIDDEN_SHEET, table.columns().place());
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

    private void repeatedNames(List<Station> stations) {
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
    private void balancerWeights(List<Station> stations) {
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

    private void mixedUnits(List<StationDraft> drafts) {
        for (Field field : Arrays.stream(Field.values())
                .filter(field -> field.kind().hasUnit())
                .toList()) {
            values.trial(values.units(), messages)
                    .reportMixedUnits(
                            field,
                            drafts.stream()
                                    .map(draft -> draft.values().get(field))
                                    .filter(Objects::nonNull)
                                    .toList());
        }
    }

    /** A wait of "20" that was meant in seconds would turn its limit off. Few mean it in the unit of their total, either. */
    private void bareWaits(List<StationDraft> drafts) {
        double longestService = drafts.stream()
                .mapToDouble(draft -> 1 / draft.station().serviceRate())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        Function<Field, Stream<FieldReader.Value>> given =
                field -> drafts.stream().map(draft -> draft.values().get(field)).filter(Objects::nonNull);

        Stream.of(
                        reading
                                .settings()
                                .first(Field.TARGET_WAIT)
                                .map(found -> values.read(found.value(), found.label()))
                                .stream(),
                        given.apply(Field.MAX_WAIT),
                        given.apply(Field.PATIENCE))
                .forEach(waits -> waits.filter(value -> value.unit() == null
                                && value.number() > (reading.isUnitAdopted() ? 0 : 20 * longestService))
                        .findFirst()
                        .ifPresent(value -> messages.add(
                                Warning.WAIT_WITHOUT_UNIT,
                                value.cell().address(),
                                value.cell().shown(),
                                EnglishText.plural(values.unit()),
                                value.number() > 20 * longestService ? ", far longer than any job takes" : "")));
    }

    /** Warns of limits and period totals that follow the total's unit, where the speeds beside them are per another. */
    private void bareRates(List<StationDraft> drafts) {
        PlanUnits units = reading.units();
        Optional<TwoColumnTable> periods =
                reading.periods().filter(found -> found.lengths().isEmpty()).map(PeriodLayout::table);
        boolean differs = drafts.stream()
                .limit(1)
                .map(draft -> draft.values().get(Field.SERVICE_RATE))
                .anyMatch(rate ->
                        rate != null && rate.unit() != null && !rate.unit().equals(units.unit()));
        if (!reading.isUnitAdopted() || !differs) {
            return;
        }
        FieldReader trial = values.trial(units);
        Map<Field, Stream<FieldReader.Value>> rates = new EnumMap<>(Field.class);
        Stream.of(Field.MIN_ARRIVALS, Field.MAX_ARRIVALS)
                .forEach(field -> rates.put(
                        field, drafts.stream().map(draft -> draft.values().get(field))));
        periods.ifPresent(sheet ->
                rates.put(Field.PERIOD_TOTAL, sheet.values().map(cell -> trial.read(cell, sheet.label()))));
        rates.forEach((field, all) -> all.filter(
                        value -> value != null && value.unit() == null && !value.isShare() && value.number() > 0)
                .findFirst()
                .ifPresent(bare -> messages.add(
                        Warning.LIMIT_WITHOUT_UNIT, bare.cell().address(), field.noun(), values.bareUnit(field))));
    }
}
