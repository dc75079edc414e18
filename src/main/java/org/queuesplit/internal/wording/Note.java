package org.queuesplit.internal.wording;

/** What a planner may like to know, though it cannot change the answer. Scripts depend on these names, so none may change. */
public enum Note implements MessageKind {
    SAVED_VALUE_USED("This formula cannot be calculated here, so its saved value, {}, is used."),
    SUM_OF_PERIODS("This has no name and is the sum of the periods, so it is read as their total."),
    CURRENT_ALL_ZERO("Current arrivals are all 0, so there is no current split to compare with."),
    ROW_WITHOUT_NUMBERS("This {} stands apart and has no numbers, so it is not read as a station."),
    HEADING_ROW("{} has no numbers, so it is read as a heading and not as a station."),
    NAME_APART("{} stands apart and has no numbers, so it is not read as a station."),
    READ_BY_FORM("{} is read as {}."),
    NOT_USED("Not used: {}.");

    private final String template;

    Note(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
