package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** What is known of one mail in the outbox, or among the undelivered: who has yet to get it, and who never will. */
final class Envelope {
    private static final String FILE = "envelope";
    private static final String PENDING = "pending";
    private static final String GIVEN_UP = "rejected.";
    private static final String UNCONFIRMED = "unconfirmed.";
    private static final String RESENT = "resent";

    private final Path entry;
    private final Properties values;

    private Envelope(Path entry, Properties values) {
        this.entry = entry;
        this.values = values;
    }

    static void create(Path entry, String about, List<String> recipients) throws IOException {
        Envelope envelope = new Envelope(entry, new Properties());
        envelope.values.setProperty("about", about);
        envelope.save(recipients);
    }

    /** An entry that a crash left half deleted has an empty one. */
    static Envelope read(Path entry) throws IOException {
        return new Envelope(entry, SafeMoves.readIfThere(entry.resolve(FILE)));
    }

    Path entry() {
        return entry;
    }

    /** Returns the name of the file that was solved. */
    String about() {
        return values.getProperty("about", "");
    }

    List<String> pending() {
        return Arrays.stream(values.getProperty(PENDING, "").split(" ", -1))
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** Returns the reason for each recipient that was given up. */
    Map<String, String> givenUp() {
        return SafeMoves.under(GIVEN_UP, values);
    }

    /** Returns whether only those who were given up are left. In the outbox, such a mail has been put back. */
    boolean isUndelivered() {
        return pending().isEmpty() && !givenUp().isEmpty();
    }

    /** Returns when it was queued, or last put back. */
    Instant since() throws IOException {
        String resent = values.getProperty(RESENT, "");
        return resent.matches("\\d{1,15}") ? Instant.ofEpochMilli(Long.parseLong(resent)) : RunOrder.takenAt(entry);
    }

    SlowRetry unconfirmed(String recipient) {
        return SlowRetry.parse(values.getProperty(UNCONFIRMED + recipient, ""));
    }

    void noteUnconfirmed(String recipient) throws IOException {
        values.setProperty(
                UNCONFIRMED + recipient, unconfirmed(recipient).afterFailure().text());
        save();
    }

    void sent(String recipient) throws IOException {
        save(others(recipient).toList());
    }

    void giveUp(String recipient, String reason) throws IOException {
        values.setProperty(GIVEN_UP + recipient, reason);
        save(others(recipient).toList());
    }

    void tryLast(String recipient) throws IOException {
        if (pending().size() > 1) {
            save(Stream.concat(others(recipient), Stream.of(recipient)).toList());
        }
    }

    void startAgain() throws IOException {
        List<String> recipients = List.copyOf(givenUp().keySet());
        recipients.forEach(each -> Stream.of(GIVEN_UP, UNCONFIRMED).forEach(key -> values.remove(key + each)));
        values.setProperty(RESENT, String.valueOf(System.currentTimeMillis()));
        save(recipients);
    }

    /** Writes an envelope for only those who were given up. */
    void copyGivenUp(Path copy) throws IOException {
        Envelope other = new Envelope(copy, new Properties());
        other.values.putAll(values);
        other.save(List.of());
    }

    void forgetGivenUp() throws IOException {
        givenUp().keySet().forEach(each -> values.remove(GIVEN_UP + each));
        save();
    }

    void save() throws IOException {
        save(pending());
    }

    private Stream<String> others(String recipient) {
        return pending().stream().filter(each -> !each.equals(recipient));
    }

    private void save(List<String> pending) throws IOException {
        values.setProperty(PENDING, String.join(" ", pending));
        SafeMoves.write(entry.resolve(FILE), values);
    }
}
