package org.queuesplit.internal.delivery.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.EnglishText;

/** Hands mail to the server, one recipient at a time, over one connection. Not for several threads at once. */
public final class SmtpSender implements AutoCloseable {

    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{4,}");

    public enum Fate {
        SENT,
        /** The server does not take it for this recipient now, but may later. */
        DEFERRED,
        /** The server has all of it, but did not say so. It may arrive all the same. */
        UNCONFIRMED,
        /** The recipient does not exist, or the mail is too large. */
        REJECTED,
        /** No mail can go now: the server is down, or does not accept us. */
        NO_SERVICE,
        /** No mail can go now, and trying often may lock the account. */
        LOGIN_REFUSED;

        public boolean stopsAllMail() {
            return this == NO_SERVICE || this == LOGIN_REFUSED;
        }
    }

    public record Receipt(Fate fate, String reason) {}

    private final MailSettings settings;
    private final OAuthTokens tokens;
    private final Consumer<SmtpStep> steps;
    private SmtpStep step = SmtpStep.CONNECTION;
    private @Nullable SmtpConnection connection;

    public SmtpSender(MailSettings settings) {
        this(settings, step -> {});
    }

    SmtpSender(MailSettings settings, Consumer<SmtpStep> steps) {
        this.settings = settings;
        this.steps = steps;
        tokens = new OAuthTokens(settings);
    }

    public Receipt send(byte[] mail, String recipient) {
        boolean wasOpen = connection != null;
        Receipt receipt = attempt(mail, recipient);
        // Servers close a connection after so many mails, or so long a pause.
        return wasOpen && receipt.fate() == Fate.NO_SERVICE && step != SmtpStep.CONFIRMATION
                ? attempt(mail, recipient)
                : receipt;
    }

    private Receipt attempt(byte[] mail, String recipient) {
        try {
            handOver(mail, recipient);
            return new Receipt(Fate.SENT, "");
        } catch (MessagingException | IOException e) {
            close();
            return new Receipt(fate(e), reason(e));
        }
    }

    void handOver(byte[] mail, String recipient) throws MessagingException, IOException {
        step = SmtpStep.CONNECTION;
        connection().sendMessage(new MimeMessage(null, new ByteArrayInputStream(mail)), new Address[] {
            new InternetAddress(recipient)
        });
    }

    private SmtpConnection connection() throws MessagingException, IOException {
        if (connection == null) {
            try {
                connection = connect();
            } catch (AuthenticationFailedException e) {
                if (!settings.usesOauth()) {
                    throw e;
                }
                tokens.expire();
                connection = connect();
            }
        }
        return connection;
    }

    private SmtpConnection connect() throws MessagingException, IOException {
        if (settings.usesOauth()) {
            reach(SmtpStep.TOKEN);
        }
        return SmtpConnection.open(settings, settings.usesOauth() ? tokens.get() : settings.secret(), this::reach);
    }

    private void reach(SmtpStep next) {
        step = next;
        steps.accept(next);
    }

    private Fate fate(Exception failure) {
        if (failure instanceof AuthenticationFailedException) {
            return Fate.LOGIN_REFUSED;
        }
        return SmtpRefusal.of(failure, step)
                .map(refusal -> refusal.fate)
                .orElse(step == SmtpStep.CONFIRMATION ? Fate.UNCONFIRMED : Fate.NO_SERVICE);
    }

    /** Returns the cause in one line, with no secret in it. */
    String reason(Exception failure) {
        Throwable root = failure;
        boolean isCertificate = false;
        while (root.getCause() != null) {
            root = root.getCause();
            isCertificate |= root instanceof GeneralSecurityException;
        }
        String reason = (failure instanceof AuthenticationFailedException
                        ? "the login was refused: "
                        : isCertificate
                                ? "the server's certificate is not trusted: "
                                : root instanceof UnknownHostException ? "unknown host " : "")
                + Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        // A server may echo what it was sent, in the clear or in Base64.
        for (String secret : List.of(settings.secret(), tokens.last())) {
            if (!secret.isEmpty()) {
                reason = BASE64.matcher(reason.replace(secret, "***"))
                        .replaceAll(word -> decodesTo(word.group(), secret) ? "***" : "$0");
            }
        }
        return EnglishText.oneLine(reason).strip();
    }

    private static boolean decodesTo(String word, String secret) {
        return word.length() % 4 != 1 && new String(Base64.getDecoder().decode(word), UTF_8).contains(secret);
    }

    /** Ends the connection. The next mail opens a new one. */
    @Override
    public void close() {
        SmtpConnection open = connection;
        connection = null;
        if (open != null) {
            try {
                open.close();
            } catch (MessagingException e) {
                // The connection is gone either way.
            }
        }
    }
}
