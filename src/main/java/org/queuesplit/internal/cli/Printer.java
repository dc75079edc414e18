package org.queuesplit.internal.cli;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Words.quote;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.job.FileReport;
import org.queuesplit.internal.report.Digest;
import org.queuesplit.internal.report.Json;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.text.Words;
import picocli.CommandLine;

/** Prints results to stdout, and everything else to stderr. */
final class Printer {
    private static final int MOST_REMARKS = 50;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final int files;

    Printer(CommandLine line, boolean json, int files) {
        out = line.getOut();
        err = line.getErr();
        this.json = json;
        this.files = files;
    }

    void print(String file, FileReport report) {
        String name = Words.oneLine(file);
        String output = Objects.toString(report.output(), null);
        for (Outcome outcome : report.outcomes()) {
            String title = name
                    + (outcome.sheet() == null || report.outcomes().size() == 1
                            ? ""
                            : ", sheet " + quote(String.valueOf(outcome.sheet())));
            if (json) {
                out.println(Json.line(file, output, outcome));
            }
            if (outcome instanceof Outcome.Solved solved) {
                if (!json) {
                    out.println(title);
                    Digest.of(solved).lines().forEach(out::println);
                    out.println();
                }
                remarks(name + ": warning: ", solved.warnings());
            } else if (outcome instanceof Outcome.Refused refused) {
                err.println(title + " was not solved:");
                remarks("  ", refused.problems());
                remarks("  warning: ", refused.warnings());
            } else if (outcome instanceof Outcome.Failed failed) {
                err.println(title + ": " + Words.oneLine(failed.message()));
            }
        }
        if (output != null && report.outcomes().stream().noneMatch(Outcome.Solved.class::isInstance)) {
            err.println("The problems are marked in " + Words.oneLine(output));
        } else if (output != null && !json) {
            out.println("Wrote " + Words.oneLine(output) + (files > 1 ? System.lineSeparator() : ""));
        }
        report.notices().forEach(this::say);
    }

    void say(String notice) {
        err.println(Words.oneLine(notice));
    }

    private void remarks(String prefix, List<Remark> remarks) {
        remarks.stream().limit(MOST_REMARKS).forEach(remark -> err.println(prefix + Words.oneLine(remark.toString())));
        if (remarks.size() > MOST_REMARKS) {
            err.println(prefix + "and " + figure(remarks.size() - MOST_REMARKS) + " more; --json lists them.");
        }
    }
}
