package org.queuesplit.model;

/** A way to hand out the work, from the one that needs the least to the one that needs the most. Later releases may add constants. */
public enum DispatchRule {
    /** Each job goes to a station that is drawn by fixed shares. */
    AT_RANDOM("At random", "random"),
    /** The jobs follow a fixed cycle of stations. */
    IN_TURN("In turn", "rotation"),
    /** A job goes to a free server if there is one, or else to where the fewest jobs wait. Of equals, it goes to the faster server. */
    SHORTEST_QUEUE("Shortest queue", "shortestQueue"),
    /** A table says where a job goes, given how many jobs each station has. */
    BY_CARD("By card", "card"),
    /** All jobs wait in one queue. A job takes the fastest free server, and a server takes the oldest job that it can do. */
    SHARED_QUEUE("Shared queue", "sharedQueue");

    private final String label;
    private final String id;

    DispatchRule(String label, String id) {
        this.label = label;
        this.id = id;
    }

    /** Returns the name used in workbooks, such as {@code Shortest queue}. */
    public String label() {
        return label;
    }

    /** Returns the name used in JSON, such as {@code shortestQueue}. */
    public String id() {
        return id;
    }
}
