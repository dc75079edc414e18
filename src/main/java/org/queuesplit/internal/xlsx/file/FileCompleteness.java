package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Whether a file has its end, told without loading it. */
public enum FileCompleteness {
    COMPLETE,
    /** Text that does not end in a line break. Many programs save it so, but a copy under way looks the same. */
    UNSURE,
    INCOMPLETE;

    private static final int END_OF_SHEET = 0x0A;

    public static FileCompleteness of(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)) {
            ByteBuffer start = ByteBuffer.allocate(64);
            ByteBuffer end = ByteBuffer.allocate(4);
            channel.read(start, 0);
            channel.read(end, Math.max(0, channel.size() - end.capacity()));
            FileMagic magic = FileMagic.valueOf(start.array());
            if (magic == FileMagic.OOXML || magic == FileMagic.OLE2) {
                return hasEnd(channel, magic) ? COMPLETE : INCOMPLETE;
            }
            // Windows gives a copy its full size at once, and fills in the zeros later.
            if (channel.size() < end.capacity() || end.getInt(0) == 0) {
                return INCOMPLETE;
            }
            return new String(end.array(), ISO_8859_1).matches("(?s).*[\r\n]\\x00*") ? COMPLETE : UNSURE;
        }
    }

    private static boolean hasEnd(FileChannel channel, FileMagic magic) {
        try {
            if (magic == FileMagic.OOXML) {
                ZipFile.builder().setSeekableByteChannel(channel).get().close();
                return true;
            }
            // POI reads all of it to find its end, so the size is checked first.
            SizeLimits.checkFileSize(channel.size());
            try (POIFSFileSystem files = new POIFSFileSystem(Channels.newInputStream(channel))) {
                return !files.getRoot().hasEntryCaseInsensitive("Workbook")
                        ? files.getRoot().getEntryCount() > 0
                        : lastByte(files) == END_OF_SHEET;
            }
        } catch (UnreadableFileException e) {
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    /** Returns the workbook's last byte before its padding. */
    private static int lastByte(POIFSFileSystem files) throws IOException {
        try (InputStream in = files.createDocumentInputStream(
                files.getRoot().getEntryCaseInsensitive("Workbook").getName())) {
            byte[] bytes = in.readAllBytes();
            int last = bytes.length - 1;
            while (last > 0 && bytes[last] == 0) {
                last--;
            }
            return bytes[last];
        }
    }
}
