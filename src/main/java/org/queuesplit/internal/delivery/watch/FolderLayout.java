package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A watched folder's layout, its format and its lock. */
final class FolderLayout {
    static final int FORMAT = 1;
    static final String ORIGINALS = "originals";
    static final List<String> VISIBLE = List.of("results", "refused", ORIGINALS);

    /** A look at the status holds the lock for a moment. */
    private static final int LOCK_TRIES = 10;

    private static final long LOCK_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

    private final Path root;
    private @Nullable FileChannel lock;
    private String lockIdentity = "";

    FolderLayout(Path root) {
        this.root = root.toString().equals(".") ? Path.of("").toAbsolutePath() : root.toAbsolutePath();
    }

    /** Returns a folder that has been watched, to be looked at without its lock. */
    static FolderLayout existing(Path root) throws IOException, CannotWatchException {
        FolderLayout folder = new FolderLayout(root);
        if (!Files.isDirectory(root)) {
            throw new NoSuchFileException(root.toString());
        }
        try {
            if (!SafeMoves.exists(folder.formatFile())) {
                throw new IOException("no watcher has set it up. If it is a share, check that it is mounted");
            }
        } catch (AccessDeniedException e) {
            throw new IOException("its state is private. Run this as the watcher's user, or as root", e);
        }
        folder.checkFormat();
        return folder;
    }

    Path root() {
        return root;
    }

    Path state() {
        return root.resolve(".queuesplit");
    }

    Path visible(String name) throws IOException {
        Path path = root.resolve(name);
        boolean isNew = !SafeMoves.exists(path);
        SafeMoves.folder(path);
        if (isNew) {
            // Drops what the umask gave.
            FileRights.makePrivate(path);
            FileRights.shareFolder(path, root, true, !name.equals(ORIGINALS));
        }
        return path;
    }

    Path hidden(String name) throws IOException {
        return SafeMoves.folder(state().resolve(name));
    }

    /** Lists a part of the state without creating it. */
    List<Path> entries(String name) throws IOException {
        return SafeMoves.exists(state().resolve(name)) ? SafeMoves.subfolders(state().resolve(name)) : List.of();
    }

    /** Returns whether some watcher holds the lock. */
    boolean isLocked() throws IOException {
        try (FileChannel channel =
                FileChannel.open(state().resolve("lock"), StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)) {
            return !tryLock(channel, true);
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Returns whether our lock is still the folder's. It is not after the share was mounted anew. */
    boolean isHeld() throws IOException {
        return lock != null
                && SafeMoves.exists(state().resolve("lock"))
                && identity().equals(lockIdentity);
    }

    void open(WatchLog log) throws IOException, CannotWatchException {
        close();
        if (!Files.isDirectory(root)) {
            throw new NoSuchFileException(root.toString());
        }
        SafeMoves.folder(state());
        checkOwner();
        if (SafeMoves.exists(formatFile())) {
            checkFormat();
        }
        if (!FileRights.makePrivate(state())) {
            log.trouble(
                    "privacy",
                    "Cannot make " + state()
                            + " private on this file system. Whoever can open it can read the mail that waits.");
        }
        FileChannel channel = FileChannel.open(
                state().resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        try {
            takeLock(channel);
            if (!SafeMoves.exists(formatFile())) {
                RightsRepair.markDone(this);
                SafeMoves.write(formatFile(), (FORMAT + "\n").getBytes(UTF_8));
                log.say("Set up a new watched folder in " + root
                        + ". If you expected one there already, check that its share is mounted.");
            }
            FileRights.hide(state());
            for (String name : VISIBLE) {
                visible(name);
            }
            RightsRepair.runIfNeeded(this, log);
            lockIdentity = identity();
            lock = channel;
        } finally {
            if (lock == null) {
                channel.close();
            }
        }
    }

    /** Compares with a file that we make, since a mounted share may give all files one owner, who is not us. */
    private void checkOwner() throws IOException, CannotWatchException {
        if (!FileRights.areUnix(root)) {
            return;
        }
        Path probe = Files.createTempFile(root, ".queuesplit-", ".tmp");
        try {
            String owner = Files.getOwner(state(), LinkOption.NOFOLLOW_LINKS).getName();
            String us = Files.getOwner(probe, LinkOption.NOFOLLOW_LINKS).getName();
            if (!owner.equals(us)) {
                throw new CannotWatchException(
                        state() + " belongs to " + owner + ", but this watcher runs as " + us + ". If " + owner
                                + " is the watcher's user, run it so. Otherwise look through that folder, and remove it, or hand it over with chown -R, together with results, refused and originals.");
            }
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    private void takeLock(FileChannel channel) throws IOException, CannotWatchException {
        for (int tries = 1; !tryLock(channel, false); tries++) {
            if (tries == LOCK_TRIES) {
                throw new CannotWatchException(
                        "Another queuesplit is already watching " + root + ". A folder can have only one watcher.");
            }
            LockSupport.parkNanos(LOCK_PAUSE);
        }
    }

    private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private Path formatFile() {
        return state().resolve("format");
    }

    private void checkFormat() throws IOException, CannotWatchException {
        String format = new String(Files.readAllBytes(formatFile()), UTF_8).strip();
        if (!format.matches("[1-9]\\d{0,5}")) {
            throw new CannotWatchException(
                    formatFile() + " is damaged. If no later version of queuesplit has watched this folder, write "
                            + FORMAT + " into that file.");
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw new CannotWatchException(
                    root + " was last watched by a later version of queuesplit. Use that version.");
        }
    }

    private String identity() throws IOException {
        BasicFileAttributes file = SafeMoves.attributes(state().resolve("lock"));
        return file.fileKey() + " " + file.creationTime();
    }

    void close() {
        FileChannel held = lock;
        lock = null;
        if (held != null) {
            try {
                held.close();
            } catch (IOException e) {
                // The share is gone, and the lock with it.
            }
        }
    }
}
