package org.queuesplit.internal.delivery.watch;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.queuesplit.internal.wording.EnglishText;

/** Prints time-stamped lines: one for each file to stdout, and all else to stderr. A copy of each may go elsewhere. */
public final class WatchLog {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Consumer<String> copy;
    private final Map<String, String> troubles = new ConcurrentHashMap<>();

    public WatchLog(PrintWriter out, PrintWriter err, Consumer<String> copy) {
        this.copy = copy;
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

    Map<String, String> troubles() {
        return Map.copyOf(troubles);
    }

    /** Keeps why the watcher will not run. The caller prints that. */
    public void keep(String line) {
        copy.accept(stamped(line));
    }

    private void print(PrintWriter to, String line) {
        String stamped = stamped(line);
        copy.accept(stamped);
        to.println(stamped);
        to.flush();
    }

    private static String stamped(String line) {
        return String.format(Locale.ROOT, "%tF %<tT %s", System.currentTimeMillis(), EnglishText.oneLine(line));
    }
}
