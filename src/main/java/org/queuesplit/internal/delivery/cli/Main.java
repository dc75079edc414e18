package org.queuesplit.internal.delivery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.xlsx.file.Preloader;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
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
        })
public final class Main extends TopCommand {
    /** Reading the other commands' options would take a twentieth of a short run. */
    @Command(subcommands = SolveCommand.class)
    private static final class SolveOnly extends TopCommand {}

    private Main() {}

    public static void main(String[] arguments) {
        Preloader.start();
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
        CommandLine command = new CommandLine(
                        arguments.length > 0 && arguments[0].equals("solve") ? new SolveOnly() : new Main())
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
