package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** A mail server on loopback for what GreenMail cannot do: STARTTLS, refusals, and being down. */
public final class ScriptedSmtp implements AutoCloseable {
    public record Mail(String recipient, String text, boolean encrypted) {}

    /** The reply to a whole message. An empty one closes the connection without a word. */
    @FunctionalInterface
    public interface Confirmation {
        String to(Mail mail) throws InterruptedException;
    }

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final @Nullable SSLContext tls;
    private final Queue<Mail> mails = new ConcurrentLinkedQueue<>();
    private volatile UnaryOperator<String> answers = recipient -> "250 ok";
    private final Queue<String> commands = new ConcurrentLinkedQueue<>();
    private volatile Confirmation confirmation = mail -> "250 taken";
    private volatile boolean down;

    /** It offers STARTTLS if it is given a certificate. */
    public ScriptedSmtp(@Nullable SSLContext tls) throws IOException {
        this.tls = tls;
        Thread thread = new Thread(() -> {
            while (!server.isClosed()) {
                try (Socket socket = server.accept()) {
                    if (!down) {
                        say(socket, "220 ready");
                        talk(socket);
                    }
                } catch (IOException | InterruptedException e) {
                    // The client went away, or the test is over.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    public void answerRecipients(UnaryOperator<String> script) {
        answers = script;
    }

    public void answerMessages(Confirmation script) {
        confirmation = script;
    }

    /** Returns the commands so far that start with a verb. */
    public List<String> heard(String verb) {
        return commands.stream().filter(line -> line.startsWith(verb)).toList();
    }

    public void setDown(boolean value) {
        down = value;
    }

    public List<Mail> mails() {
        return List.copyOf(mails);
    }

    public String config(String security) {
        return "smtp.host=localhost\nsmtp.port=" + server.getLocalPort() + "\nsmtp.security=" + security
                + "\nmail.from=queuesplit@example.org\n";
    }

    private void talk(Socket socket) throws IOException, InterruptedException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        String recipient = "";
        for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
            commands.add(line);
            if (line.startsWith("EHLO")) {
                say(socket, "250-hello\r\n" + (tls == null ? "" : "250-STARTTLS\r\n") + "250 AUTH PLAIN");
            } else if (line.equals("STARTTLS") && tls != null) {
                say(socket, "220 go ahead");
                talk(tls.getSocketFactory().createSocket(socket, null, true));
                return;
            } else if (line.startsWith("AUTH")) {
                say(
                        socket,
                        "535 no such login: " + line + " "
                                + new String(Base64.getDecoder().decode(line.replaceFirst(".* ", "")), UTF_8));
            } else if (line.startsWith("RCPT")) {
                recipient = line.replaceAll(".*<|>.*", "");
                say(socket, answers.apply(recipient));
            } else if (line.equals("DATA")) {
                say(socket, "354 go ahead");
                Mail mail = new Mail(recipient, data(in), socket instanceof SSLSocket);
                String reply = confirmation.to(mail);
                if (!reply.matches("[45].*")) {
                    mails.add(mail);
                }
                if (reply.isEmpty()) {
                    return;
                }
                say(socket, reply);
            } else {
                say(socket, "250 ok");
            }
        }
    }

    private static String data(BufferedReader in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = in.readLine(); !".".equals(line); line = in.readLine()) {
            if (line == null) {
                throw new EOFException();
            }
            text.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
        }
        return text.toString();
    }

    private static void say(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
