package org.queuesplit.internal.report.template;

import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Objective;

/** Explains a template's cells. Its stamp keeps the reader from taking its labels for a plan's. */
final class HelpSheet {
    private static final List<List<String>> VALUES_OF_K = List.of(
            List.of("k = 0", "Every job takes the same time, as on a machine with a fixed cycle."),
            List.of("k = 0.25", "Routine work by hand. With a mean of 10 minutes, nine jobs in ten take from 3 to 19."),
            List.of(
                    "k = 1",
                    "Many short jobs and some long ones, as with phone calls. With a mean of 10 minutes, nine in ten take from half a minute to 30. Use 1 if you do not know."),
            List.of(
                    "k = 2 or more",
                    "Mostly quick jobs, and now and then a very long one, as with repairs or breakdowns."));

    private HelpSheet() {}

    static Page write(
            TemplateWords words,
            List<Field> settings,
            List<Field> columns,
            List<Field> sides,
            List<Objective> objectives) {
        Page page = new Page("Help").columns(List.of(24.0, 72.0), 1, 24);
        page.title("How to fill in the plan", ". Nothing on this sheet is read.");
        page.paragraph(
                words.say(
                        "Give the total of arriving jobs and the speed of each station. queuesplit works out how many jobs each station should get, so that they spend the least time waiting and in service."),
                CellStyle.LEAD);
        if (words.isPlain()) {
            explainK(page);
        }
        fields(page, words, "Settings", settings);
        if (words.isPlain() && settings.contains(Field.SHRINKAGE)) {
            page.paragraph(
                    "Those from Shrinkage to Waiting room hold for all stations. To give each its own, add a column with that label.",
                    CellStyle.NOTE);
        }
        fields(
                page,
                words,
                EnglishText.capitalize(words.station()) + "s",
                words.isPlain()
                        ? Stream.concat(columns.stream(), Stream.of(Field.SERVICE_TIME, Field.CV, Field.STD_DEV))
                                .distinct()
                                .toList()
                        : columns);
        page.paragraph(
                words.isPlain()
                        ? "Add a row for each station. To use one of the last three, type its name over a column's label."
                        : words.station().equals("station")
                                ? "Add a row for each station."
                                : words.say(
                                                "Type over the example, with a row for each station. The result calls each a ")
                                        + "station, and each " + words.say("job") + " a job.",
                CellStyle.NOTE);
        if (!sides.isEmpty()) {
            fields(page, words, "Optional sheets", sides);
        }
        if (!words.isPlain() && columns.contains(Field.K)) {
            explainK(page);
        }
        page.heading("Objectives");
        objectives.forEach(objective -> explain(page, objective.label(), words.say(ObjectiveText.aim(objective))));
        return page;
    }

    private static void explainK(Page page) {
        page.heading("What is k?");
        page.paragraph(
                "k says how much the time for one job varies at a station. The more it varies, the longer the queue, even at the same speed.",
                CellStyle.TEXT);
        VALUES_OF_K.forEach(line -> explain(page, line.get(0), line.get(1)));
        page.paragraph(
                "To measure it, time 30 jobs or more and divide the variance by the square of the mean. In Excel: VAR(times)/AVERAGE(times)^2.",
                CellStyle.TEXT);
    }

    private static void explain(Page page, String term, String meaning) {
        page.span(List.of(PageCell.text(term, CellStyle.CELL)), PageCell.text(meaning, CellStyle.CELL.wrapped()));
    }

    private static void fields(Page page, TemplateWords words, String heading, List<Field> fields) {
        page.heading(heading);
        page.row(Stream.of("Label", "Meaning", "If left empty")
                .map(label -> PageCell.text(label, CellStyle.HEADER))
                .toList());
        fields.forEach(field -> page.row(Stream.of(words.label(field), words.help(field), words.whenEmpty(field))
                .map(text -> PageCell.text(text, CellStyle.CELL.wrapped()))
                .toList()));
    }
}
