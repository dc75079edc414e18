package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.delivery.serve.ServerSettings;
import org.queuesplit.internal.delivery.serve.WebServer;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        sortOptions = false,
        description = "Serves a page to drop a workbook on, and the Excel add-in with its Solve button.",
        footer = {
            "  queuesplit serve",
            "  QUEUESPLIT_TOKEN=... queuesplit serve --host 0.0.0.0 --url https://planning.example.org:8080 --config https.properties"
        })
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080). With 0, any free one.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "The address to listen on (default: 127.0.0.1). Any beyond this machine needs QUEUESPLIT_TOKEN, and HTTPS.")
    String host = "127.0.0.1";

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address that browsers and Excel use, such as that of a proxy.")
    @Nullable
    String url;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Override
    ExitStatus run() throws InterruptedException {
        PrintWriter err = line().getErr();
        try {
            ServerSettings settings = ServerSettings.of(host, port, url, ConfigFile.load(config.file), System.getenv());
            try (WebServer server = WebServer.start(settings, err::println)) {
                line().getOut()
                        .println("Open " + server.url() + " in a browser. Listening on " + host + ", port "
                                + server.port() + ". Stop with Ctrl-C.");
                settings.caution().ifPresent(err::println);
                return untilSignal(server::close, () -> {
                    server.join();
                    return ExitStatus.SOLVED;
                });
            }
        } catch (BadConfigException e) {
            throw wrongUsage(EnglishText.oneLine(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            err.println("Cannot listen on " + host + ", port " + port + ": "
                    + SafeFiles.reason(e.getCause() instanceof IOException cause ? cause : e)
                    + ". Choose another with --port or --host.");
            return ExitStatus.FAILED;
        }
    }
}
