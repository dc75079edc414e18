package org.queuesplit.internal.engine.simulate;

/** One station in one run: its servers, and the queue that they work off. A job's wait is known only when it starts or leaves. */
final class SimulatedStation {
    private final int index;
    private final JobQueue queue;
    private final int[] lanes;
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
    private int inService;

    /**
     * Starts empty.
     *
     * @param servers the effective ones
     * @param lanes those of the queue from which it takes jobs
     */
    SimulatedStation(
            int index, double servers, JobQueue queue, int[] lanes, EventCalendar calendar, RunRecorder recorder) {
        this.index = index;
        this.queue = queue;
        this.lanes = lanes;
        this.calendar = calendar;
        this.recorder = recorder;
        idleServers = (int) servers;
        partTime = servers - idleServers;
        isPartTimerIdle = partTime > 0;
    }

    boolean hasAFreeServer() {
        return idleServers > 0 || isPartTimerIdle;
    }

    /** Returns whether it would turn a job away. */
    boolean isFull() {
        return queue.isFull() && !hasAFreeServer();
    }

    int waiting() {
        return queue.size();
    }

    /** Returns how many jobs wait or are in service. */
    int present() {
        return inService + queue.size();
    }

    /** Starts a job that has just arrived, or lets it wait, or turns it away. */
    void receive(Arrivals arrival) {
        double now = arrival.time();
        Job job = new Job(now, arrival.type(), this);
        if (queue.isShared && !hasAFreeServer()) {
            job.durationAt = arrival.durationLater();
        } else {
            job.duration = arrival.durationAt(index);
        }
        recorder.arrived(index, now);
        if (hasAFreeServer()) {
            start(job, now);
        } else if (queue.isFull()) {
            recorder.lost(index, job.type, now, 0);
        } else {
            queue.add(job);
            double patience = arrival.patienceAt(index);
            if (patience != Double.POSITIVE_INFINITY) {
                // A job whose turn comes at the very end of its patience is served.
                calendar.schedule(job, Math.nextUp(now + patience));
            }
        }
    }

    /** Lets a job go that is done, or that gives up. */
    void release(Job job, double now) {
        if (!job.hasStarted) {
            queue.remove(job);
            recorder.lost(index, job.type, job.arrival, now - job.arrival);
            return;
        }
        inService--;
        if (!job.hasThePartTimer) {
            idleServers++;
            startNext(now);
        }
    }

    private void startNext(double now) {
        Job next = queue.oldest(lanes);
        if (next != null) {
            queue.remove(next);
            if (next.durationAt != null) {
                next.station = this;
                next.duration = next.durationAt.applyAsDouble(index);
            }
            start(next, now);
        }
    }

    /** The part-timer is asked last. */
    private void start(Job job, double now) {
        job.hasStarted = true;
        inService++;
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
}
