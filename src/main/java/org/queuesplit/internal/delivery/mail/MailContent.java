package org.queuesplit.internal.delivery.mail;

import java.util.List;
import org.queuesplit.internal.report.PlanResult;

/**
 * What there is to say about one file.
 *
 * @param input the name of the file that was solved
 * @param attachment the workbook that was written; empty if there is none
 */
public record MailContent(String input, List<PlanResult> results, String attachmentName, byte[] attachment) {}
