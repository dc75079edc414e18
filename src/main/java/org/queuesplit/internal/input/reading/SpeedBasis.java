package org.queuesplit.internal.input.reading;

/** Whether a table's rate is that of one server or of the whole station. */
public enum SpeedBasis {
    /** No station has several servers, or the speed is the time for one job. */
    NO_MATTER(""),
    EACH("of one server"),
    WHOLE("of the whole station, shared by its servers");

    private final String note;

    SpeedBasis(String note) {
        this.note = note;
    }

    public String note() {
        return note;
    }
}
