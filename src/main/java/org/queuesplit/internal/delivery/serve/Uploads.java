package org.queuesplit.internal.delivery.serve;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.queuesplit.internal.xlsx.file.SizeLimits;

/** Receives workbooks into memory. Only the bytes that have come count against the share of the heap that all may take. */
final class Uploads {
    private static final int CHUNK = 1 << 16;

    /** Beyond so many times the size limit, the sender is cut off. */
    private static final int MAX_DISCARDED = 8;

    /** A received file. Closing it gives its memory back. */
    final class Upload implements AutoCloseable {
        private byte[] bytes = new byte[0];
        private long counted;

        byte[] bytes() {
            return bytes;
        }

        @Override
        public void close() {
            held.addAndGet(-counted);
            counted = 0;
        }
    }

    private final ServerLimits limits;
    private final long maxHeld;
    private final AtomicLong held = new AtomicLong();

    Uploads(ServerLimits limits) {
        this.limits = limits;
        maxHeld = Math.max(limits.bytes(), Runtime.getRuntime().maxMemory() / 16);
    }

    Upload receive(Request request) throws RefusedRequestException {
        checkSize(request.getLength());
        Upload upload = new Upload();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            InputStream in = Content.Source.asInputStream(request);
            byte[] chunk = new byte[CHUNK];
            for (int size = in.read(chunk); size >= 0; size = in.read(chunk)) {
                upload.counted += size;
                boolean fits = held.addAndGet(size) <= maxHeld;
                checkSize(upload.counted);
                if (!fits) {
                    throw RefusedRequestException.busy();
                }
                if (isOverdue(request)) {
                    throw new IOException("too slow");
                }
                bytes.write(chunk, 0, size);
            }
            upload.bytes = bytes.toByteArray();
            return upload;
        } catch (IOException e) {
            throw new RefusedRequestException(
                    HttpStatus.REQUEST_TIMEOUT_408, "The file did not arrive whole and in time. Send it again.");
        } finally {
            if (upload.bytes.length == 0) {
                upload.close();
            }
        }
    }

    private void checkSize(long size) throws RefusedRequestException {
        if (size > limits.bytes()) {
            throw new RefusedRequestException(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "The file is larger than this server's limit of "
                            + figure((double) limits.bytes() / SizeLimits.MEGABYTE)
                            + " MB. Copy the plan into a workbook of its own.");
        }
    }

    /** Reads the rest of a refused request. Most senders see no answer until they have sent all, only a broken connection. */
    void discard(Request request) {
        long left = MAX_DISCARDED * limits.bytes();
        boolean awaitsLeave =
                request.getHeaders().contains(HttpHeader.EXPECT) && Request.getContentBytesRead(request) <= 0;
        if (awaitsLeave || request.getLength() > left) {
            return;
        }
        try {
            InputStream in = Content.Source.asInputStream(request);
            byte[] chunk = new byte[CHUNK];
            for (int size = 0; size >= 0 && left > 0 && !isOverdue(request); size = in.read(chunk)) {
                left -= size;
            }
        } catch (IOException e) {
            // The sender has stalled or gone, and may still read the refusal.
        }
    }

    private boolean isOverdue(Request request) {
        return System.nanoTime() - request.getBeginNanoTime() > limits.upload().toNanos();
    }
}
