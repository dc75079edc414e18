package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.queuesplit.internal.report.template.Template;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "template",
        description = "Writes a workbook to fill in, with an example that solves.",
        footer = {"  queuesplit template", "  queuesplit template --full -o offices.xlsx"})
final class TemplateCommand extends Subcommand {

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write it (default: plan.xlsx). An existing file is never replaced.")
    Path output = Path.of("plan.xlsx");

    @Option(names = "--full", description = "With every setting and column: servers, limits, service levels and more.")
    boolean full;

    @Override
    ExitStatus run() {
        Path file = Files.isDirectory(output) ? output.resolve("plan.xlsx") : output;
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw wrongUsage("A template is an Excel workbook, so its name must end in .xlsx: " + file);
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw wrongUsage(file + " already exists, and may hold your plan. Choose another name with -o.");
        }
        try {
            SafeFiles.replace(file, (full ? Template.full() : Template.brief()).bytes());
        } catch (IOException e) {
            line().getErr().println("Cannot write " + file + ": " + SafeFiles.reason(e) + ".");
            return ExitStatus.FAILED;
        }
        line().getOut()
                .println("Wrote " + file + ". Fill in its shaded cells, save it, and give it to \"queuesplit solve\".");
        return ExitStatus.SOLVED;
    }
}
