package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.queuesplit.internal.run.SafeFiles;

/** The few file operations that the watcher's guarantees rest on. None follows a link or replaces a user's file. */
final class SafeMoves {
    private SafeMoves() {}

    static boolean exists(Path path) throws IOException {
        try {
            attributes(path);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    static BasicFileAttributes attributes(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** Creates one level only, so that a share that is gone is never made anew. */
    static Path folder(Path path) throws IOException {
        try {
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectory(path);
            }
        } catch (FileAlreadyExistsException e) {
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileSystemException(
                        path.toString(), null, path.getFileName() + " is a link or a file, and must be a folder");
            }
        }
        return path;
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    static List<Path> subfolders(Path folder) throws IOException {
        return list(folder).stream()
                .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** Renames to a name that must be free. */
    static void move(Path from, Path to) throws IOException {
        if (exists(to)) {
            throw new FileAlreadyExistsException(to.toString());
        }
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            throw new FileSystemException(to.toString(), null, "all of the watched folder must be on one file system");
        }
        sync(requireNonNull(to.getParent()));
    }

    /** Writes one of our own state files, whole or not at all. */
    static void write(Path file, byte[] bytes) throws IOException {
        Path temporary = file.resolveSibling(file.getFileName() + ".tmp");
        Files.deleteIfExists(temporary);
        try {
            SafeFiles.writeNew(temporary, bytes);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
        sync(requireNonNull(file.getParent()));
    }

    static void write(Path file, Properties properties) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, null);
        write(file, bytes.toByteArray());
    }

    static Properties read(Path file) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            properties.load(in);
        }
        return properties;
    }

    static Properties readIfThere(Path file) throws IOException {
        try {
            return read(file);
        } catch (NoSuchFileException e) {
            return new Properties();
        }
    }

    /** Returns the values whose keys have a prefix, by the rest of the key. */
    static Map<String, String> under(String prefix, Properties properties) {
        Map<String, String> values = new TreeMap<>();
        properties.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> values.put(key.substring(prefix.length()), properties.getProperty(key, "")));
        return values;
    }

    /** Deletes one of our own folders and the files directly in it. It fails on a folder in it that is not empty. */
    static void clear(Path folder) throws IOException {
        for (Path entry : list(folder)) {
            Files.delete(entry);
        }
        Files.delete(folder);
    }

    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some shares cannot open a folder. Their renames are as durable as they get.
        }
    }

    /** Returns a file's name. Under the POSIX locale Java cannot decode one outside ASCII, but its URI keeps the bytes. */
    static String name(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0
                ? name
                : file.toUri().getPath().replaceFirst("/$", "").replaceFirst("(?s).*/", "");
    }

    static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            return Path.of(URI.create(folder.toUri().toString().replaceFirst("/?$", "/")
                    + URLEncoder.encode(name, UTF_8).replace("+", "%20")));
        }
    }
}
