package org.queuesplit.internal.delivery.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.EnglishText;

/** Hands mail to the server, one recipient at a time, over one connection. Not for several threads at once. */
public final class SmtpSender implements AutoCloseable {
    private static final int FIRST_PERMANENT_CODE = 500;
    private static final int LOGIN_REQUIRED = 530;
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{4,}");

    public enum Fate {
        SENT,
        /** The server asks to try this recipient later. */
        DEFERRED,
        /** The server will never take it for this recipient. */
        REJECTED,
        /** No mail can go now: the server is down, or does not accept us. */
        NO_SERVICE
    }

    public record Receipt(Fate fate, String reason) {}

    private final MailSettings settings;
    private final Session session;
    private final OAuthTokens tokens;
    private @Nullable Transport transport;

    public SmtpSender(MailSettings settings) {
        this.settings = settings;
        tokens = new OAuthTokens(settings);
        Properties properties = new Properties();
        BiConsumer<String, Object> set = (key, value) -> properties.put("mail.smtp." + key, value.toString());
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> set.accept(key, settings.timeout().toMillis()));
        set.accept("from", MailAddresses.parse(settings.from()).orElse(""));
        set.accept("ssl.checkserveridentity", true);
        set.accept("ssl.enable", settings.security().equals("tls"));
        set.accept("starttls.enable", settings.security().equals("starttls"));
        set.accept("starttls.required", settings.security().equals("starttls"));
        set.accept("auth", !settings.user().isEmpty());
        set.accept("auth.mechanisms", settings.usesOauth() ? "XOAUTH2" : "PLAIN LOGIN");
        set.accept("quitwait", false);
        session = Session.getInstance(properties);
    }

    public Receipt send(byte[] mail, String recipient) {
        boolean wasOpen = transport != null;
        Receipt receipt = attempt(mail, recipient);
        // Servers close a connection after so many mails, or so long a pause.
        return wasOpen && receipt.fate() == Fate.NO_SERVICE ? attempt(mail, recipient) : receipt;
    }

    private Receipt attempt(byte[] mail, String recipient) {
        try {
            connection().sendMessage(new MimeMessage(session, new ByteArrayInputStream(mail)), new Address[] {
                new InternetAddress(recipient)
            });
            return new Receipt(Fate.SENT, "");
        } catch (MessagingException | IOException e) {
            close();
            return new Receipt(fate(e), reason(e));
        }
    }

    private Transport connection() throws MessagingException, IOException {
        if (transport == null) {
            try {
                transport = connect();
            } catch (AuthenticationFailedException e) {
                if (!settings.usesOauth()) {
                    throw e;
                }
                tokens.expire();
                transport = connect();
            }
        }
        return transport;
    }

    private Transport connect() throws MessagingException, IOException {
        boolean logsIn = !settings.user().isEmpty();
        Transport opened = session.getTransport("smtp");
        opened.connect(
                settings.get("smtp.host"),
                settings.port(),
                logsIn ? settings.user() : null,
                !logsIn ? null : settings.usesOauth() ? tokens.get() : settings.secret());
        return opened;
    }

    /** A refused sender or login is the set-up's fault and not the mail's, so the mail must not be given up. */
    private static Fate fate(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            int code = 0;
            if (cause instanceof SMTPAddressFailedException address) {
                code = address.getReturnCode();
            } else if (cause instanceof SMTPSendFailedException send
                    && !send.getCommand().startsWith("MAIL")) {
                code = send.getReturnCode();
            }
            if (code > 0 && code != LOGIN_REQUIRED) {
                return code >= FIRST_PERMANENT_CODE ? Fate.REJECTED : Fate.DEFERRED;
            }
        }
        return Fate.NO_SERVICE;
    }

    private String reason(Exception failure) {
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
        Transport open = transport;
        transport = null;
        if (open != null) {
            try {
                open.close();
            } catch (MessagingException e) {
                // The connection is gone either way.
            }
        }
    }
}
