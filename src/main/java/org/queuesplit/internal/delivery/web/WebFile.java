package org.queuesplit.internal.delivery.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A file for a browser. Those that we ship are the resources of this package. */
public record WebFile(String name, byte[] bytes) {
    public static WebFile read(String name) {
        try (InputStream in = requireNonNull(WebFile.class.getResourceAsStream(name), name)) {
            return new WebFile(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static WebFile of(String name, String text) {
        return new WebFile(name, text.getBytes(UTF_8));
    }

    public String text() {
        return new String(bytes, UTF_8);
    }

    /** Returns it with {{key}} replaced. The caller escapes the content. */
    public WebFile with(String key, String content) {
        return of(name, text().replace("{{" + key + "}}", content));
    }

    public String contentType() {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "js" -> "text/javascript; charset=utf-8";
            case "json" -> "application/json";
            case "xml" -> "application/xml; charset=utf-8";
            case "png" -> "image/png";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            case "xlsm" -> "application/vnd.ms-excel.sheet.macroEnabled.12";
            default -> "text/plain; charset=utf-8";
        };
    }
}
