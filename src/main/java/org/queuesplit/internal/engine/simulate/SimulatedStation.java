package org.queuesplit.internal.engine.simulate;

import org.jspecify.annotations.Nullable;

/**
 * One station in one run: its servers, and the jobs that wait for them, first come, first served. A job's wait is known
 * only when it starts or leaves.
 */
final class SimulatedStation {
    /** A job at this station. It is on the calendar for when it gives up, and once it has started, for when it is done. */
    private final class Job extends EventCalendar.Event {
        private final double arrival;
        private final double duration;
        private final int type;
        private boolean hasStarted;
        private boolean hasThePartTimer;
        private @Nullable Job ahead;
        private @Nullable Job behind;

        Job(double arrival, double duration, int type) {
            this.arrival = arrival;
            this.duration = duration;
            this.type = type;
        }

        @Override
        void happen(double now) {
            present--;
            if (!hasStarted) {
                leaveQueue(this);
                recorder.lost(index, type, arrival, now - arrival);
            } else if (!hasThePartTimer) {
                idleServers++;
                startNext(now);
            }
        }
    }

    private final int index;
    private final int room;
    private final EventCalendar calendar;
    private final RunRecorder recorder;

    /** A fraction of a server is one more, who is on duty for this share of the time by staying away after each job. */
    private final double partTime;

    private final EventCalendar.Event partTimerReturns = new EventCalendar.Event() {
        @Override
        void happen(double now) {
            isPartTimerIdle = true;
            startNext(now);
        }
    };

    private int idleServers;
    private boolean isPartTimerIdle;
    private int present;
    private int waiting;
    private @Nullable Job first;
    private @Nullable Job last;

    /**
     * Starts empty.
     *
     * @param servers the effective ones
     * @param room how many jobs may wait
     */
    SimulatedStation(int index, double servers, int room, EventCalendar calendar, RunRecorder recorder) {
        this.index = index;
        this.room = room;
        this.calendar = calendar;
        this.recorder = recorder;
        idleServers = (int) servers;
        partTime = servers - idleServers;
        isPartTimerIdle = partTime > 0;
    }

    /** Returns how many jobs wait or are in service, for a router that looks at the queues. */
    int present() {
        return present;
    }

    /** Starts a job that has just arrived, or lets it wait, or turns it away. */
    void receive(Arrivals arrival) {
        double now = arrival.time();
        Job job = new Job(now, arrival.durationAt(index), arrival.type());
        recorder.arrived(index, now);
        if (idleServers > 0 || isPartTimerIdle) {
            present++;
            start(job, now);
        } else if (waiting < room) {
            present++;
            joinQueue(job);
            double patience = arrival.patienceAt(index);
            if (patience != Double.POSITIVE_INFINITY) {
                // A job whose turn comes at the very end of its patience is served.
                calendar.schedule(job, Math.nextUp(now + patience));
            }
        } else {
            recorder.lost(index, job.type, now, 0);
        }
    }

    private void startNext(double now) {
        Job next = first;
        if (next != null) {
            leaveQueue(next);
            start(next, now);
        }
    }

    /** The part-timer is asked last. */
    private void start(Job job, double now) {
        job.hasStarted = true;
        if (idleServers > 0) {
            idleServers--;
        } else {
            job.hasThePartTimer = true;
            isPartTimerIdle = false;
            calendar.schedule(partTimerReturns, now + job.duration / partTime);
        }
        calendar.schedule(job, now + job.duration);
        recorder.started(index, job.type, job.arrival, now - job.arrival, job.duration);
    }

    private void joinQueue(Job job) {
        job.ahead = last;
        if (last == null) {
            first = job;
        } else {
            last.behind = job;
        }
        last = job;
        waiting++;
    }

    private void leaveQueue(Job job) {
        if (job.ahead == null) {
            first = job.behind;
        } else {
            job.ahead.behind = job.behind;
        }
        if (job.behind == null) {
            last = job.ahead;
        } else {
            job.behind.ahead = job.ahead;
        }
        job.ahead = null;
        job.behind = null;
        waiting--;
    }
}
