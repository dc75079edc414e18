package org.queuesplit.internal.xlsx.formats;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/** Unpacks MHTML, which Excel calls a single file web page. */
final class WebArchive {
    private static final int MAX_DEPTH = 4;

    /** A page or a style sheet. */
    record Part(String location, boolean isStyleSheet, String text) {
        /** Goes by the file's name, since programs differ in how they spell its folder. */
        boolean isAt(String link) {
            return fileName(location).equalsIgnoreCase(fileName(link));
        }

        private static String fileName(String path) {
            return path.substring(
                    Math.max(path.lastIndexOf(':'), Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))) + 1);
        }
    }

    private WebArchive() {}

    /** Returns the pages and style sheets in their order, which has the main page first. */
    static List<Part> parts(byte[] bytes, Collection<String> warnings) throws UnreadableFileException {
        int start = 0;
        // Exports leave blank lines or a byte order mark before the headers.
        while (start < bytes.length && bytes[start] <= ' ') {
            start++;
        }
        try {
            List<Part> parts = new ArrayList<>();
            collect(new MimeBodyPart(new ByteArrayInputStream(bytes, start, bytes.length - start)), 0, parts, warnings);
            return parts;
        } catch (MessagingException | IOException e) {
            throw UnreadableFileException.damaged();
        }
    }

    private static void collect(MimeBodyPart part, int depth, List<Part> parts, Collection<String> warnings)
            throws MessagingException, IOException, UnreadableFileException {
        if (part.isMimeType("multipart/*")) {
            MimeMultipart inner =
                    new MimeMultipart(new ByteArrayDataSource(part.getRawInputStream(), part.getContentType()));
            if (!inner.isComplete() || depth == MAX_DEPTH) {
                throw UnreadableFileException.damaged();
            }
            for (int i = 0; i < inner.getCount(); i++) {
                collect((MimeBodyPart) inner.getBodyPart(i), depth + 1, parts, warnings);
            }
        } else if (part.isMimeType("text/html") || part.isMimeType("text/css")) {
            String location = Objects.requireNonNullElse(
                    part.getHeader("Content-Location", null), Objects.requireNonNullElse(part.getContentID(), ""));
            try (InputStream in = part.getInputStream()) {
                String charset = new ContentType(part.getContentType()).getParameter("charset");
                parts.add(new Part(
                        location.replaceAll("[<>]", "").strip(),
                        part.isMimeType("text/css"),
                        TextEncoding.markup(in.readAllBytes(), charset, warnings)));
            }
        }
    }
}
