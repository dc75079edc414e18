package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A watched folder's layout, its format and its lock. */
final class FolderLayout {
    static final int FORMAT = 1;

    private final Path root;
    private @Nullable FileChannel lock;
    private String lockIdentity = "";

    FolderLayout(Path root) {
        this.root = root.toString().equals(".") ? Path.of("").toAbsolutePath() : root.toAbsolutePath();
    }

    Path root() {
        return root;
    }

    Path state() {
        return root.resolve(".queuesplit");
    }

    Path visible(String name) throws IOException {
        return SafeMoves.folder(root.resolve(name));
    }

    Path hidden(String name) throws IOException {
        return SafeMoves.folder(state().resolve(name));
    }

    /** Returns whether our lock is still the folder's. It is not after the share was mounted anew. */
    boolean isHeld() throws IOException {
        return lock != null
                && SafeMoves.exists(state().resolve("lock"))
                && identity().equals(lockIdentity);
    }

    void open() throws IOException, CannotWatchException {
        close();
        if (!Files.isDirectory(root)) {
            throw new NoSuchFileException(root.toString());
        }
        FileChannel channel = FileChannel.open(
                SafeMoves.folder(state()).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        try {
            if (!tryLock(channel)) {
                throw new CannotWatchException(
                        "Another queuesplit is already watching " + root + ". A folder can have only one watcher.");
            }
            checkFormat();
            for (String name : List.of("results", "refused", "originals")) {
                visible(name);
            }
            lockIdentity = identity();
            lock = channel;
        } finally {
            if (lock == null) {
                channel.close();
            }
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void checkFormat() throws IOException, CannotWatchException {
        Path file = state().resolve("format");
        if (!SafeMoves.exists(file)) {
            SafeMoves.write(file, (FORMAT + "\n").getBytes(UTF_8));
        } else if (!new String(Files.readAllBytes(file), UTF_8).strip().equals(String.valueOf(FORMAT))) {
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
