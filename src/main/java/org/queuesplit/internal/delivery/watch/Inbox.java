package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.xlsx.formats.FileCompleteness;

/** Watches the files in the folder settle, by our own clock and never by their dates. */
final class Inbox {
    private static final Pattern WORKBOOK = Pattern.compile("(?is)[^.~].*\\.(xls[xmb]?|xlt[xm]|ods|csv|tsv|txt)");
    private static final Pattern PLAN_TEXT = Pattern.compile(
            "(?im)(^|[\t,;|])\"?[\\w ]{0,12}(service|processing)[ _]?(rate|time)[^\t,;|\r\n]{0,25}[\t,;|]|[\t,;|]\"?service[ _]?(rate|time)");

    /** A file that has waited long enough. */
    record Ready(Path file, FileFingerprint stamp) {}

    private static final class Sighting {
        final FileFingerprint stamp;
        final long since;

        @Nullable
        FileCompleteness completeness;

        boolean isForeign;
        boolean isStalled;

        Sighting(FileFingerprint stamp, long since) {
            this.stamp = stamp;
            this.since = since;
        }
    }

    private final FolderLayout folder;
    private final SettleTimes settleTimes;
    private final WatchLog log;
    private final Map<Path, Sighting> seen = new HashMap<>();
    private final Properties remembered = new Properties();
    private OptionalLong nextDue = OptionalLong.empty();
    private boolean hasUnreadable;

    Inbox(FolderLayout folder, SettleTimes settleTimes, WatchLog log) {
        this.folder = folder;
        this.settleTimes = settleTimes;
        this.log = log;
    }

    static boolean isWorkbook(Path file) {
        return WORKBOOK.matcher(SafeMoves.name(file)).matches();
    }

    /** Returns whether a file will be taken once it has settled. */
    static boolean wouldTake(Path file) throws IOException {
        return isWorkbook(file)
                && SafeMoves.attributes(file).isRegularFile()
                && !(Files.isReadable(file) && isForeign(file));
    }

    private static boolean isForeign(Path file) throws IOException {
        return SafeMoves.name(file).toLowerCase(Locale.ROOT).endsWith(".txt") && !holdsAPlan(file);
    }

    List<Ready> scan() throws IOException {
        List<Path> all = SafeMoves.list(folder.root());
        Set<String> names = all.stream().map(SafeMoves::name).collect(Collectors.toSet());
        List<Path> files = all.stream().filter(Inbox::isWorkbook).toList();
        Set<Path> present = new HashSet<>(files);
        seen.keySet().stream().filter(file -> !present.contains(file)).forEach(file -> log.recovered(file.toString()));
        seen.keySet().retainAll(present);
        nextDue = OptionalLong.empty();
        hasUnreadable = false;
        List<Ready> ready = new ArrayList<>();
        for (Path file : files) {
            try {
                look(file, names).ifPresent(ready::add);
            } catch (NoSuchFileException e) {
                seen.remove(file);
            } catch (IOException e) {
                hasUnreadable = true;
                log.trouble(
                        file.toString(),
                        "Cannot read " + SafeMoves.name(file) + " yet: " + SafeFiles.reason(e)
                                + ". Trying again later.");
            }
        }
        return ready;
    }

    private Optional<Ready> look(Path file, Set<String> names) throws IOException {
        BasicFileAttributes attributes = SafeMoves.attributes(file);
        if (!attributes.isRegularFile()) {
            return Optional.empty();
        }
        FileFingerprint stamp = FileFingerprint.of(attributes);
        Sighting sighting = seen.get(file);
        if (sighting == null || !sighting.stamp.equals(stamp)) {
            sighting = new Sighting(stamp, System.nanoTime());
            seen.put(file, sighting);
        }
        if (!hasWaited(sighting, settleTimes.settled())) {
            return Optional.empty();
        }
        // A copy may keep the size and the date while it fills in the content, so only "complete" is final.
        if (sighting.completeness != FileCompleteness.COMPLETE) {
            sighting.isForeign = isForeign(file);
            sighting.completeness = sighting.isForeign ? FileCompleteness.COMPLETE : FileCompleteness.of(file);
        }
        boolean isOpen = SafeFiles.ownerFileNames(SafeMoves.name(file)).anyMatch(names::contains);
        sighting.isStalled = !sighting.isForeign && (isOpen || sighting.completeness == FileCompleteness.INCOMPLETE);
        if (sighting.isStalled
                && waited(file, sighting).compareTo(isOpen ? settleTimes.open() : settleTimes.incomplete()) < 0) {
            log.trouble(
                    file.toString(),
                    "Waiting for " + SafeMoves.name(file) + ", which is "
                            + (isOpen ? "open in Excel or LibreOffice." : "not complete."));
            return Optional.empty();
        }
        boolean isReady = !sighting.isForeign
                && (sighting.completeness != FileCompleteness.UNSURE || hasWaited(sighting, settleTimes.unsure()));
        return isReady ? Optional.of(new Ready(file, stamp)) : Optional.empty();
    }

    private boolean hasWaited(Sighting sighting, Duration time) {
        long left = time.toNanos() - (System.nanoTime() - sighting.since);
        nextDue = left > 0 ? OptionalLong.of(Math.min(nextDue.orElse(left), left)) : nextDue;
        return left <= 0;
    }

    /** Most .txt files are notes, so one is taken only if it has a table's label. */
    private static boolean holdsAPlan(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            return PLAN_TEXT
                    .matcher(new String(in.readNBytes(1 << 16), ISO_8859_1).replace("\0", ""))
                    .find();
        }
    }

    /** Returns the nanoseconds until the next file settles, if one is settling. */
    OptionalLong nextDue() {
        return nextDue;
    }

    boolean hasUnreadable() {
        return hasUnreadable;
    }

    private Duration waited(Path file, Sighting sighting) {
        Duration here = Duration.ofNanos(System.nanoTime() - sighting.since);
        String first = remembered.getProperty(key(file, sighting), "");
        return first.matches("\\d{1,15}")
                ? Collections.max(
                        List.of(here, Duration.between(Instant.ofEpochMilli(Long.parseLong(first)), Instant.now())))
                : here;
    }

    /** Recalls since when earlier runs have seen files stalled. Short runs would otherwise never lose patience. */
    void recall() throws IOException {
        remembered.clear();
        if (SafeMoves.exists(memory())) {
            remembered.putAll(SafeMoves.read(memory()));
        }
    }

    void remember() throws IOException {
        Properties stalled = new Properties();
        seen.forEach((file, sighting) -> {
            if (sighting.isStalled) {
                stalled.setProperty(
                        key(file, sighting),
                        String.valueOf(
                                Instant.now().minus(waited(file, sighting)).toEpochMilli()));
            }
        });
        if (!stalled.isEmpty() || !remembered.isEmpty()) {
            SafeMoves.write(memory(), stalled);
        }
    }

    private Path memory() {
        return folder.state().resolve("waiting");
    }

    private static String key(Path file, Sighting sighting) {
        return SafeMoves.name(file) + "/" + sighting.stamp.size() + "/" + sighting.stamp.modified();
    }
}
