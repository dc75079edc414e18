package org.queuesplit.internal.delivery.watch;

/** The points in a run's life. A crash after any of them is recovered from, and tests crash after each. */
enum Checkpoint {
    FOLDER_MADE,
    CLAIMED,
    ATTEMPT_COUNTED,
    OUTPUT_STAGED,
    STAGED,
    NAMED,
    RIGHTS_GIVEN,
    PUBLISHED,
    MAIL_QUEUED,
    ORIGINAL_KEPT
}
