package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.report.brief.FitBrief;
import org.queuesplit.internal.report.template.FittedPlan;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description =
                "Writes a plan from a log with a row for each job: each station's rate, k and servers, today's split, and the arrivals by hour.",
        sortOptions = false,
        footer = {
            "  queuesplit fit calls.csv",
            "  queuesplit fit march.xlsx april.xlsx --station Team -o spring.xlsx",
            "  queuesplit fit production.csv --where \"Activity=Packing\""
        })
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "LOG", arity = "1..*", description = "A CSV or .xlsx export. Several are read as one.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Where to write it (default: NAME.plan.xlsx beside the first log). An existing file is never replaced.")
    @Nullable
    Path output;

    @Option(
            names = "--read",
            paramLabel = "CELL=LABEL",
            description =
                    "Read the column with this header as that label, as in \"C1=Service time (s)\". May be repeated.")
    List<String> reads = new ArrayList<>();

    @Mixin
    LogFlags flags = new LogFlags();

    @Override
    ExitStatus run() {
        String name = SafeFiles.stem(String.valueOf(files.get(0).getFileName())) + ".plan.xlsx";
        Path file = newWorkbook(output == null ? files.get(0).resolveSibling(name) : output, name, "A plan");
        return flags.read(
                files,
                CorrectionFlags.parse(reads, List.of(), line()).cells(),
                line(),
                log -> log.isAListOfStations()
                        ? LogFlags.refuse(
                                line(),
                                "Each station has just one row, and a log has a row for each job. If this is a plan, give it to \"queuesplit solve\".")
                        : write(new FittedPlan(log), file));
    }

    private ExitStatus write(FittedPlan plan, Path file) {
        try {
            SafeFiles.replace(file, plan.bytes());
        } catch (IOException e) {
            return cannotWrite(file, e);
        }
        PrintWriter out = line().getOut();
        FitBrief.of(plan).lines().forEach(out::println);
        out.println();
        plan.warnings()
                .forEach(warning -> line().getErr().println("warning: " + EnglishText.oneLine(warning.toString())));
        out.println("Wrote " + file + ". Check it, and give it to \"queuesplit solve\".");
        return ExitStatus.SOLVED;
    }
}
