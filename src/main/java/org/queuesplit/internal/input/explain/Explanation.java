package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.WorkbookGuess;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.read.ReadPlan;
import org.queuesplit.internal.input.read.TotalReader;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;

/**
 * Says what was read of a workbook's plans, what was not, and what is in doubt.
 *
 * @param sheets all of the planner's, with the corrections in place
 */
public record Explanation(List<LabelledGrid> sheets, Corrections corrections, FormulaSources sources) {
    private static final int MAX_WITHOUT_PLAN = 60;

    /** Notes all that there is to say about a plan that has been read, and returns the account of its inputs. */
    public WhatWasRead of(WorkbookGuess.Guess guess, ReadPlan read, List<Message> later) {
        Reading reading = guess.reading();
        StationTable table = reading.table();
        Messages messages = guess.messages();
        FieldReader values = reading.values(new Messages());
        UnusedInputs others = new UnusedInputs(reading, guess.sheets(), read.tracker(), sources);
        new CorrectionChecks(guess, read, others, pins(), corrections.sheet()).report();
        if (read.total() == TotalReader.Source.MISSING) {
            CellAddress empty = read.settings().get(Field.TOTAL);
            messages.add(guess.ifNoTotal()
                    .or(() -> empty == null
                            ? MissingInputs.total(
                                    others.unused, table.columns().speed().text())
                            : Optional.empty())
                    .orElse(
                            empty == null
                                    ? Message.of(
                                            Problem.TOTAL_MISSING,
                                            null,
                                            quote(table.view().grid().name()),
                                            values.unit())
                                    : Message.of(Problem.TOTAL_EMPTY, empty, values.unit())));
        }
        if (read.total() == TotalReader.Source.SUM && read.jobTypePlaces().isEmpty()) {
            MissingInputs.rivalOfTheSum(table.columns(), others.unused).ifPresent(messages::add);
        }
        messages.amend(Problem.UNIT_NOT_CONVERTIBLE, problem -> MissingInputs.withWorkingTimes(problem, others.unused));
        reading.settings()
                .first(Field.TOTAL)
                .ifPresent(total -> CountedThings.check(total, table, others.unused, messages));
        new TableChecks(reading, table, values, messages).report(read);
        Plan plan = read.plan();
        if (plan != null
                && read.total() != TotalReader.Source.PERIODS
                && plan.jobTypes().stream().noneMatch(JobType::hasOwnTimes)) {
            new PlannerFigures(table, plan, values, sources).report(others.unused, messages);
        }
        new UnusedWarnings(
                        table,
                        reading.settings().chosen().values().stream()
                                .flatMap(List::stream)
                                .filter(found -> read.tracker().settings().contains(found.place())
                                        && !pins().containsKey(found.place()))
                                .toList(),
                        messages)
                .report(others.unused);
        List<WhatWasRead.Used> used = Stream.concat(
                        read.tracker().used().stream(),
                        others.feeding.stream()
                                .map(entry -> new WhatWasRead.Used(
                                        entry.cell(),
                                        entry.label(),
                                        "Feeds a formula",
                                        "",
                                        "counts only through the formulas that are read")))
                .toList();
        return account(
                table,
                used,
                others.unused,
                Stream.concat(read.tracker().settings().stream(), valuesOf(others.unused)),
                Stream.of(messages.problems(), later, messages.remarks())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Notes why a workbook has no plan, with all that it lacks, and returns its labels for the planner to point at. */
    public WhatWasRead ofNoPlan(WorkbookGuess guess, Messages messages) {
        List<LabelledValues.Entry> all = guess.grids().stream()
                .flatMap(grid ->
                        LabelledValues.find(grid, null, Set.of()).stream().limit(MAX_WITHOUT_PLAN))
                .toList();
        Message why = LikeliestTable.explain(guess.grids());
        messages.add(
                why.followedBy(guess.hasObservations() ? " With Observations, the speeds may be left empty." : ""));
        if (!guess.hasATotal() && why.kind() == Problem.SPEED_NOT_FOUND) {
            MissingInputs.total(all, "").ifPresent(messages::add);
        }
        return account(
                null,
                List.of(),
                all,
                valuesOf(all),
                Stream.concat(messages.problems().stream(), messages.remarks().stream())
                        .toList());
    }

    private static Stream<CellAddress> valuesOf(List<LabelledValues.Entry> entries) {
        return entries.stream().filter(entry -> !entry.isColumn()).map(LabelledValues.Entry::cell);
    }

    private Map<CellAddress, Pin> pins() {
        return sheets.isEmpty() ? Map.of() : sheets.get(0).pins();
    }

    /** Gives each corrected cell its own label back, and sorts the cells as they stand in the workbook. */
    private WhatWasRead account(
            @Nullable StationTable table,
            List<WhatWasRead.Used> inputs,
            List<LabelledValues.Entry> others,
            Stream<CellAddress> values,
            List<Message> messages) {
        List<String> names = sheets.stream().map(LabelledGrid::name).toList();
        Comparator<CellAddress> inOrder = Comparator.comparing((CellAddress cell) -> names.indexOf(cell.sheet()))
                .thenComparingInt(CellAddress::row)
                .thenComparingInt(CellAddress::column);
        List<WhatWasRead.Used> used = inputs.stream()
                .map(input -> {
                    Pin pin = pins().get(input.cell());
                    return pin == null
                            ? input
                            : new WhatWasRead.Used(
                                    input.cell(),
                                    pin.ownLabel(),
                                    input.meaning(),
                                    input.unit(),
                                    input.note(),
                                    WhatWasRead.Origin.CORRECTION);
                })
                .sorted(Comparator.comparing(WhatWasRead.Used::cell, inOrder))
                .toList();
        List<WhatWasRead.Unused> unused = Stream.concat(
                        others.stream()
                                .map(entry -> new WhatWasRead.Unused(
                                        entry.cell(),
                                        pins().containsKey(entry.cell())
                                                ? requireNonNull(pins().get(entry.cell()))
                                                        .ownLabel()
                                                : entry.label())),
                        pins().entrySet().stream()
                                .filter(pin -> pin.getValue().kind() == Pin.Kind.NOT_USED)
                                .map(pin -> new WhatWasRead.Unused(
                                        pin.getKey(), pin.getValue().ownLabel())))
                .distinct()
                .sorted(Comparator.comparing(WhatWasRead.Unused::cell, inOrder))
                .toList();
        return new WhatWasRead(
                used,
                unused,
                new Questions(sheets, table, values).of(messages, used, unused, corrections),
                table == null
                        ? List.of()
                        : table.lines().stream().map(table::firstCell).toList(),
                corrections);
    }
}
