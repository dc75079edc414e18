package org.queuesplit.internal.delivery.watch;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How a watched folder stands, seen from outside its watcher. Looking changes nothing. */
public record FolderStatus(
        Life life,
        Optional<Instant> lastPoll,
        List<Item> files,
        List<Item> jobs,
        List<Item> mail,
        List<Item> undelivered) {
    static final Duration OVERDUE = Duration.ofHours(1);

    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);
    private static final Duration LONGEST_BETWEEN_RUNS = Duration.ofMinutes(15);

    enum Life {
        RUNNING,
        BETWEEN_RUNS,
        STUCK,
        STOPPED,
        GONE;

        boolean isAlive() {
            return this == RUNNING || this == BETWEEN_RUNS;
        }
    }

    /** A file or a mail that waits, or was given up. The reason may be empty. */
    record Item(String file, List<String> recipients, Instant since, String reason) {}

    public static FolderStatus of(Path root) throws IOException, CannotWatchException {
        FolderLayout folder = FolderLayout.existing(root);
        boolean isLocked = folder.isLocked();
        Optional<Heartbeat> beat = Heartbeat.read(folder);
        Map<String, String> troubles = beat.map(Heartbeat::troubles).orElse(Map.of());
        Function<Path, String> reason = path -> troubles.getOrDefault(Heartbeat.within(folder, path.toString()), "");
        return new FolderStatus(
                life(isLocked, beat),
                beat.map(Heartbeat::time),
                items(
                        SafeMoves.list(folder.root()),
                        file -> Inbox.wouldTake(file)
                                ? List.of(new Item(SafeMoves.name(file), List.of(), arrival(file), reason.apply(file)))
                                : List.of()),
                items(
                        folder.entries(RunOrder.FOLDER),
                        run -> List.of(new Item(
                                new RunFolder(run).input().map(SafeMoves::name).orElse(SafeMoves.name(run)),
                                List.of(),
                                RunOrder.takenAt(run),
                                reason.apply(run)))),
                items(
                        folder.entries(Outbox.FOLDER),
                        entry -> waiting(
                                Envelope.read(entry), troubles.getOrDefault(ServerPause.SUBJECT, reason.apply(entry)))),
                items(folder.entries(UndeliveredMail.FOLDER), entry -> List.of(givenUp(Envelope.read(entry)))));
    }

    private static Life life(boolean isLocked, Optional<Heartbeat> beat) {
        Heartbeat.Mode mode = beat.map(Heartbeat::mode).orElse(Heartbeat.Mode.STOPPED);
        Duration silence =
                beat.map(last -> Duration.between(last.time(), Instant.now())).orElse(Duration.ZERO);
        if (isLocked) {
            return mode != Heartbeat.Mode.STOPPED
                            && silence.compareTo(mode == Heartbeat.Mode.ONCE ? LONGEST_BETWEEN_RUNS : LONGEST_SILENCE)
                                    > 0
                    ? Life.STUCK
                    : Life.RUNNING;
        }
        return switch (mode) {
            case WATCHING -> Life.GONE;
            case STOPPED -> Life.STOPPED;
            case ONCE -> silence.compareTo(LONGEST_BETWEEN_RUNS) > 0 ? Life.STOPPED : Life.BETWEEN_RUNS;
        };
    }

    /** A copy keeps the date of its source, but not these. */
    private static Instant arrival(Path file) throws IOException {
        return ((FileTime) Files.getAttribute(file, FileRights.areUnix(file) ? "unix:ctime" : "creationTime"))
                .toInstant();
    }

    private static List<Item> waiting(Envelope envelope, String reason) throws IOException {
        return List.of(
                envelope.isUndelivered()
                        ? new Item(
                                envelope.about(),
                                List.copyOf(envelope.givenUp().keySet()),
                                Instant.now(),
                                "It was put back in the outbox.")
                        : new Item(envelope.about(), envelope.pending(), envelope.since(), reason));
    }

    private static Item givenUp(Envelope envelope) throws IOException {
        Map<String, String> reasons = envelope.givenUp();
        return new Item(
                envelope.about(),
                List.copyOf(reasons.keySet()),
                envelope.since(),
                reasons.values().stream().distinct().collect(joining("; ")));
    }

    @FunctionalInterface
    private interface Look {
        List<Item> at(Path path) throws IOException;
    }

    private static List<Item> items(List<Path> paths, Look look) throws IOException {
        List<Item> items = new ArrayList<>();
        for (Path path : paths) {
            try {
                items.addAll(look.at(path));
            } catch (NoSuchFileException e) {
                // The watcher has just finished with it.
            } catch (IllegalArgumentException e) {
                items.add(new Item(SafeMoves.name(path), List.of(), RunOrder.takenAt(path), path + " is damaged."));
            }
        }
        items.sort(Comparator.comparing(Item::since));
        return items;
    }

    long mailOverdue() {
        return overdue(mail);
    }

    /** Counts the dropped files that have no answer yet, taken or not. */
    long filesOverdue() {
        return overdue(files) + overdue(jobs);
    }

    private static long overdue(List<Item> items) {
        return items.stream()
                .filter(item -> item.since().plus(OVERDUE).isBefore(Instant.now()))
                .count();
    }

    public boolean isHealthy() {
        return life.isAlive() && filesOverdue() == 0 && mailOverdue() == 0 && undelivered.isEmpty();
    }
}
