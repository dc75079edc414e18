package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.mail.MailAddresses;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.delivery.mail.SmtpSender;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.wording.EnglishText;

/** Mail that waits on disk until the server has taken it. Each entry is a folder: the message, and its {@link Envelope}. */
final class Outbox {
    static final String FOLDER = "outbox";
    static final String MESSAGE = "message.eml";

    private static final Duration LIFETIME = Duration.ofDays(5);
    private static final Duration LONGEST_UNCONFIRMED_PAUSE = Duration.ofDays(1);

    private record Delivery(Path entry, String recipient) {}

    private final FolderLayout folder;
    private final MailSettings settings;
    private final WatchLog log;
    private final ServerPause pause;
    private final Map<Path, Backoff> deferred = new HashMap<>();
    /** What the server has taken, though the disk or the share failed before that was noted. */
    private final Set<Delivery> unnoted = new HashSet<>();

    private Set<Path> known = Set.of();
    private @Nullable SmtpSender sender;
    private boolean serverFailed;
    private boolean anyGivenUp;

    Outbox(FolderLayout folder, MailSettings settings, WatchLog log) {
        this.folder = folder;
        this.settings = settings;
        this.log = log;
        pause = new ServerPause(folder, settings, log);
    }

    static void writeEntry(Path entry, String about, List<String> recipients, byte[] message) throws IOException {
        SafeMoves.write(SafeMoves.folder(entry).resolve(MESSAGE), message);
        Envelope.create(entry, about, recipients);
    }

    /** Sends what is due until told to stop. Returns whether all mail so far has been delivered. */
    boolean flush(BooleanSupplier stop) throws IOException {
        List<Path> entries = new ArrayList<>(SafeMoves.subfolders(folder.hidden(FOLDER)));
        if (entries.isEmpty()) {
            log.recovered(ServerPause.SUBJECT);
            return !anyGivenUp;
        }
        if (!settings.hasServer()) {
            log.trouble(
                    ServerPause.SUBJECT, "The outbox holds mail, but no smtp.host is configured. The mail is kept.");
            return false;
        }
        pause.recall();
        each(entries.stream().filter(entry -> !known.contains(entry)).toList(), this::welcomeBack);
        known = new HashSet<>(entries);
        deferred.keySet().retainAll(known);
        // What looks like the server's failure may be one mail's, so the others go first next time.
        entries.sort(Comparator.comparingInt(entry -> backoff(entry).failures()));
        serverFailed = false;
        try {
            for (Path entry : entries) {
                if (pause.isOver() && backoff(entry).isDue() && !stop.getAsBoolean()) {
                    each(List.of(entry), this::send);
                }
            }
        } finally {
            Optional.ofNullable(sender).ifPresent(SmtpSender::close);
        }
        if (serverFailed) {
            each(entries.stream().filter(Files::exists).toList(), this::expireUntried);
        }
        return !anyGivenUp && known.isEmpty();
    }

    @FunctionalInterface
    private interface Work {
        void on(Envelope envelope) throws IOException;
    }

    private void each(List<Path> entries, Work work) {
        for (Path entry : entries) {
            try {
                work.on(Envelope.read(entry));
            } catch (IOException | IllegalArgumentException e) {
                defer(entry, "Cannot use the mail in " + entry + ": " + FailureText.describe(e));
            }
        }
    }

    private void welcomeBack(Envelope envelope) throws IOException {
        if (envelope.isUndelivered()) {
            envelope.startAgain();
            pause.reset();
            log.say(name(envelope, String.join(", ", envelope.pending())) + " is back in the outbox.");
        }
    }

