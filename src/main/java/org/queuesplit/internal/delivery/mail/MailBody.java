package org.queuesplit.internal.delivery.mail;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.wording.EnglishText;

/** A mail's words, as plain text and as HTML in which all text is escaped. */
final class MailBody {
    private static final int MAX_PLANS = 20;
    private static final int MAX_MESSAGES = 20;

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder html = new StringBuilder(
            "<!DOCTYPE html><html><body style=\"font-family:Calibri,Arial,sans-serif;color:#1b2733\">");

    MailBody(MailContent content) {
        for (PlanResult result : content.results().stream().limit(MAX_PLANS).toList()) {
            if (content.results().size() > 1) {
                paragraph("h3", "Sheet " + result.sheet());
            }
            if (result instanceof PlanResult.Solved solved) {
                solved(solved);
            } else if (result instanceof PlanResult.Refused refused) {
                messages(
                        (content.results().size() > 1 ? "This plan" : content.input()) + " was not solved:",
                        refused.problems());
                messages("Warnings:", refused.warnings());
            } else if (result instanceof PlanResult.Failed failed) {
                paragraph("p", content.input() + " was not solved. " + failed.message());
            }
        }
        String purpose = PlanResult.anySolved(content.results())
                ? "with all figures and charts."
                : "with these cells marked. Correct it and solve it again.";
        content.attachment().ifPresent(workbook -> paragraph("p", workbook.name() + " is attached, " + purpose));
    }

    private void solved(PlanResult.Solved solved) {
        BriefReport brief = BriefReport.of(solved);
        brief.lines().forEach(line -> text.append(line).append("\r\n"));
        text.append("\r\n");
        html.append(element("p", "", brief.check()));
        for (int i = 0; i < brief.sentences().size(); i++) {
            html.append(element(i == 0 ? "h3" : "p", "", brief.sentences().get(i)));
        }
        for (List<List<String>> table : brief.tables()) {
            html.append("<table cellpadding=\"5\" style=\"border-collapse:collapse;margin-bottom:14px\">");
            for (int row = 0; row < table.size(); row++) {
                html.append("<tr>");
                for (int column = 0; column < table.get(row).size(); column++) {
                    String style = "text-align:" + (column == 0 ? "left" : "right")
                            + (row == 0 ? ";background:#34495e;color:#fff" : ";border-bottom:1px solid #e1e5e9");
                    html.append(element(
                            row == 0 ? "th" : "td",
                            " style=\"" + style + "\"",
                            table.get(row).get(column)));
                }
                html.append("</tr>\r\n");
            }
            html.append("</table>");
        }
        html.append(brief.footnote().isEmpty() ? "" : element("p", "", brief.footnote()));
        messages("Warnings:", solved.warnings());
    }

    private void messages(String heading, List<Message> messages) {
        if (messages.isEmpty()) {
            return;
        }
        paragraph("p", heading);
        html.append("<ul>");
        Stream<String> more = messages.size() > MAX_MESSAGES
                ? Stream.of("and " + figure(messages.size() - MAX_MESSAGES) + " more")
                : Stream.empty();
        Stream.concat(messages.stream().limit(MAX_MESSAGES).map(Message::toString), more)
                .forEach(message -> {
                    text.append("- ").append(EnglishText.oneLine(message)).append("\r\n");
                    html.append(element("li", "", message));
                });
        text.append("\r\n");
        html.append("</ul>");
    }

    private void paragraph(String tag, String words) {
        text.append(EnglishText.oneLine(words)).append("\r\n\r\n");
        html.append(element(tag, "", words));
    }

    private static String element(String tag, String attributes, String words) {
        return "<" + tag + attributes + ">" + StringEscapeUtils.escapeHtml4(EnglishText.oneLine(words)) + "</" + tag
                + ">";
    }

    String text() {
        return text.toString();
    }

    String html() {
        return html + "</body></html>";
    }
}
