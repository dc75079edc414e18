package org.queuesplit.internal.watch;

import java.nio.file.attribute.BasicFileAttributes;

/** What changes when a file is written to or replaced. */
record Stamp(long size, String modified, String identity) {
    static Stamp of(BasicFileAttributes file) {
        return new Stamp(file.size(), file.lastModifiedTime().toString(), String.valueOf(file.fileKey()));
    }
}
