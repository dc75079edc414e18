package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.delivery.mail.SmtpSender;

/** Holds all mail back after the server has failed or has refused us. */
final class ServerPause {
    static final String LOGIN_FILE = "login-refused";

    static final String SUBJECT = "mail server";
    private static final Duration SHORTEST_LOGIN_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_LOGIN_PAUSE = Duration.ofHours(1);

    private final Path loginFile;
    private final MailSettings settings;
    private final WatchLog log;
    private Backoff backoff = Backoff.NONE;
    private SlowRetry login = SlowRetry.NONE;
    private String reason = "";

    ServerPause(FolderLayout folder, MailSettings settings, WatchLog log) {
        loginFile = folder.state().resolve(LOGIN_FILE);
        this.settings = settings;
        this.log = log;
    }

    /** Recalls the refusals of this login. Those of other settings do not count, and resend deletes them. */
    void recall() throws IOException {
        Properties stored = SafeMoves.readIfThere(loginFile);
        if (String.valueOf(settings.loginChecksum()).equals(stored.getProperty("login"))) {
            login = SlowRetry.parse(stored.getProperty("refusals", ""));
            reason = stored.getProperty("reason", "");
            if (!login.isDue(LONGEST_LOGIN_PAUSE)) {
                tell();
            }
        } else if (login.failures() > 0) {
            reset();
        }
    }

    void reset() {
        backoff = Backoff.NONE;
        login = SlowRetry.NONE;
    }

    boolean isOver() {
        return backoff.isDue() && login.isDue(LONGEST_LOGIN_PAUSE);
    }

    String reason() {
        return reason;
    }

    void failed(SmtpSender.Receipt receipt) throws IOException {
        boolean isLogin = receipt.fate() == SmtpSender.Fate.LOGIN_REFUSED;
        reason = receipt.reason();
        backoff = isLogin ? backoff.afterFailure(SHORTEST_LOGIN_PAUSE) : backoff.afterFailure();
        if (isLogin) {
            login = login.afterFailure();
        }
        tell();
        if (isLogin) {
            Properties stored = new Properties();
            stored.setProperty("login", String.valueOf(settings.loginChecksum()));
            stored.setProperty("refusals", login.text());
            stored.setProperty("reason", reason);
            SafeMoves.write(loginFile, stored);
        }
    }

    private void tell() {
        log.trouble(
                SUBJECT,
                "Mail cannot be sent through " + settings.server() + " now, and waits in the outbox: " + reason
                        + (login.failures() > 0
                                ? " (The login is tried only rarely, so that the account does not lock. resend tries it at once.)"
                                : ""));
    }

    void answered() throws IOException {
        reset();
        Files.deleteIfExists(loginFile);
        if (log.recovered(SUBJECT)) {
            log.say("The mail server is back.");
        }
    }
}
