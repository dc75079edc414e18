package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.ContextBase;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A log in UTF-8. When it is full it becomes FILE.1, and earlier ones move up until they are dropped. */
public final class LogFile implements AutoCloseable {
    private static final long MAX_BYTES = 10_000_000;
    private static final int KEPT = 5;

    private final RollingFileAppender<String> appender = new RollingFileAppender<>();

    public LogFile(Path file) throws IOException {
        this(file, MAX_BYTES);
    }

    LogFile(Path file, long maxBytes) throws IOException {
        if (file.toString().contains("%")) {
            throw new IOException("its name may not hold a %");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a plain file");
        }
        // Logback would keep the reason to itself.
        Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Context context = new ContextBase();
        appender.setContext(context);
        appender.setName("log");
        appender.setFile(file.toString());
        appender.setEncoder(new Lines());
        FixedWindowRollingPolicy names = new FixedWindowRollingPolicy();
        names.setContext(context);
        names.setParent(appender);
        names.setFileNamePattern(file + ".%i");
        names.setMaxIndex(KEPT);
        names.start();
        SizeBasedTriggeringPolicy<String> size = new SizeBasedTriggeringPolicy<>();
        size.setContext(context);
        size.setMaxFileSize(new FileSize(maxBytes));
        size.setCheckIncrement(ch.qos.logback.core.util.Duration.buildByMilliseconds(0));
        size.start();
        appender.setRollingPolicy(names);
        appender.setTriggeringPolicy(size);
        appender.start();
        if (!appender.isStarted()) {
            throw new IOException("it cannot be opened as a log");
        }
    }

    public void write(String line) {
        appender.doAppend(line);
    }

    @Override
    public void close() {
        appender.stop();
    }

    private static final class Lines extends EncoderBase<String> {
        @Override
        public byte[] headerBytes() {
            return new byte[0];
        }

        @Override
        public byte[] encode(String line) {
            return (line + System.lineSeparator()).getBytes(UTF_8);
        }

        @Override
        public byte[] footerBytes() {
            return new byte[0];
        }
    }
}
