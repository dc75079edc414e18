package org.queuesplit.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.queuesplit.internal.wording.EnglishText;

/** Writes files so that nobody ever sees half of one. */
public final class SafeFiles {
    private static final int MAX_STEM_BYTES = 200;

    private SafeFiles() {}

    /** Writes under a temporary name, forces the bytes to disk and renames. An existing file keeps its permissions. */
    public static void replace(Path target, byte[] bytes) throws IOException {
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        if (Files.exists(real) && !(Files.isRegularFile(real) && Files.isWritable(real))) {
            throw new FileSystemException(
                    target.toString(), null, Files.isRegularFile(real) ? "it is read-only" : "it is not a plain file");
        }
        Path temporary = real.resolveSibling(
                ".queuesplit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            writeNew(temporary, bytes);
            if (Files.exists(real) && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
                copyPermissions(real, temporary);
            }
            Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(from);
        // Some shares refuse any change, but give all files the same permissions.
        if (!wanted.equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, wanted);
        }
    }

    public static void createFolderOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        // Asked first, since Java 17 refuses a link to a folder.
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** Creates a file that must not exist yet, and forces it to disk. */
    public static void writeNew(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /** Returns the file by which Excel or LibreOffice shows that it has this one open, if there is one. */
    public static Optional<Path> ownerFile(Path file) {
        return ownerFileNames(String.valueOf(file.getFileName()))
                .map(file::resolveSibling)
                .filter(owner -> Files.exists(owner, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    public static Stream<String> ownerFileNames(String name) {
        return Stream.of("~$" + name, ".~lock." + name + "#");
    }

    /** Returns a name without its extension, short enough to take a suffix on any file system. */
    public static String stem(String name) {
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        while (stem.getBytes(UTF_8).length > MAX_STEM_BYTES) {
            stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
        }
        return stem;
    }

    /** Returns the cause of a failure in a few plain words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied, or it is open in another program";
        }
        if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return "something else of that name is in the way";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return EnglishText.oneLine(
                        Objects.requireNonNullElse(reason, e.getClass().getSimpleName()))
                .replaceFirst("\\.\\s*$", "");
    }
}
