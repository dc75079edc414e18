package org.queuesplit.internal.delivery.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;

/** Angus Mail's connection, made to tell its steps and to wait long enough for the server's last word. */
final class SmtpConnection extends SMTPTransport {
    /** RFC 5321, 4.5.3.2.6. Giving up sooner sends the mail twice. */
    private static final Duration CONFIRMATION_TIMEOUT = Duration.ofMinutes(10);

    private final MailSettings settings;
    private final Socket socket;
    private final Consumer<SmtpStep> steps;

    private SmtpConnection(MailSettings settings, Socket socket, Consumer<SmtpStep> steps) {
        super(session(settings, socket), new URLName("smtp", null, -1, null, null, null));
        this.settings = settings;
        this.socket = socket;
        this.steps = steps;
    }

    static SmtpConnection open(MailSettings settings, String password, Consumer<SmtpStep> steps)
            throws MessagingException {
        boolean logsIn = !settings.user().isEmpty();
        steps.accept(SmtpStep.CONNECTION);
        SmtpConnection connection = new SmtpConnection(settings, new Socket(), steps);
        connection.connect(
                settings.get("smtp.host"), settings.port(), logsIn ? settings.user() : null, logsIn ? password : null);
        return connection;
    }

    private static Session session(MailSettings settings, Socket socket) {
        Properties properties = new Properties();
        BiConsumer<String, Object> set = (key, value) -> properties.put("mail.smtp." + key, value.toString());
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> set.accept(key, settings.timeout().toMillis()));
        set.accept("from", MailAddresses.parse(settings.from()).orElse(""));
        set.accept("ssl.checkserveridentity", true);
        set.accept("ssl.enable", settings.security().equals("tls"));
        set.accept("starttls.enable", settings.security().equals("starttls"));
        set.accept("starttls.required", settings.security().equals("starttls"));
        set.accept("auth", !settings.user().isEmpty());
        set.accept("auth.mechanisms", settings.usesOauth() ? "XOAUTH2" : "PLAIN LOGIN");
        set.accept("quitwait", false);
        set.accept("socketFactory.fallback", false);
        properties.put("mail.smtp.socketFactory", new GivenSocket(socket));
        return Session.getInstance(properties);
    }

    /** Servers refuse a name without a domain. They take an address in its place. */
    @Override
    public synchronized String getLocalHost() {
        if (!settings.get("smtp.helo").isEmpty()) {
            return settings.get("smtp.helo");
        }
        String name = super.getLocalHost();
        if (MailAddresses.isDomain("@" + name) && name.matches("(?i)(?!localhost).*\\.[a-z][^.]*")) {
            return name;
        }
        InetAddress address = socket.getLocalAddress();
        return "[" + (address instanceof Inet6Address ? "IPv6:" : "")
                + address.getHostAddress().replaceFirst("%.*", "") + "]";
    }

    @Override
    protected boolean ehlo(String domain) throws MessagingException {
        steps.accept(SmtpStep.GREETING);
        boolean accepted = super.ehlo(domain);
        if (settings.security().equals("starttls") && !isSSL()) {
            if (accepted) {
                steps.accept(SmtpStep.ENCRYPTION);
            }
        } else if (!settings.user().isEmpty() && (supportsExtension("AUTH") || supportsExtension("AUTH=LOGIN"))) {
            steps.accept(SmtpStep.LOGIN);
        }
        return accepted;
    }

    @Override
    protected void mailFrom() throws MessagingException {
        steps.accept(SmtpStep.SENDER);
        super.mailFrom();
    }

    @Override
    protected void rcptTo() throws MessagingException {
        steps.accept(SmtpStep.RECIPIENT);
        super.rcptTo();
        steps.accept(SmtpStep.MESSAGE);
    }

    @Override
    protected void finishData() throws IOException, MessagingException {
        steps.accept(SmtpStep.CONFIRMATION);
        int usual = socket.getSoTimeout();
        socket.setSoTimeout(Math.max(usual, (int) CONFIRMATION_TIMEOUT.toMillis()));
        try {
            super.finishData();
        } finally {
            if (!socket.isClosed()) {
                socket.setSoTimeout(usual);
            }
        }
    }

    /** Angus has no other way to let us at its socket. It asks only for an unconnected one. */
    private static final class GivenSocket extends SocketFactory {
        private final Socket socket;

        GivenSocket(Socket socket) {
            this.socket = socket;
        }

        @Override
        public Socket createSocket() {
            return socket;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}
