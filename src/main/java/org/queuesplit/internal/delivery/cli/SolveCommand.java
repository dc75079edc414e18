package org.queuesplit.internal.delivery.cli;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.mail.DirectMail;
import org.queuesplit.internal.delivery.mail.MailAddresses;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FileResult;
import org.queuesplit.internal.run.OutputPaths;
import org.queuesplit.internal.run.OutputPaths.Mode;
import org.queuesplit.model.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description =
                "Solves each workbook, and writes NAME.result.xlsx beside it. A workbook that is refused gets NAME.refused.xlsx, with its problems marked.",
        sortOptions = false,
        footer = {
            "  queuesplit solve plan.xlsx",
            "  queuesplit solve plan.xlsx --objective time-in-queue -o queue.xlsx",
            "  queuesplit solve plan.xlsx --read \"Plan!C7=Service time (min)\"",
            "  queuesplit solve *.xlsx -o results/",
            "  queuesplit solve plan.csv --dry-run --json",
            "  queuesplit solve calls.plan.xlsx --replay calls.csv",
            "  queuesplit solve plan.xlsx --email planning@example.org"
        })
final class SolveCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "An .xlsx, .xlsm, .xls, CSV or tab-separated file.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write. A name that ends in .xlsx or .xlsm is a file, any other a folder.")
    @Nullable
    Path output;

    @Option(names = "--in-place", description = "Replace the input with the result.")
    boolean inPlace;

    @Option(names = "--dry-run", description = "Write and send nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print one line of JSON for each plan.")
    boolean json;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Solve only the plan on this sheet.")
    @Nullable
    String sheet;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            completionCandidates = Objectives.class,
            description = "time-in-system, time-in-queue, late-share, percentile-wait, worst-wait or lost-share.")
    @Nullable
    String objective;

    @Option(
            names = "--simulate",
            description =
                    "Check the formulas by playing the plan through, job by job, and compare the rules more precisely.")
    boolean simulate;

    @Option(
            names = "--formulas-only",
            description = "Leave out whatever is only known by simulation, such as the rules that look at the queues.")
    boolean formulasOnly;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The simulation's seed. The same seed gives the same result.")
    @Nullable
    Long seed;

    @Option(
            names = "--replay",
            paramLabel = "LOG",
            description =
                    "Send a log's jobs through today's routing, the recommended split and the rotation. May be repeated.")
    List<Path> replay = new ArrayList<>();

    @Mixin
    CorrectionFlags corrections = new CorrectionFlags();

    @Mixin
    LogFlags logFlags = new LogFlags();

    @Option(
            names = "--email",
            paramLabel = "ADDRESS",
            description = "Mail the result, or save it as an .eml draft if no server is configured. May be repeated.")
    List<String> email = new ArrayList<>();

    @Mixin
    ConfigOption config = new ConfigOption();

    static final class Objectives implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Objective.values()).map(Objective::id).iterator();
        }
    }

    private ExitStatus status = ExitStatus.SOLVED;

    @Override
    ExitStatus run() {
        if (replay.isEmpty() && logFlags.anyGiven()) {
            throw wrongUsage("--station, --where, --dates and --unit say how to read a log. Name it with --replay.");
        }
        if (formulasOnly && (simulate || !replay.isEmpty())) {
            throw wrongUsage("--formulas-only leaves out all simulation, so it cannot go with "
                    + (simulate ? "--simulate." : "--replay."));
        }
        return replay.isEmpty()
                ? solve(Optional.empty())
                : logFlags.read(replay, List.of(), line(), log -> solve(Optional.of(log)));
    }

    private ExitStatus solve(Optional<LogReading> log) {
        ResultPrinter printer = new ResultPrinter(line(), json, names.size());
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            try {
                files.add(Path.of(name));
            } catch (InvalidPathException e) {
                printer.print(
                        name,
                        FileResult.failed(
                                Path.of(""),
                                "Java cannot use this file name. If it has letters outside ASCII, set LC_ALL=C.UTF-8 or use the launcher."));
                status = ExitStatus.FAILED;
            }
        }
        Overrides overrides =
                new Overrides(sheet, objective(), simulate, formulasOnly, seed, log, corrections.read(line()));
        ProgressLine progress = new ProgressLine(line().getErr(), ProgressLine.onTerminal(), files.size());
        OutputPaths destination = destination(files);
        List<String> recipients = recipients();
        MailSettings settings = config.load(line());
        try (DirectMail mail =
                recipients.isEmpty() || dryRun ? null : new DirectMail(settings, recipients, printer::say)) {
            BatchRun.run(
                    files,
                    file -> FileResult.of(file, overrides, destination, progress),
                    result -> progress.fileDone(() -> {
                        printer.print(result.input().toString(), result);
                        status = status.worst(result.status());
                        if (mail != null
                                && ExitStatus.of(result.results()) != ExitStatus.FAILED
                                && !mail.send(result, destination.draft(result))) {
                            status = ExitStatus.FAILED;
                        }
                    }));
        }
        return status;
    }

    private List<String> recipients() {
        return MailAddresses.distinct(email.stream()
                .map(text -> MailAddresses.parse(text)
                        .orElseThrow(
                                () -> wrongUsage(quote(text) + " is not a mail address. Give --email once for each.")))
                .toList());
    }

    private @Nullable Objective objective() {
        return objective == null
                ? null
                : ChoiceParser.objective(objective)
                        .orElseThrow(() -> wrongUsage("Unknown objective " + quote(String.valueOf(objective))
                                + ". Choose one of: " + String.join(", ", new Objectives()) + "."));
    }

    private OutputPaths destination(List<Path> files) {
        Path path = output;
        if (path == null) {
            return new OutputPaths(dryRun ? Mode.NOWHERE : inPlace ? Mode.IN_PLACE : Mode.BESIDE, files, file -> file);
        }
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        boolean isFile = !Files.isDirectory(path) && name.matches(".*\\.xls[xm]");
        if (replay.stream().anyMatch(log -> OutputPaths.identity(log).equals(OutputPaths.identity(path)))) {
            throw wrongUsage("-o names the log. Choose another name.");
        }
        if (inPlace) {
            throw wrongUsage("Give --in-place or -o, not both.");
        }
        if (!isFile
                && !Files.isDirectory(path)
                && (Files.exists(path) || name.matches(".*\\.(xlsb?|csv|tsv|txt|ods|json|pdf)"))) {
            throw wrongUsage("A result is an Excel workbook. Give -o a name that ends in .xlsx, or a folder.");
        }
        if (isFile && names.size() > 1) {
            throw wrongUsage("With several inputs, -o must name a folder.");
        }
        if (isFile && files.stream().anyMatch(file -> OutputPaths.identity(file).equals(OutputPaths.identity(path)))) {
            throw wrongUsage("-o names the input itself. To replace it, use --in-place.");
        }
        return new OutputPaths(
                dryRun ? Mode.NOWHERE : isFile ? Mode.FILE : Mode.FOLDER,
                files,
                file -> isFile ? path : path.resolve(String.valueOf(file.getFileName())));
    }
}
