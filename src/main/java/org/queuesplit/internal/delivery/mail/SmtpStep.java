package org.queuesplit.internal.delivery.mail;

/** The steps of handing a mail over, in their order. */
enum SmtpStep {
    TOKEN("Fetch the OAuth token"),
    CONNECTION("Connect"),
    GREETING("Greet the server"),
    ENCRYPTION("Start encryption"),
    LOGIN("Log in"),
    SENDER("Name the sender"),
    RECIPIENT("Name the recipient"),
    MESSAGE("Send the message"),
    /** All is sent, so the server may deliver the mail whether or not we hear so. */
    CONFIRMATION("Have it confirmed");

    final String title;

    SmtpStep(String title) {
        this.title = title;
    }
}
