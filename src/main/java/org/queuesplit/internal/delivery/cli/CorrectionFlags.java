package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say what a workbook's cells are. */
final class CorrectionFlags {
    @Option(
            names = "--read",
            paramLabel = "CELL=LABEL",
            description =
                    "Read a column's header or a setting's value as if it had this label. \"Not used\" leaves it out, or a station's row. May be repeated.")
    List<String> reads = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "LABEL=VALUE",
            description = "Add a setting that is not on the sheet, as in \"Hours per day=7.5\". May be repeated.")
    List<String> sets = new ArrayList<>();

    @Option(
            names = "--reading",
            paramLabel = "FILE",
            description = "Apply the corrections that an earlier result holds.")
    @Nullable
    Path earlier;

    /** Returns those of the earlier result, and after them those that were typed. */
    Corrections read(CommandLine line) {
        Corrections typed = parse(reads, sets, line);
        Path file = earlier;
        if (file == null) {
            return typed;
        }
        try {
            Corrections stored = FileRun.correctionsIn(file);
            if (stored.isEmpty()) {
                line.getErr()
                        .println(EnglishText.oneLine("warning: " + file
                                + " holds no corrections. Those are on the Reading sheet of a result."));
            }
            return stored.then(typed);
        } catch (IOException e) {
            throw new ParameterException(line, "--reading cannot read " + file + ": " + SafeFiles.reason(e) + ".");
        } catch (UnreadableFileException e) {
            throw new ParameterException(line, "--reading cannot use " + file + ". " + e.getMessage());
        }
    }

    static Corrections parse(List<String> reads, List<String> sets, CommandLine line) {
        try {
            return Corrections.parse(reads, sets);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(line, String.valueOf(e.getMessage()));
        }
    }
}
