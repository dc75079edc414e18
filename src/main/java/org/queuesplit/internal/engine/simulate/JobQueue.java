package org.queuesplit.internal.engine.simulate;

import org.jspecify.annotations.Nullable;

/**
 * The jobs that wait, first come, first served: at one station, or for all of them. A shared queue keeps each job type in a
 * lane of its own, so that a server finds the oldest job that it can do.
 */
final class JobQueue {
    final boolean isShared;
    private final int room;
    private final @Nullable Job[] first;
    private final @Nullable Job[] last;
    private int size;

    private JobQueue(boolean isShared, int lanes, int room) {
        this.isShared = isShared;
        this.room = room;
        first = new Job[lanes];
        last = new Job[lanes];
    }

    static JobQueue ofOneStation(int room) {
        return new JobQueue(false, 1, room);
    }

    static JobQueue shared(int types, int room) {
        return new JobQueue(true, types, room);
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return size >= room;
    }

    /** Returns the job that has waited longest in some lanes, or null if they are empty. */
    @Nullable
    Job oldest(int[] lanes) {
        Job oldest = null;
        for (int lane : lanes) {
            Job head = first[lane];
            if (head != null && (oldest == null || head.arrival < oldest.arrival)) {
                oldest = head;
            }
        }
        return oldest;
    }

    void add(Job job) {
        int lane = isShared ? job.type : 0;
        job.ahead = last[lane];
        if (job.ahead == null) {
            first[lane] = job;
        } else {
            job.ahead.behind = job;
        }
        last[lane] = job;
        size++;
    }

    void remove(Job job) {
        int lane = isShared ? job.type : 0;
        if (job.ahead == null) {
            first[lane] = job.behind;
        } else {
            job.ahead.behind = job.behind;
        }
        if (job.behind == null) {
            last[lane] = job.ahead;
        } else {
            job.behind.ahead = job.ahead;
        }
        job.ahead = null;
        job.behind = null;
        size--;
    }
}
