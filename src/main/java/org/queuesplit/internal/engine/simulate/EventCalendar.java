package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;

/** The events that are still to happen, as a binary heap with the earliest first. Unlike the JDK's, it can move one quickly. */
final class EventCalendar {
    private static final int NOT_SCHEDULED = -1;

    /** Something that happens at a set time, such as the end of a service or a server's return. */
    abstract static class Event {
        private int slot = NOT_SCHEDULED;

        abstract void happen(double now);
    }

    private double[] times = new double[16];
    private Event[] events = new Event[times.length];
    private int size;

    /** Sets the time of an event, which may have had another. */
    void schedule(Event event, double time) {
        if (event.slot != NOT_SCHEDULED) {
            settle(event, time, event.slot);
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        settle(event, time, size++);
    }

    /** Lets all events happen, in order, that are due by a time. */
    void advanceTo(double time) {
        while (size > 0 && times[0] <= time) {
            Event first = events[0];
            double now = times[0];
            if (--size > 0) {
                settle(events[size], times[size], 0);
            }
            first.slot = NOT_SCHEDULED;
            first.happen(now);
        }
    }

    /** Puts an event into a free slot, and moves it up or down to where it belongs. */
    private void settle(Event event, double time, int free) {
        int slot = free;
        for (int parent = (slot - 1) >> 1; slot > 0 && times[parent] > time; parent = (slot - 1) >> 1) {
            put(events[parent], times[parent], slot);
            slot = parent;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= time) {
                break;
            }
            put(events[child], times[child], slot);
            slot = child;
        }
        put(event, time, slot);
    }

    private void put(Event event, double time, int slot) {
        events[slot] = event;
        times[slot] = time;
        event.slot = slot;
    }
}
