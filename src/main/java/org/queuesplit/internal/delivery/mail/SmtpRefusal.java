package org.queuesplit.internal.delivery.mail;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.queuesplit.internal.delivery.mail.SmtpSender.Fate;

/**
 * What a server's refusal is about. The step does not tell: Postfix refuses a sender or a client only when it hears the
 * recipient, and Microsoft 365 and Gmail only when they have the message.
 */
enum SmtpRefusal {
    LOGIN_MISSING(Fate.NO_SERVICE),
    HELO(Fate.NO_SERVICE),
    CLIENT(Fate.NO_SERVICE),
    SENDER(Fate.NO_SERVICE),
    QUOTA(Fate.NO_SERVICE),
    CLOSING(Fate.NO_SERVICE),
    BAD_RECIPIENT(Fate.REJECTED),
    SIZE(Fate.REJECTED),
    RELAY(Fate.DEFERRED),
    FOR_NOW(Fate.DEFERRED),
    OTHER(Fate.DEFERRED);

    private static final Pattern STATUS = Pattern.compile("^\\d{3}[ -]#?([45]\\.\\d{1,3}\\.\\d{1,3})");
    private static final Set<String> NO_SUCH_RECIPIENT = Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1");

    final Fate fate;

    SmtpRefusal(Fate fate) {
        this.fate = fate;
    }

    /** Returns nothing if the failure is not a reply to a step of one mail. */
    static Optional<SmtpRefusal> of(Throwable failure, SmtpStep step) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            int code = cause instanceof SMTPAddressFailedException address
                    ? address.getReturnCode()
                    : cause instanceof SMTPSendFailedException send ? send.getReturnCode() : 0;
            if (code > 0) {
                return Optional.of(of(code, String.valueOf(cause.getMessage()), step));
            }
        }
        return Optional.empty();
    }

    private static SmtpRefusal of(int code, String reply, SmtpStep step) {
        Matcher found = STATUS.matcher(reply);
        String status = found.find() ? found.group(1) : "";
        // An address or a link may hold any word.
        String words = reply.replaceAll("<[^>]*>|\\S*(@|://)\\S*", "");
        Predicate<String> says = pattern ->
                Pattern.compile("(?i)\\b(" + pattern + ")").matcher(words).find();
        if (code == 530 || says.test("authentication (is )?required|not authenticated")) {
            return LOGIN_MISSING;
        }
        if (code == 421) {
            return CLOSING;
        }
        if (says.test("helo\\b|ehlo\\b")) {
            return HELO;
        }
        if (says.test("client host")) {
            return CLIENT;
        }
        if (status.equals("5.4.5") || says.test("sending (limit|quota)|SubmissionQuota")) {
            return QUOTA;
        }
        if (status.matches("5\\.(1\\.[78]|2\\.252|7\\.60)")
                || says.test("sender (address|verify|rejected|unknown)|SendAsDenied")) {
            return SENDER;
        }
        if (code >= 500
                && (status.matches("5\\.(3\\.4|2\\.3)")
                        || says.test("message (file )?(size|too (large|big))")
                        || (code == 552
                                && status.isEmpty()
                                && step != SmtpStep.RECIPIENT
                                && !says.test("mailbox|quota|storage")))) {
            return SIZE;
        }
        if (step == SmtpStep.SENDER) {
            return SENDER;
        }
        if (code < 500) {
            return FOR_NOW;
        }
        boolean isBareRefusal = step == SmtpStep.RECIPIENT
                && status.matches("|5\\.[01]\\.0")
                && Set.of(550, 551, 553).contains(code)
                && !says.test(
                        "sender|client|relay|rcpthosts|auth|log ?in|spam|block|blacklist|listed|policy|denied|quota|full|limit|spf|dns|ip\\b");
        if (NO_SUCH_RECIPIENT.contains(status)
                || isBareRefusal
                || says.test("user unknown|unknown user|no such user")) {
            return BAD_RECIPIENT;
        }
        return says.test("relay") ? RELAY : OTHER;
    }
}
