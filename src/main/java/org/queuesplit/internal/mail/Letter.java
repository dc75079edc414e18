package org.queuesplit.internal.mail;

import java.util.List;
import org.queuesplit.internal.report.Outcome;

/**
 * What there is to say about one file.
 *
 * @param input the name of the file that was solved
 * @param attachment the workbook that was written; empty if there is none
 */
public record Letter(String input, List<Outcome> outcomes, String attachmentName, byte[] attachment) {}
