package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;

/** Gives files and folders their rights, whatever the umask. Where a file system has no such rights, it does without. */
final class FileRights {
    // Bits of a Unix mode. Java's own permissions would drop the setgid bit.
    private static final int OWNER = 0700;
    private static final int OWNER_OF_FILE = 0600;
    private static final int EVERYONE_ELSE = 0077;
    private static final int READ = 0444;
    private static final int WRITE = 0222;
    private static final int OTHERS_WRITE = 0022;
    private static final int SETGID = 02000;
    private static final int STICKY = 01000;
    private static final int ALL = 07777;

    private FileRights() {}

    static boolean areUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Returns whether nobody else can now look into the folder. */
    static boolean makePrivate(Path folder) throws IOException {
        return !areUnix(folder) || setMode(folder, (mode(folder) & SETGID) | OWNER);
    }

    /** Returns whether one user can rename or delete what another has put into the folder. */
    static boolean isUnguarded(Path folder) throws IOException {
        return areUnix(folder) && (mode(folder) & OTHERS_WRITE) != 0 && (mode(folder) & STICKY) == 0;
    }

    /** A leading dot hides nothing on Windows. */
    static void hide(Path folder) {
        try {
            Files.setAttribute(folder, "dos:hidden", true, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException | UnsupportedOperationException e) {
            // The file system has no such attribute.
        }
    }

    /** Lets into a folder whoever may use its parent. Returns whether that worked. */
    static boolean shareFolder(Path folder, Path parent, boolean takesGroup, boolean writable) throws IOException {
        if (!areUnix(folder)) {
            return true;
        }
        int mode = mode(folder) | (mode(parent) & (EVERYONE_ELSE | SETGID));
        return (!takesGroup || takeGroup(folder, parent)) && setMode(folder, writable ? mode : mode & ~OTHERS_WRITE);
    }

    /** Gives a file of ours the group and the rights of a folder. Returns whether that worked. */
    static boolean shareFile(Path file, Path folder, boolean writable) throws IOException {
        if (!areUnix(file)) {
            return file.toFile().setWritable(writable);
        }
        // The rights of the folder's group must not go to another.
        int allowed = takeGroup(file, folder) ? ALL : OWNER_OF_FILE | READ;
        int mode = (OWNER_OF_FILE | (mode(folder) & (READ | WRITE))) & allowed;
        return setMode(file, writable ? mode : mode & ~WRITE) && allowed == ALL;
    }

    /**
     * Replaces a file with a copy that was made in the folder that it is meant for. Only so does it get that folder's default
     * ACL, and cease to belong to the planner who dropped it. It can be repeated after a crash, with the same tag.
     */
    static boolean remakeFor(Path folder, Path file, String tag, boolean writable) throws IOException {
        BasicFileAttributes before = SafeMoves.attributes(file);
        if (!before.isRegularFile()) {
            return true;
        }
        Path copy = folder.resolve(".queuesplit-" + tag + ".tmp");
        Files.deleteIfExists(copy);
        try {
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
                    FileChannel out = FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                in.transferTo(Channels.newOutputStream(out));
                out.force(true);
            }
            if (!FileFingerprint.of(SafeMoves.attributes(file)).equals(FileFingerprint.of(before))) {
                throw new IOException("it is still being written to");
            }
            if (!areUnix(file)) {
                // Windows replaces no read-only file.
                shareFile(file, folder, true);
            }
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
        attempt(() -> Files.getFileAttributeView(file, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                .setTimes(before.lastModifiedTime(), null, null));
        return shareFile(file, folder, writable);
    }

    static GroupPrincipal group(Path path) throws IOException {
        return Files.readAttributes(path, PosixFileAttributes.class).group();
    }

    private static boolean takeGroup(Path path, Path from) throws IOException {
        GroupPrincipal group = group(from);
        return group.equals(group(path))
                || attempt(() -> Files.setAttribute(path, "posix:group", group, LinkOption.NOFOLLOW_LINKS));
    }

    private static int mode(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode") & ALL;
    }

    private static boolean setMode(Path path, int mode) throws IOException {
        // Some shares accept the change, and ignore it.
        return mode(path) == mode
                || (attempt(() -> Files.setAttribute(path, "unix:mode", mode, LinkOption.NOFOLLOW_LINKS))
                        && ((mode(path) ^ mode) & ~SETGID) == 0);
    }

    @FunctionalInterface
    private interface Change {
        void make() throws IOException;
    }

    private static boolean attempt(Change change) {
        try {
            change.make();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