    private void send(Envelope envelope) throws IOException {
        welcomeBack(envelope);
        List<String> delays = new ArrayList<>();
        for (String recipient : envelope.pending()) {
            if (unnoted.contains(new Delivery(envelope.entry(), recipient))) {
                noteSent(envelope, recipient);
            } else if (MailAddresses.parse(recipient)
                    .filter(recipient::equals)
                    .filter(settings::allows)
                    .isEmpty()) {
                giveUp(envelope, recipient, "is not allowed", "neither mail.to nor mail.allow has this address");
            } else if (!envelope.unconfirmed(recipient).isDue(LONGEST_UNCONFIRMED_PAUSE)) {
                delays.add(unconfirmed(envelope, recipient));
            } else if (pause.isOver()) {
                send(envelope, recipient, delays::add);
            }
        }
        if (!delays.isEmpty()) {
            log.trouble(envelope.entry().toString(), String.join(" ", delays));
        }
        if (!closeIfDone(envelope)) {
            deferred.put(envelope.entry(), backoff(envelope.entry()).afterFailure());
        }
    }

    private void send(Envelope envelope, String recipient, Consumer<String> delay) throws IOException {
        // A mail whose sending cannot be noted would be sent by every run.
        envelope.save();
        SmtpSender.Receipt receipt =
                sender().send(Files.readAllBytes(envelope.entry().resolve(MESSAGE)), recipient);
        switch (receipt.fate()) {
            case SENT -> noteSent(envelope, recipient);
            case REJECTED -> giveUp(envelope, recipient, "was rejected", receipt.reason());
            case DEFERRED -> delay.accept(name(envelope, recipient) + " is put off: " + receipt.reason());
            case UNCONFIRMED -> {
                envelope.noteUnconfirmed(recipient);
                delay.accept(unconfirmed(envelope, recipient));
            }
            case NO_SERVICE, LOGIN_REFUSED -> {
                serverFailed = true;
                pause.failed(receipt);
                envelope.tryLast(recipient);
            }
        }
        if (!receipt.fate().stopsAllMail()) {
            pause.answered();
        }
        expire(envelope, recipient, receipt.reason());
    }

    private void noteSent(Envelope envelope, String recipient) throws IOException {
        Delivery delivery = new Delivery(envelope.entry(), recipient);
        unnoted.add(delivery);
        envelope.sent(recipient);
        unnoted.remove(delivery);
    }

    private void expireUntried(Envelope envelope) throws IOException {
        for (String recipient : envelope.pending()) {
            expire(envelope, recipient, pause.reason());
        }
        closeIfDone(envelope);
    }

    private void expire(Envelope envelope, String recipient, String reason) throws IOException {
        if (envelope.pending().contains(recipient)
                && envelope.since().plus(LIFETIME).isBefore(Instant.now())) {
            giveUp(
                    envelope,
                    recipient,
                    "has expired",
                    "not sent in " + EnglishText.count(LIFETIME.toDays(), "day") + ": " + reason);
        }
    }

    private void giveUp(Envelope envelope, String recipient, String verdict, String reason) throws IOException {
        anyGivenUp = true;
        envelope.giveUp(recipient, reason);
        log.say(name(envelope, recipient) + " " + verdict + ", and is kept in .queuesplit/undelivered: " + reason);
    }

    private boolean closeIfDone(Envelope envelope) throws IOException {
        if (!envelope.pending().isEmpty()) {
            UndeliveredMail.splitOff(envelope, folder);
            return false;
        }
        if (envelope.isUndelivered()) {
            UndeliveredMail.move(envelope.entry(), folder.hidden(UndeliveredMail.FOLDER));
        } else {
            SafeMoves.clear(envelope.entry());
        }
        known.remove(envelope.entry());
        deferred.remove(envelope.entry());
        log.recovered(envelope.entry().toString());
        return true;
    }

    private static String name(Envelope envelope, String recipient) {
        return "Mail about " + envelope.about() + " to " + recipient;
    }

    private static String unconfirmed(Envelope envelope, String recipient) {
        return name(envelope, recipient) + " waits to be sent again, since the server did not confirm it.";
    }

    private Backoff backoff(Path entry) {
        return deferred.getOrDefault(entry, Backoff.NONE);
    }

    private void defer(Path entry, String why) {
        deferred.put(entry, backoff(entry).afterFailure());
        log.trouble(entry.toString(), why);
    }

    private SmtpSender sender() {
        if (sender == null) {
            sender = new SmtpSender(settings);
        }
        return sender;
    }
}
