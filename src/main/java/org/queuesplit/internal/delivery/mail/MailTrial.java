package org.queuesplit.internal.delivery.mail;

import jakarta.mail.MessagingException;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Sends one mail as a test, and says how far it got. */
public final class MailTrial {
    private MailTrial() {}

    /** Tells a line for each step. Returns whether the server took the mail. */
    public static boolean run(MailSettings settings, String recipient, Consumer<String> say) {
        Set<SmtpStep> begun = EnumSet.noneOf(SmtpStep.class);
        say.accept("Sending a test to " + recipient + " through " + settings.server() + ".");
        try (SmtpSender sender = new SmtpSender(settings, begun::add)) {
            try {
                sender.handOver(MailComposer.composeTest(recipient, settings), recipient);
            } catch (MessagingException | IOException e) {
                SmtpStep last = Collections.max(begun);
                SmtpStep blamed = SmtpRefusal.of(e, last)
                        .flatMap(MailTrial::stepOf)
                        .filter(begun::contains)
                        .orElse(last);
                begun.stream()
                        .filter(step -> step.compareTo(blamed) < 0)
                        .forEach(step -> say.accept("  ok      " + step.title));
                say.accept("  FAILED  " + blamed.title + ": " + sender.reason(e));
                say.accept(MailAdvice.of(e, last, settings, begun.contains(SmtpStep.LOGIN)));
                return false;
            }
        }
        begun.forEach(step -> say.accept("  ok      " + step.title));
        say.accept("The server took the mail. If it does not arrive, look in the junk folder and in the server's log.");
        if (!settings.user().isEmpty() && !begun.contains(SmtpStep.LOGIN)) {
            say.accept("The server offers no login, so smtp.user was not used.");
        }
        if (!settings.allows(recipient)) {
            say.accept("A watcher would not mail " + recipient + ": neither mail.to nor mail.allow has it.");
        }
        return true;
    }

    /** Returns the earlier step that a late refusal is about. */
    private static Optional<SmtpStep> stepOf(SmtpRefusal refusal) {
        return switch (refusal) {
            case HELO -> Optional.of(SmtpStep.GREETING);
            case SENDER -> Optional.of(SmtpStep.SENDER);
            default -> Optional.empty();
        };
    }
}
