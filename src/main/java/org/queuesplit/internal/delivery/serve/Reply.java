package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.queuesplit.internal.delivery.web.WebFile;

/** Writes the response to one request. */
record Reply(Response response) {
    void header(String name, String value) {
        response.getHeaders().put(name, value);
    }

    void send(int status, String contentType, byte[] body) throws IOException {
        response.setStatus(status);
        header("Content-Type", contentType);
        header("Content-Length", String.valueOf(body.length));
        Content.Sink.write(response, true, ByteBuffer.wrap(body));
    }

    void text(int status, String text) throws IOException {
        send(status, "text/plain; charset=utf-8", (text + "\n").getBytes(UTF_8));
    }

    /** Sends a file to be saved. Its name goes as ASCII too, for programs that do not know RFC 6266's other form. */
    void download(int status, WebFile file) throws IOException {
        header(
                "Content-Disposition",
                "attachment; filename=\"" + file.name().replaceAll("[^\\w ().-]", "_") + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(file.name(), UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A"));
        send(status, file.contentType(), file.bytes());
    }

    /** Sends one line of a stream at once. */
    void line(String json, boolean isLast) throws IOException {
        if (!response.isCommitted()) {
            header("Content-Type", "application/x-ndjson");
            // Or nginx would hold the lines back.
            header("X-Accel-Buffering", "no");
        }
        Content.Sink.write(response, isLast, ByteBuffer.wrap((json + "\n").getBytes(UTF_8)));
    }
}
