package org.queuesplit.internal.delivery.mail;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.queuesplit.internal.report.brief.Headline;
import org.queuesplit.internal.wording.EnglishText;

/** Makes the bytes of a mail. Its Message-ID is among them, so a mail that is sent twice can be recognized. */
public final class MailComposer {
    @FunctionalInterface
    private interface Body {
        void fill(MimeMessage message) throws MessagingException;
    }

    private MailComposer() {}

    public static byte[] compose(MailContent content, List<String> recipients, MailSettings settings)
            throws IOException {
        return compose(subject(content), message -> message.setContent(content(content)), recipients, settings);
    }

    static byte[] composeTest(String recipient, MailSettings settings) throws IOException {
        return compose(
                "A test from queuesplit",
                message -> message.setText(
                        "This mail was sent by queuesplit mail-test, through " + settings.server()
                                + ". The settings work.\r\n",
                        "UTF-8"),
                List.of(recipient),
                settings);
    }

    private static byte[] compose(String subject, Body body, List<String> recipients, MailSettings settings)
            throws IOException {
        Optional<String> from = MailAddresses.parse(settings.from());
        String domain =
                from.map(address -> address.substring(address.indexOf('@') + 1)).orElse("queuesplit.invalid");
        MimeMessage message = new MimeMessage(Session.getInstance(new Properties())) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + UUID.randomUUID() + "@" + domain + ">");
            }
        };
        try {
            if (from.isPresent()) {
                String name = settings.from().contains("<")
                        ? settings.from()
                                .replaceFirst("<.*", "")
                                .replace("\"", "")
                                .strip()
                        : null;
                message.setFrom(new InternetAddress(from.get(), name, "UTF-8"));
            }
            for (String recipient : recipients) {
                message.addRecipient(Message.RecipientType.TO, new InternetAddress(recipient));
            }
            message.setSubject(subject, "UTF-8");
            message.setHeader("Auto-Submitted", "auto-generated");
            message.setHeader("X-Auto-Response-Suppress", "All");
            if (!settings.hasServer()) {
                // Outlook opens such a file ready to send.
                message.setHeader("X-Unsent", "1");
            }
            body.fill(message);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            message.writeTo(bytes);
            return bytes.toByteArray();
        } catch (MessagingException e) {
            throw new IllegalStateException("Cannot compose the mail", e);
        }
    }

    private static String subject(MailContent content) {
        return plain(EnglishText.brief(content.input()) + ": " + Headline.of(content.results()));
    }

    /** Mail programs would decode "=?" as the start of encoded text. */
    private static String plain(String text) {
        return EnglishText.oneLine(text).replace("=?", "=_");
    }

    private static Multipart content(MailContent content) throws MessagingException {
        MailBody body = new MailBody(content);
        MimeBodyPart text = new MimeBodyPart();
        text.setText(body.text(), "UTF-8");
        MimeBodyPart html = new MimeBodyPart();
        html.setText(body.html(), "UTF-8", "html");
        MimeMultipart words = new MimeMultipart("alternative", text, html);
        if (content.attachment().isEmpty()) {
            return words;
        }
        MailContent.Attachment attachment = content.attachment().get();
        MimeBodyPart first = new MimeBodyPart();
        first.setContent(words);
        String type = attachment.name().toLowerCase(Locale.ROOT).endsWith(".xlsm")
                ? "application/vnd.ms-excel.sheet.macroEnabled.12"
                : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        MimeBodyPart workbook = new MimeBodyPart();
        workbook.setDataHandler(new DataHandler(new ByteArrayDataSource(attachment.bytes(), type)));
        workbook.setHeader("Content-Type", type + parameter("name", attachment.name()));
        workbook.setHeader("Content-Disposition", Part.ATTACHMENT + parameter("filename", attachment.name()));
        workbook.setHeader("Content-Transfer-Encoding", "base64");
        return new MimeMultipart(first, workbook);
    }

    /** Angus would leave an apostrophe unquoted, which some programs cannot read, and use the platform's character set. */
    private static String parameter(String name, String value) {
        if (plain(value).matches("[ -~]*")) {
            return ";\r\n " + name + "=\"" + plain(value).replaceAll("[\"\\\\]", "\\\\$0") + "\"";
        }
        ParameterList parameters = new ParameterList();
        parameters.set(name, plain(value), "UTF-8");
        return parameters.toString(80);
    }
}
