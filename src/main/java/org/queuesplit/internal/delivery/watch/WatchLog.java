package org.queuesplit.internal.delivery.watch;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.queuesplit.internal.wording.EnglishText;

/** Prints time-stamped lines: one for each file to stdout, and all else to stderr. */
public final class WatchLog {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> troubles = new ConcurrentHashMap<>();

    public WatchLog(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void result(String line) {
        print(out, line);
    }

    void say(String line) {
        print(err, line);
    }

    /** Says what is wrong with something, unless that was the last thing said of it. */
    void trouble(String subject, String line) {
        if (!line.equals(troubles.put(subject, line))) {
            say(line);
        }
    }

    /** Returns whether the subject had been in trouble. */
    boolean recovered(String subject) {
        return troubles.remove(subject) != null;
    }

    private static void print(PrintWriter to, String line) {
        to.println(String.format(Locale.ROOT, "%tF %<tT %s", System.currentTimeMillis(), EnglishText.oneLine(line)));
        to.flush();
    }
}
