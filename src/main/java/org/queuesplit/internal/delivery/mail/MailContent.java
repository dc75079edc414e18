package org.queuesplit.internal.delivery.mail;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.report.PlanResult;

/**
 * What there is to say about one file.
 *
 * @param input the name of the file that was solved
 * @param attachment the workbook that was written
 */
public record MailContent(String input, List<PlanResult> results, Optional<Attachment> attachment) {
    public record Attachment(String name, byte[] bytes) {}
}
