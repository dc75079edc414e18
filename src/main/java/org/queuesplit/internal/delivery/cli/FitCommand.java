package org.queuesplit.internal.delivery.cli;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.report.brief.BriefReport;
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
    private static final int MAX_PRINTED = 30;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "A CSV or .xlsx export. Several are read as one.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Where to write it (default: NAME.plan.xlsx beside the first log). An existing file is never replaced.")
    @Nullable
    Path output;

    @Mixin
    LogFlags flags = new LogFlags();

    @Override
    ExitStatus run() {
        String name = SafeFiles.stem(String.valueOf(files.get(0).getFileName())) + ".plan.xlsx";
        Path file = newWorkbook(output == null ? files.get(0).resolveSibling(name) : output, name, "A plan");
        return flags.read(
                files,
                line(),
                log -> isAListOfStations(log.jobs())
                        ? LogFlags.refuse(
                                line(),
                                "Each station has just one row, and a log has a row for each job. If this is a plan, give it to \"queuesplit solve\".")
                        : write(new FittedPlan(log), file));
    }

    private static boolean isAListOfStations(JobLog log) {
        return !log.hasTimes()
                && log.stations().size() > 1
                && log.served().count() == log.stations().size();
    }

    private ExitStatus write(FittedPlan plan, Path file) {
        try {
            SafeFiles.replace(file, plan.bytes());
        } catch (IOException e) {
            return cannotWrite(file, e);
        }
        PrintWriter out = line().getOut();
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Station", "Jobs", "Rate (per hour)", "k", "Servers", "Share today")));
        plan.fit().stations().stream()
                .limit(MAX_PRINTED)
                .forEach(station -> table.add(List.of(
                        EnglishText.brief(station.name()),
                        figure(station.times().size()),
                        figure(station.rate()),
                        figure(station.k(), 2),
                        figure(station.servers()),
                        percent(station.share()))));
        int more = plan.fit().stations().size() - MAX_PRINTED;
        String used = plan.log().columns().stream()
                .filter(column -> !column.meaning().isEmpty())
                .map(column -> quote(column.label()) + " (" + column.meaning().toLowerCase(Locale.ROOT) + ")")
                .distinct()
                .collect(joining(", "));
        new BriefReport(
                        List.of(plan.text().summary(), "It read " + used + "."),
                        List.of(table),
                        more > 0 ? "The plan has " + EnglishText.count(more, "more station") + "." : "")
                .lines()
                .forEach(out::println);
        out.println();
        plan.warnings()
                .forEach(warning -> line().getErr().println("warning: " + EnglishText.oneLine(warning.toString())));
        out.println("Wrote " + file + ". Check it, and give it to \"queuesplit solve\".");
        return ExitStatus.SOLVED;
    }
}
