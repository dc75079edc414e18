package org.queuesplit.internal.delivery.cli;

import org.queuesplit.internal.wording.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command's own help and options. */
@Command(
        name = "queuesplit",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = TopCommand.Version.class,
        description = "Finds the split of one stream of work over several stations that cuts waiting the most.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  queuesplit template -o plan.xlsx    write a plan to fill in",
            "  queuesplit solve plan.xlsx          write plan.result.xlsx beside it",
            "  queuesplit fit calls.csv            write a plan from a log of jobs",
            "  queuesplit serve                    a page to drop a workbook on, and the Excel add-in",
            "  queuesplit watch plans              solve whatever is dropped into a folder"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all solved",
            "1:some input refused",
            "2:wrong usage or configuration",
            "3:I/O, mail or internal failure"
        })
abstract class TopCommand {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"queuesplit " + Product.VERSION};
        }
    }
}
