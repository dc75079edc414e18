package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.report.template.Template;
import org.queuesplit.internal.report.template.Trade;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "template",
        description = "Writes a workbook to fill in, with an example that solves.",
        footer = {
            "  queuesplit template",
            "  queuesplit template --for call-centre",
            "  queuesplit template --full -o offices.xlsx"
        })
final class TemplateCommand extends Subcommand {

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write it (default: plan.xlsx). An existing file is never replaced.")
    Path output = Path.of("plan.xlsx");

    @Option(names = "--full", description = "With room for servers, limits, service levels, periods and job types.")
    boolean full;

    @Option(
            names = "--for",
            paramLabel = "TRADE",
            completionCandidates = Trades.class,
            description = "In the words and units of a call-centre, factory, back-office or clinic.")
    @Nullable
    String trade;

    static final class Trades implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Trade.values()).map(Trade::id).iterator();
        }
    }

    @Override
    ExitStatus run() {
        Template template = template();
        Path file = newWorkbook(output, "plan.xlsx", "A template");
        try {
            SafeFiles.replace(file, template.bytes());
        } catch (IOException e) {
            return cannotWrite(file, e);
        }
        line().getOut()
                .println("Wrote " + file + ". Fill in its shaded cells, save it, and give it to \"queuesplit solve\".");
        return ExitStatus.SOLVED;
    }

    private Template template() {
        if (trade == null) {
            return full ? Template.full() : Template.brief();
        }
        if (full) {
            throw wrongUsage(
                    "Give --for or --full, not both. A trade's template takes any further setting or column that you add.");
        }
        String id = trade.toLowerCase(Locale.ROOT).replace(' ', '-').replace("center", "centre");
        return Arrays.stream(Trade.values())
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> wrongUsage("There is no template for " + EnglishText.quote(id) + ". Choose one of: "
                        + String.join(", ", new Trades()) + "."))
                .template();
    }
}
