package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.CorrectedSheets;
import org.queuesplit.internal.input.explain.AbsurdLoad;
import org.queuesplit.internal.input.explain.Explanation;
import org.queuesplit.internal.input.explain.JobWord;
import org.queuesplit.internal.input.explain.LikelySlips;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.guess.WorkbookGuess;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.input.read.PlanReader;
import org.queuesplit.internal.input.read.ReadPlan;
import org.queuesplit.internal.input.read.SpeedRanges;
import org.queuesplit.internal.input.read.TotalReader;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;

/** Guesses, reads and explains the plans of a workbook. */
public final class WorkbookReader {
    private final Overrides overrides;
    private final CorrectedSheets corrected;
    private final WorkbookGuess guesses;
    private final Explanation explanation;
    private final Messages ofTheFile = new Messages();

    private WorkbookReader(Spreadsheet file, Overrides overrides) {
        this.overrides = overrides;
        corrected = new CorrectedSheets(file, overrides.corrections());
        List<LabelledGrid> sheets = corrected.grids();
        guesses = new WorkbookGuess(file, sheets, corrected.settings());
        explanation = new Explanation(sheets, corrected.corrections(), guesses.formulas());
        file.warnings().forEach(warning -> ofTheFile.add(Warning.FILE_OPENED_WITH_ASSUMPTION, null, warning));
        ofTheFile.addAll(corrected.messages());
    }

    /** Returns one outcome for each plan in the order of the sheets, or else one refusal of the file. */
    public static List<PlanReading> read(Spreadsheet file, Overrides overrides) {
        return new WorkbookReader(file, overrides).read();
    }

    private List<PlanReading> read() {
        List<String> all = guesses.planSheets();
        List<String> wanted = all.stream()
                .filter(sheet -> overrides.sheet() == null || sheet.equalsIgnoreCase(overrides.sheet()))
                .toList();
        if (!wanted.isEmpty()) {
            return wanted.stream().map(this::read).toList();
        }
        if (!all.isEmpty()) {
            ofTheFile.add(
                    Problem.NO_PLAN_ON_SHEET,
                    null,
                    quote(String.valueOf(overrides.sheet())),
                    EnglishText.list(all.stream().map(EnglishText::quote).toList()));
        }
        WhatWasRead read = all.isEmpty()
                ? explanation.ofNoPlan(guesses, ofTheFile)
                : new WhatWasRead(List.of(), List.of(), List.of(), List.of(), corrected.corrections());
        return List.of(
                new PlanReading(null, null, ofTheFile.problems(), ofTheFile.remarks(), read, List.of(), Map.of()));
    }

    private PlanReading read(String sheet) {
        WorkbookGuess.Guess guess = guesses.of(sheet);
        Reading reading = guess.reading();
        Messages messages = guess.messages();
        messages.addAll(ofTheFile);
        ReadPlan read = PlanReader.read(reading, overrides, messages);
        PlanInput input = read.plan() == null ? null : input(reading, read, read.plan());
        WhatWasRead account = explanation.of(
                guess,
                read,
                Stream.ofNullable(input)
                        .flatMap(found -> found.absurdLoad().stream())
                        .map(AbsurdLoad::message)
                        .toList());
        // What follows from a misplaced correction would only confuse.
        List<Message> problems = Candidates.prefer(
                messages.problems(),
                problem -> problem.kind() == Problem.CORRECTION_MISPLACED
                        || problem.kind() == Problem.CORRECTION_INCOMPLETE);
        return new PlanReading(
                sheet,
                problems.isEmpty() ? input : null,
                problems,
                messages.remarks(),
                account,
                read.emailTo(),
                read.numbersFromText());
    }

    private PlanInput input(Reading reading, ReadPlan read, Plan plan) {
        StationTable table = reading.table();
        String jobs = JobWord.of(reading);
        // With times by type, the stations' own say little about the load.
        Optional<AbsurdLoad> absurd = plan.jobTypes().stream().anyMatch(JobType::hasOwnTimes)
                ? Optional.empty()
                : LikelySlips.explain(
                        table,
                        reading.values(new Messages()),
                        reading.settings().first(Field.TOTAL),
                        reading.basis(),
                        plan,
                        jobs);
        return new PlanInput(
                plan,
                read.total() != TotalReader.Source.PERIODS,
                table.layout(read.settings()),
                read.periods(),
                read.jobTypePlaces(),
                read.logged(),
                SpeedRanges.of(read.drafts(), read.logged()),
                read.simulation(),
                !overrides.formulasOnly(),
                absurd,
                PlanInput.JsonUnit.of(reading, plan, !read.conversions().isEmpty()),
                jobs,
                JobWord.station(table.columns()),
                JobWord.server(table.columns()),
                read.tracker().inputCells().stream()
                        .filter(cells ->
                                !cells.sheet().equals(overrides.corrections().sheet())
                                        || corrected.settings().isEmpty())
                        .toList());
    }
}
