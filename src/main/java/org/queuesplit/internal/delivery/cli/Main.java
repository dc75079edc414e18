package org.queuesplit.internal.delivery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.SchemaPreloader;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "queuesplit",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Finds the split of one stream of work over several stations that cuts waiting the most.",
        subcommands = {
            TemplateCommand.class,
            SolveCommand.class,
            FitCommand.class,
            ServeCommand.class,
            AddinCommand.class,
            WatchCommand.class,
            StatusCommand.class,
            ResendCommand.class,
            MailTestCommand.class
        },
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
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"queuesplit " + Product.VERSION};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        SchemaPreloader.loadInBackground();
        // A console takes its own encoding. Under the POSIX locale that is ASCII, where UTF-8 serves better.
        Charset local = Charset.forName(System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8"))));
        Charset charset = local.equals(StandardCharsets.US_ASCII) ? UTF_8 : local;
        System.exit(
                run(arguments, new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset)));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
        command.setParameterExceptionHandler((e, ignored) -> {
            err.println(e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            if (arguments.length == 0) {
                command.usage(err);
            } else {
                err.println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
            }
            return ExitStatus.USAGE.code;
        });
        command.setExecutionExceptionHandler((e, line, parsed) -> {
            err.println(FailureText.describe(e));
            return ExitStatus.FAILED.code;
        });
        int status = command.execute(arguments);
        err.flush();
        return out.checkError() ? ExitStatus.FAILED.code : status;
    }
}
