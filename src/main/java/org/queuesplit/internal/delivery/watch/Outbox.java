package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.delivery.mail.SmtpSender;

/** Mail that waits on disk until the server has taken it. Each entry is a folder: the message, and who has yet to get it. */
final class Outbox {
    static final String FOLDER = "outbox";
    static final String MESSAGE = "message.eml";

    private static final String ENVELOPE = "envelope";
    private static final String SERVER = "mail server";

    private final FolderLayout folder;
    private final MailSettings settings;
    private final WatchLog log;
    private final Map<Path, Backoff> deferred = new HashMap<>();
    private Backoff server = Backoff.NONE;
    private @Nullable SmtpSender sender;
    private boolean anyRejected;

    Outbox(FolderLayout folder, MailSettings settings, WatchLog log) {
        this.folder = folder;
        this.settings = settings;
        this.log = log;
    }

    static void writeEntry(Path entry, String about, List<String> recipients, byte[] message) throws IOException {
        Properties envelope = new Properties();
        envelope.setProperty("about", about);
        envelope.setProperty("pending", String.join(" ", recipients));
        SafeMoves.write(SafeMoves.folder(entry).resolve(MESSAGE), message);
        SafeMoves.write(entry.resolve(ENVELOPE), envelope);
    }

    /** Sends what is due until told to stop. Returns whether all mail so far has been delivered. */
    boolean flush(BooleanSupplier stop) throws IOException {
        List<Path> entries = SafeMoves.subfolders(folder.hidden("outbox"));
        if (!entries.isEmpty() && !settings.hasServer()) {
            log.trouble(SERVER, "The outbox holds mail, but no smtp.host is configured. The mail is kept.");
            return false;
        }
        try {
            for (Path entry : entries) {
                if (server.isDue() && deferred.getOrDefault(entry, Backoff.NONE).isDue() && !stop.getAsBoolean()) {
                    sendOrDefer(entry);
                }
            }
        } finally {
            Optional.ofNullable(sender).ifPresent(SmtpSender::close);
        }
        return !anyRejected && entries.stream().noneMatch(Files::exists);
    }

    private void sendOrDefer(Path entry) {
        try {
            send(entry);
        } catch (IOException | IllegalArgumentException e) {
            defer(entry, "Cannot use the mail in " + entry + ": " + e.getMessage());
        }
    }

    private void send(Path entry) throws IOException {
        Properties envelope =
                SafeMoves.exists(entry.resolve(ENVELOPE)) ? SafeMoves.read(entry.resolve(ENVELOPE)) : new Properties();
        List<String> pending =
                new ArrayList<>(List.of(envelope.getProperty("pending", "").split(" ", -1)));
        pending.removeIf(String::isEmpty);
        Optional<String> putOff = Optional.empty();
        for (String recipient : List.copyOf(pending)) {
            SmtpSender.Receipt receipt = sender().send(Files.readAllBytes(entry.resolve(MESSAGE)), recipient);
            String what = "Mail about " + envelope.getProperty("about") + " to " + recipient;
            if (receipt.fate().stopsAllMail()) {
                server = server.afterFailure();
                log.trouble(SERVER, "Mail cannot be sent now, and waits in the outbox: " + receipt.reason());
                return;
            }
            server = Backoff.NONE;
            if (log.recovered(SERVER)) {
                log.say("The mail server is back.");
            }
            if (receipt.fate() == SmtpSender.Fate.DEFERRED || receipt.fate() == SmtpSender.Fate.UNCONFIRMED) {
                putOff = Optional.of(what + " is put off: " + receipt.reason());
                continue;
            }
            if (receipt.fate() == SmtpSender.Fate.REJECTED) {
                anyRejected = true;
                envelope.setProperty("rejected." + recipient, receipt.reason());
                log.say(what + " was rejected, and is kept in .queuesplit/undelivered: " + receipt.reason());
            }
            pending.remove(recipient);
            envelope.setProperty("pending", String.join(" ", pending));
            SafeMoves.write(entry.resolve(ENVELOPE), envelope);
        }
        if (putOff.isPresent()) {
            defer(entry, putOff.get());
            return;
        }
        deferred.remove(entry);
        log.recovered(entry.toString());
        if (envelope.stringPropertyNames().stream().anyMatch(key -> key.startsWith("rejected."))) {
            SafeMoves.move(entry, folder.hidden("undelivered").resolve(entry.getFileName()));
        } else {
            SafeMoves.clear(entry);
        }
    }

    private void defer(Path entry, String why) {
        deferred.put(entry, deferred.getOrDefault(entry, Backoff.NONE).afterFailure());
        log.trouble(entry.toString(), why);
    }

    private SmtpSender sender() {
        if (sender == null) {
            sender = new SmtpSender(settings);
        }
        return sender;
    }
}
