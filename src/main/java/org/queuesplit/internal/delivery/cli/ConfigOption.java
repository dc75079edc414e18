package org.queuesplit.internal.delivery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The option that names the file of settings. */
final class ConfigOption {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            order = 100,
            description = "A properties file with the settings for mail and for the server.")
    @Nullable
    Path file;

    MailSettings load(CommandLine line) {
        try {
            return MailSettings.load(file, System.getenv());
        } catch (BadConfigException e) {
            throw new ParameterException(line, EnglishText.oneLine(String.valueOf(e.getMessage())));
        }
    }
}
