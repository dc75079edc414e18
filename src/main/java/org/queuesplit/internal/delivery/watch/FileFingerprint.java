package org.queuesplit.internal.delivery.watch;

import java.nio.file.attribute.BasicFileAttributes;

/** What changes when a file is written to or replaced. */
record FileFingerprint(long size, String modified, String identity) {
    static FileFingerprint of(BasicFileAttributes file) {
        return new FileFingerprint(file.size(), file.lastModifiedTime().toString(), String.valueOf(file.fileKey()));
    }
}
