package org.queuesplit.internal.delivery.cli;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.report.json.ResultJson;
import org.queuesplit.internal.run.FileResult;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine;

/** Prints results to stdout, and everything else to stderr. */
final class ResultPrinter {
    private static final int MAX_MESSAGES = 50;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final int files;

    ResultPrinter(CommandLine line, boolean json, int files) {
        out = line.getOut();
        err = line.getErr();
        this.json = json;
        this.files = files;
    }

    void print(String file, FileResult fileResult) {
        String name = EnglishText.oneLine(file);
        String output = Objects.toString(fileResult.output(), null);
        for (PlanResult result : fileResult.results()) {
            String title = name
                    + (result.sheet() == null || fileResult.results().size() == 1
                            ? ""
                            : ", sheet " + quote(String.valueOf(result.sheet())));
            if (json) {
                out.println(ResultJson.line(file, output, result));
            }
            if (result instanceof PlanResult.Solved solved) {
                if (!json) {
                    out.println(title);
                    BriefReport.of(solved).lines().forEach(out::println);
                    out.println();
                }
                messages(name + ": warning: ", solved.warnings());
                howToCorrect(solved);
            } else if (result instanceof PlanResult.Refused refused) {
                err.println(title + " was not solved:");
                messages("  ", refused.problems());
                messages("  warning: ", refused.warnings());
                howToCorrect(refused);
            } else if (result instanceof PlanResult.Failed failed) {
                err.println(title + ": " + EnglishText.oneLine(failed.message()));
            }
        }
        if (output != null && !PlanResult.anySolved(fileResult.results())) {
            err.println("The problems are marked in " + EnglishText.oneLine(output));
        } else if (output != null && !json) {
            out.println("Wrote " + EnglishText.oneLine(output) + (files > 1 ? System.lineSeparator() : ""));
        }
        fileResult.notices().forEach(this::say);
    }

    void say(String notice) {
        err.println(EnglishText.oneLine(notice));
    }

    private void messages(String prefix, List<Message> messages) {
        messages.stream()
                .limit(MAX_MESSAGES)
                .forEach(message -> err.println(prefix + EnglishText.oneLine(message.toString())));
        if (messages.size() > MAX_MESSAGES) {
            err.println(prefix + "and " + figure(messages.size() - MAX_MESSAGES) + " more; --json lists them.");
        }
    }

    /** Shows the form of a correction, with the first one that a message suggests. */
    private void howToCorrect(PlanResult result) {
        Stream.concat(result.problems().stream(), result.warnings().stream())
                .flatMap(message -> message.suggestions().stream())
                .filter(first -> !json)
                .findFirst()
                .ifPresent(first ->
                        say("To say what a cell is, use the workbook's Reading sheet, or an option such as --read \""
                                + first.cell() + "=" + first.label() + "\"."));
    }
}
