package org.queuesplit.internal.xlsx.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/** Whether a file has its end, told without loading it. */
public enum FileCompleteness {
    COMPLETE,
    /** Text that does not end in a line break, or a web page without its closing tag. Many programs save it so, but a copy under way looks the same. */
    UNSURE,
    INCOMPLETE;

    private static final int END_OF_SHEET = 0x0A;
    private static final Pattern END_OF_WORKBOOK = Pattern.compile("</(\\w+:)?Workbook\\s*>");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)\\bboundary=\"?([^\";\\r\\n]+)");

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
            return ofText(channel);
        }
    }

    private static FileCompleteness ofText(FileChannel channel) throws IOException {
        byte[] start = read(channel, 0);
        Charset charset = TextEncoding.ofStart(start);
        // A multiple of four is between two characters in UTF-16 and UTF-32 too.
        String end = new String(read(channel, Math.max(0, channel.size() - TextKind.START + 3) / 4 * 4), charset);
        String lower = end.toLowerCase(Locale.ROOT);
        return switch (TextKind.of(start)) {
            case SEPARATED -> end.matches("(?s).*[\r\n]\\x00*") ? COMPLETE : UNSURE;
            case XML_SPREADSHEET -> END_OF_WORKBOOK.matcher(end).find() ? COMPLETE : INCOMPLETE;
            case WEB_PAGE -> ofPage(lower);
            case WEB_ARCHIVE -> {
                Matcher boundary = BOUNDARY.matcher(new String(start, charset));
                yield !boundary.find()
                        ? ofPage(lower)
                        : end.contains("--" + boundary.group(1).strip() + "--") ? COMPLETE : INCOMPLETE;
            }
        };
    }

    /** Many exports are a bare table, and another could follow it. */
    private static FileCompleteness ofPage(String end) {
        return end.contains("</html>")
                ? COMPLETE
                : end.lastIndexOf("<td") > end.lastIndexOf("</table") ? INCOMPLETE : UNSURE;
    }

    private static byte[] read(FileChannel channel, long from) throws IOException {
        return Channels.newInputStream(channel.position(from)).readNBytes(TextKind.START);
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
