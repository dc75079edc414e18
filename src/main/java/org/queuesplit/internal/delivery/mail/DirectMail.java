package org.queuesplit.internal.delivery.mail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.FileResult;
import org.queuesplit.internal.run.SafeFiles;

/** Mails the results of {@code solve} at once, or saves them as drafts where there is no server. */
public final class DirectMail implements AutoCloseable {
    private final MailSettings settings;
    private final List<String> recipients;
    private final Consumer<String> say;
    private final SmtpSender sender;
    private SmtpSender.@Nullable Receipt outage;

    public DirectMail(MailSettings settings, List<String> recipients, Consumer<String> say) {
        this.settings = settings;
        this.recipients = recipients;
        this.say = say;
        sender = new SmtpSender(settings);
    }

    /** Returns whether it went to all, or was saved as the draft. */
    public boolean send(FileResult result, Path draft) {
        Path output = result.output();
        try {
            MailContent content = new MailContent(
                    String.valueOf(result.input().getFileName()),
                    result.results(),
                    output == null
                            ? Optional.empty()
                            : Optional.of(new MailContent.Attachment(
                                    String.valueOf(output.getFileName()), Files.readAllBytes(output))));
            byte[] mail = MailComposer.compose(content, recipients, settings);
            if (settings.hasServer()) {
                boolean toAll = true;
                for (String recipient : recipients) {
                    toAll &= deliver(mail, recipient, content.input());
                }
                return toAll;
            }
            SafeFiles.createFolderOf(draft);
            SafeFiles.replace(draft, mail);
            say.accept("No mail server is configured, so the mail is saved as " + draft + ". Open it to send it.");
            return true;
        } catch (IOException e) {
            say.accept("Cannot prepare the mail about " + result.input() + ": " + SafeFiles.reason(e) + ".");
            return false;
        }
    }

    private boolean deliver(byte[] mail, String recipient, String input) {
        // One timeout is enough to wait for.
        SmtpSender.Receipt receipt = outage != null ? outage : sender.send(mail, recipient);
        outage = receipt.fate().stopsAllMail() ? receipt : null;
        boolean sent = receipt.fate() == SmtpSender.Fate.SENT;
        say.accept(
                sent
                        ? "Mailed the answer for " + input + " to " + recipient + "."
                        : "Could not mail the answer for " + input + " to " + recipient + ": " + receipt.reason());
        return sent;
    }

    @Override
    public void close() {
        sender.close();
    }
}
