package org.queuesplit.internal.delivery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.excel.ExcelAddIn;
import org.queuesplit.internal.delivery.web.BaseUrl;
import org.queuesplit.internal.delivery.web.WebFile;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "addin",
        description =
                "Writes the Excel add-in's cell functions and its manifest into a folder, for any static web host. For the Solve button too, use serve.",
        footer = "  queuesplit addin site --url https://intranet.example.org/queuesplit")
final class AddinCommand extends Subcommand {
    @Parameters(
            paramLabel = "DIR",
            description = "Where to write. An earlier copy of the add-in is replaced, and nothing else.")
    Path folder = Path.of("");

    @Option(
            names = "--url",
            paramLabel = "URL",
            required = true,
            description = "The https:// address under which the folder will be served.")
    String url = "";

    @Override
    ExitStatus run() {
        try {
            BaseUrl base = BaseUrl.parse(url);
            List<WebFile> files = ExcelAddIn.functionsOnly(base);
            requireRoomFor(files);
            for (WebFile file : files) {
                SafeFiles.createFolderOf(folder.resolve(file.name()));
                SafeFiles.replace(folder.resolve(file.name()), file.bytes());
            }
            line().getOut()
                    .println("Wrote the add-in to " + folder + ". Serve that folder as " + base + ", and give Excel "
                            + folder.resolve("manifest.xml") + ".");
            return ExitStatus.SOLVED;
        } catch (BadConfigException e) {
            throw wrongUsage(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            line().getErr().println("Cannot write to " + folder + ": " + SafeFiles.reason(e) + ".");
            return ExitStatus.FAILED;
        }
    }

    /** A site's own style.css must not be replaced. */
    private void requireRoomFor(List<WebFile> files) throws IOException {
        Path manifest = folder.resolve("manifest.xml");
        boolean isOurs = Files.isRegularFile(manifest)
                && new String(Files.readAllBytes(manifest), UTF_8).contains("<ProviderName>queuesplit<");
        for (WebFile file : files) {
            if (!isOurs && Files.exists(folder.resolve(file.name()), LinkOption.NOFOLLOW_LINKS)) {
                throw wrongUsage(folder.resolve(file.name())
                        + " already exists, and is not the add-in's. Give it a folder of its own.");
            }
        }
    }
}
