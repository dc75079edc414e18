package org.queuesplit.internal.delivery.cli;

import org.queuesplit.internal.delivery.mail.MailAddresses;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.delivery.mail.MailTrial;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "mail-test",
        description = "Sends one mail as a test. If that fails, says at which step, and what to change.",
        footer = "  queuesplit mail-test planning@example.org --config mail.properties")
final class MailTestCommand extends Subcommand {
    @Parameters(paramLabel = "ADDRESS", description = "Who gets it.")
    String address = "";

    @Mixin
    ConfigOption config = new ConfigOption();

    @Override
    ExitStatus run() {
        String recipient = MailAddresses.parse(address)
                .orElseThrow(() -> wrongUsage(EnglishText.quote(address) + " is not a mail address."));
        MailSettings settings = config.load(line());
        if (!settings.hasServer()) {
            throw wrongUsage("There is no server to test. Give --config a file that sets smtp.host.");
        }
        return MailTrial.run(settings, recipient, line().getOut()::println) ? ExitStatus.SOLVED : ExitStatus.FAILED;
    }
}
