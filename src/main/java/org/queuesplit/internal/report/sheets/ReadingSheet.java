package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.reading.Question;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.ownership.StoredCorrections;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.ValidationRule;

/** Lists the cells that a planner may correct, each with a drop-down of its meanings and one of its units. */
final class ReadingSheet {
    private static final int EMPTY_ROWS = 4;

    /** Excel takes no longer list of choices. */
    private static final int MAX_LIST_LENGTH = 255;

    private static final int MEANING_COLUMN = 3;
    private static final CellStyle INPUT = CellStyle.INPUT.asText();

    private final Page page;

    private ReadingSheet(String name) {
        page = new Page(name).columns(List.of(15.0, 23.0, 24.0, 19.0, 11.0, 13.0), 1, 50);
    }

    /** Returns whether a workbook needs the sheet: to keep its corrections, or because it was refused or something in it was guessed. */
    static boolean isNeeded(List<PlanResult> results) {
        return results.stream().anyMatch(result -> {
            WhatWasRead read = result.read();
            return !read.corrections().isEmpty()
                    || read.used().stream().anyMatch(input -> input.origin() == WhatWasRead.Origin.GUESS)
                    || read.questions().stream()
                            .anyMatch(question -> !question.doubt().isEmpty() || result instanceof PlanResult.Refused);
        });
    }

    static Page write(String name, List<PlanResult> results) {
        Map<String, Question> questions = new LinkedHashMap<>();
        results.stream()
                .flatMap(result -> result.read().questions().stream())
                .sorted(Comparator.comparing(question -> question.doubt().isEmpty()))
                .forEach(question -> questions.putIfAbsent(question.cell().toString(), question));
        return new ReadingSheet(name)
                .write(
                        questions,
                        results.get(0).read().corrections(),
                        results.stream()
                                .flatMap(
                                        result -> Stream.concat(result.problems().stream(), result.warnings().stream()))
                                .toList());
    }

    private Page write(Map<String, Question> questions, Corrections corrections, List<Message> messages) {
        page.title("Correct how your sheet is read", " " + Product.VERSION + ". Your own labels are never changed.");
        page.paragraph(
                "Where a cell is read wrongly or is in doubt, choose its meaning and its unit in the shaded cells. Then save this workbook and solve it again.",
                CellStyle.LEAD);
        page.paragraph(
                "Corrections stay here and hold for every later solve. Clear one to take it back. In an empty row, type any other cell, or choose a setting that your sheet lacks and give its value.",
                CellStyle.NOTE);
        page.row(Stream.of(
                        StoredCorrections.CELL,
                        StoredCorrections.LABEL,
                        StoredCorrections.READ_AS,
                        StoredCorrections.MEANING,
                        StoredCorrections.UNIT,
                        StoredCorrections.VALUE,
                        "What is in doubt")
                .map(header -> PageCell.text(header, CellStyle.HEADER))
                .toList());
        page.freeze();
        for (Corrections.Setting setting : corrections.settings()) {
            CellAddress place = new CellAddress(page.name(), page.nextRow(), Corrections.VALUE_COLUMN);
            row(
                    PageCell.blank(CellStyle.CELL),
                    "",
                    "",
                    setting.label(),
                    setting.value(),
                    messages.stream()
                            .filter(message -> place.equals(message.address()))
                            .map(Message::text)
                            .findFirst()
                            .orElse(""),
                    Meanings.OF_SETTINGS);
        }
        Set<String> told = new HashSet<>();
        questions
                .values()
                .forEach(question -> row(
                        address(question.cell()),
                        question.label(),
                        question.readAs().isEmpty() ? Corrections.NOT_USED : question.readAs(),
                        question.correction(),
                        "",
                        question.doubt().isEmpty() || told.add(question.doubt())
                                ? question.doubt()
                                : "See the question above, which names this cell too.",
                        Stream.concat(
                                        question.choices().stream(),
                                        switch (question.role()) {
                                            case HEADER -> Meanings.OF_COLUMNS.stream();
                                            case VALUE -> Meanings.OF_SETTINGS.stream();
                                            case ROW -> Stream.of(Corrections.STATION_ROW);
                                        })
                                .toList()));
        for (Correction correction : corrections.cells()) {
            String label = correction.label();
            if (!questions.containsKey(correction.cell())) {
                row(
                        label == null
                                ? PageCell.text(correction.cell(), INPUT)
                                : address(correction.address().orElseThrow()),
                        Objects.requireNonNullElse(label, ""),
                        "",
                        correction.meaning(),
                        "",
                        "",
                        Meanings.OF_COLUMNS);
            }
        }
        IntStream.range(0, EMPTY_ROWS)
                .forEach(i -> row(PageCell.blank(INPUT), "", "", "", "", "", Meanings.OF_NEW_SETTINGS));
        list(
                new CellRange(Corrections.FIRST_ROW, page.nextRow() - 1, MEANING_COLUMN + 1, MEANING_COLUMN + 1),
                Stream.concat(Meanings.TIME_UNITS.stream(), Meanings.RATE_UNITS.stream()),
                "Unit",
                "Choose a unit from the list, or type one such as per 30 min.");
        return page;
    }

    private static PageCell address(CellAddress cell) {
        return PageCell.formula(StoredCorrections.formulaFor(cell), cell.toString(), CellStyle.CELL.wrapped());
    }

    private void row(
            PageCell cell,
            String label,
            String readAs,
            String correction,
            String value,
            String doubt,
            List<String> choices) {
        String meaning = Meanings.withoutUnit(correction);
        String unit = correction.substring(meaning.length()).strip().replaceAll("^\\(|\\)$", "");
        int row = page.row(List.of(
                cell,
                PageCell.text(label, CellStyle.CELL.wrapped()),
                PageCell.text(readAs, CellStyle.CELL.wrapped()),
                PageCell.text(meaning, INPUT),
                PageCell.text(unit, INPUT),
                PageCell.text(value, cell.formula().isEmpty() ? INPUT : CellStyle.CELL),
                PageCell.text(doubt, doubt.isEmpty() ? CellStyle.CELL : CellStyle.WARNING)));
        Set<String> seen = new HashSet<>();
        list(
                CellRange.cell(row, MEANING_COLUMN),
                choices.stream().filter(choice -> seen.add(Meanings.withoutUnit(choice))),
                "Meaning",
                "This is not in the list. It works if it is an exact label.");
    }

    /** Adds a drop-down of as many choices as fit. A comma or a quotation mark would end one. */
    private void list(CellRange cells, Stream<String> choices, String title, String otherwise) {
        List<String> listed = new ArrayList<>();
        choices.filter(choice -> !choice.contains(",") && !choice.contains("\""))
                .takeWhile(choice -> String.join(",", listed).length() + choice.length() < MAX_LIST_LENGTH - 2)
                .forEach(listed::add);
        page.rule(new ValidationRule(cells, new ValidationRule.OneOf(listed), false, title, otherwise));
    }
}
