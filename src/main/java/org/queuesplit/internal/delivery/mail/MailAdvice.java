package org.queuesplit.internal.delivery.mail;

import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.util.MailConnectException;
import org.queuesplit.internal.delivery.config.ConfigFile;

/** What to change in the mail settings after a failure. */
final class MailAdvice {
    private static final String HELO = "Set smtp.helo to this machine's full name, such as plans.example.org.";

    private MailAdvice() {}

    static String of(Exception failure, SmtpStep step, MailSettings settings, boolean loggedIn) {
        Optional<SmtpRefusal> refusal = SmtpRefusal.of(failure, step);
        if (refusal.isPresent()) {
            return of(refusal.get(), settings, loggedIn);
        }
        if (has(failure, GeneralSecurityException.class)) {
            return "Set smtp.host to a name that the server's certificate has. If a private authority signed it, give Java that authority: QUEUESPLIT_OPTS=\"-Djavax.net.ssl.trustStore=FILE -Djavax.net.ssl.trustStorePassword=PASSWORD\".";
        }
        return switch (step) {
            case TOKEN ->
                "Check oauth.token-url, oauth.client-id and oauth.scope. If the client is refused, the secret in "
                        + ConfigFile.OAUTH_SECRET + " is wrong or has expired.";
            case CONNECTION -> connection(failure, settings);
            case GREETING -> HELO;
            case ENCRYPTION ->
                "Use the port on which the server offers STARTTLS, mostly smtp.port = 587. For a relay without encryption on a network that you trust, set smtp.security = none.";
            case LOGIN ->
                settings.usesOauth()
                        ? "Check that the server offers XOAUTH2, that oauth.scope is its scope, and that the application may use the mailbox in smtp.user. Microsoft 365 needs the permission SMTP.SendAsApp."
                        : "Check smtp.user and " + ConfigFile.SMTP_PASSWORD
                                + " before you try again, or the account may lock. Gmail needs an app password, and Microsoft 365 needs OAuth.";
            case SENDER, RECIPIENT, MESSAGE, CONFIRMATION ->
                "The server stopped answering. Look in its log. If it is slow, raise smtp.timeout.";
        };
    }

    private static String connection(Exception failure, MailSettings settings) {
        if (has(failure, UnknownHostException.class)) {
            return "Correct smtp.host. It takes a name alone, without a port.";
        }
        if (has(failure, SSLException.class)) {
            return "This port does not begin with TLS. Set smtp.security = starttls, or smtp.port = 465.";
        }
        if (has(failure, MailConnectException.class)) {
            return "Check smtp.host and smtp.port, that the server runs, and that no firewall is in the way.";
        }
        return has(failure, SocketTimeoutException.class)
                        && !settings.security().equals("tls")
                ? "The server says nothing. If this port begins with TLS, as 465 does, set smtp.security = tls. If the server is slow, raise smtp.timeout."
                : "Check that smtp.port is a mail server's, and ask its administrator whether this machine may use it.";
    }

    private static String of(SmtpRefusal refusal, MailSettings settings, boolean loggedIn) {
        String login = loggedIn
                ? ""
                : settings.security().equals("none")
                        ? " If it wants encryption or a login, set smtp.security = starttls, and for a login smtp.user and "
                                + ConfigFile.SMTP_PASSWORD + "."
                        : settings.user().isEmpty()
                                ? " To log in, set smtp.user and " + ConfigFile.SMTP_PASSWORD + "."
                                : " It offers no login on this port; try smtp.port = 587.";
        return switch (refusal) {
            case LOGIN_MISSING -> "The server does not take mail from just anyone." + login;
            case HELO -> HELO;
            case CLIENT ->
                "The server does not take mail from this machine. Ask its administrator to allow it." + login;
            case SENDER -> "Set mail.from to an address that the server lets this account send as." + login;
            case QUOTA -> "The account has sent all that it may for now. Wait, or use another.";
            case CLOSING, FOR_NOW -> "The server asks to try again later. A watcher would do so by itself.";
            case BAD_RECIPIENT -> "The server does not know this recipient. Correct the address.";
            case SIZE -> "Ask the server's administrator to raise its size limit.";
            case RELAY ->
                "The server does not pass mail on to this domain for you. Ask its administrator to allow that." + login;
            case OTHER -> "A rule of the server refuses this mail. Show its administrator the line above.";
        };
    }

    private static boolean has(Exception failure, Class<? extends Throwable> type) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return true;
            }
        }
        return false;
    }
}
