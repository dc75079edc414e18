package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.SafeFiles;

/** Polls a folder, since change notifications miss what other machines write to a share. */
public final class Watcher {
    private static final long MAX_POLL = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long MIN_POLL = TimeUnit.MILLISECONDS.toNanos(80);
    private static final long TIME_TO_FINISH_MAIL = TimeUnit.SECONDS.toMillis(3);
    private static final String FOLDER = "folder";
    private static final String HEARTBEAT = "heartbeat";
    private static final String MAIL_CUT_OFF =
            "A mail is still being sent. It stays in the outbox, and may arrive twice.";

    private final FolderLayout folder;
    private final WatchLog log;
    private final Inbox inbox;
    private final RunSteps runSteps;
    private final WorkerLanes workers;
    private final Outbox outbox;
    private final Semaphore wake = new Semaphore(0);
    private final Semaphore mailDue = new Semaphore(0);
    private volatile boolean stopping;
    private volatile boolean available;
    private boolean everOpened;
    private boolean foundWork;
    private long nextBeat = System.nanoTime();
    private Map<String, String> toldTroubles = Map.of();

    public Watcher(Path root, SettleTimes settleTimes, MailSettings mail, WatchLog log) {
        this(root, settleTimes, mail, log, step -> {});
    }

    Watcher(Path root, SettleTimes settleTimes, MailSettings mail, WatchLog log, Consumer<Checkpoint> checkpoints) {
        this.log = log;
        folder = new FolderLayout(root);
        inbox = new Inbox(folder, settleTimes, log);
        runSteps = new RunSteps(folder, mail, log, checkpoints);
        workers = new WorkerLanes(new RunOrder(folder), runSteps, log, this::workDone);
        outbox = new Outbox(folder, mail, log);
    }

    private void workDone() {
        mailDue.release();
        if (workers.isIdle()) {
            wake.release();
        }
    }

    /** Makes {@link #watch} or {@link #once} return when the runs under way are done. */
    public void stop() {
        stopping = true;
        workers.startNoMore();
        wake.release();
        mailDue.release();
    }

    public ExitStatus watch() throws CannotWatchException, InterruptedException {
        Thread mailer = startMailer(this::deliverMail);
        try {
            while (!stopping) {
                long start = System.nanoTime();
                poll(true);
                // A folder that is quick to list is looked at often, and a slow share less so.
                long interval = Math.max(MIN_POLL, Math.min(MAX_POLL, 50 * (System.nanoTime() - start)));
                pause(wake, available ? Math.min(interval, inbox.nextDue().orElse(interval)) : MAX_POLL);
            }
        } finally {
            stop();
            workers.stop();
            mailer.join(TIME_TO_FINISH_MAIL);
            if (mailer.isAlive()) {
                log.say(MAIL_CUT_OFF);
            }
            if (available) {
                beat(Heartbeat.Mode.STOPPED);
            }
            folder.close();
        }
        log.say("Stopped.");
        return ExitStatus.SOLVED;
    }

    /**
     * Finishes what is there, and tries the outbox. It has failed if a file or a mail is still waiting, or a mail was
     * rejected. A file that keeps changing is left for the next time.
     */
    public ExitStatus once(Duration longestWait) throws CannotWatchException, InterruptedException {
        try {
            long start = System.nanoTime();
            // Idleness is noted before the look, so that nothing can finish unseen in between.
            for (boolean wasIdle = true; poll(false) && !stopping; wasIdle = workers.isIdle()) {
                boolean settling = inbox.nextDue().isPresent();
                if (wasIdle && !foundWork && (!settling || System.nanoTime() - start > longestWait.toNanos())) {
                    break;
                }
                pause(wake, Math.min(MAX_POLL, inbox.nextDue().orElse(workers.isIdle() ? 0 : MAX_POLL)));
            }
            workers.stop();
            if (!available) {
                return ExitStatus.FAILED;
            }
            inbox.remember();
            boolean mailed = flushOnce();
            beat(Heartbeat.Mode.ONCE);
            return !mailed || workers.hasFailures() || inbox.hasUnreadable()
                    ? ExitStatus.FAILED
                    : runSteps.anyRefused() ? ExitStatus.REFUSED : ExitStatus.SOLVED;
        } catch (IOException e) {
            log.say("Cannot finish in " + folder.root() + ": " + SafeFiles.reason(e) + ".");
            return ExitStatus.FAILED;
        } finally {
            workers.stop();
            folder.close();
        }
    }

    /** A server may take ten minutes to confirm a mail, and a stop does not wait for that. */
    private boolean flushOnce() throws InterruptedException {
        FutureTask<Boolean> flush = new FutureTask<>(this::flush);
        Thread mailer = startMailer(flush);
        while (mailer.isAlive() && !stopping) {
            mailer.join(TimeUnit.NANOSECONDS.toMillis(MAX_POLL));
            beatIfDue(Heartbeat.Mode.ONCE);
        }
        try {
            return flush.get(TIME_TO_FINISH_MAIL, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            log.say(MAIL_CUT_OFF);
            return false;
        } catch (ExecutionException e) {
            return false;
        }
    }

    private static Thread startMailer(Runnable work) {
        Thread mailer = new Thread(work, "mail");
        mailer.setDaemon(true);
        mailer.start();
        return mailer;
    }

    private void beatIfDue(Heartbeat.Mode mode) {
        if (System.nanoTime() - nextBeat >= 0 || !log.troubles().equals(toldTroubles)) {
            beat(mode);
        }
    }

    private void beat(Heartbeat.Mode mode) {
        nextBeat = System.nanoTime() + Heartbeat.INTERVAL.toNanos();
        toldTroubles = log.troubles();
        try {
            new Heartbeat(Instant.now(), mode, toldTroubles).write(folder);
            log.recovered(HEARTBEAT);
        } catch (IOException e) {
            log.trouble(HEARTBEAT, "Cannot note the watcher's status: " + SafeFiles.reason(e) + ".");
        }
    }

    private static void pause(Semaphore until, long nanoseconds) throws InterruptedException {
        if (until.tryAcquire(nanoseconds, TimeUnit.NANOSECONDS)) {
            until.drainPermits();
        }
    }

    /** Returns whether the folder could be used. */
    private boolean poll(boolean lasting) throws CannotWatchException {
        try {
            if (!folder.isHeld()) {
                open(lasting);
            }
            if (log.recovered(FOLDER)) {
                workers.forgetFailures();
                log.say(folder.root() + " is available.");
            }
            foundWork = workers.offer(inbox.scan(), lasting);
            available = true;
            beatIfDue(lasting ? Heartbeat.Mode.WATCHING : Heartbeat.Mode.ONCE);
        } catch (CannotWatchException e) {
            // A share that comes back may hold our own old lock for a while.
            if (!everOpened) {
                throw e;
            }
            log.trouble(FOLDER, e.getMessage() + (lasting ? " Waiting for it." : ""));
        } catch (IOException e) {
            available = false;
            log.trouble(
                    FOLDER,
                    "Cannot use " + folder.root() + ": " + SafeFiles.reason(e) + "."
                            + (lasting ? " Waiting for it." : ""));
        }
        return available;
    }

    private void open(boolean lasting) throws IOException, CannotWatchException {
        available = false;
        // An unmounted share leaves an empty folder behind, in which nothing should be created.
        if (everOpened
                && !SafeMoves.exists(folder.state())
                && SafeMoves.list(folder.root()).stream().noneMatch(Inbox::isWorkbook)) {
            throw new IOException("it is empty, as a share is when it is not mounted");
        }
        folder.open(log);
        inbox.recall();
        if (lasting && !everOpened) {
            if (FileRights.isUnguarded(folder.root())) {
                log.say(
                        "Whoever can drop a file can also move the watcher's folders away. To prevent that, let the watcher's user own "
                                + folder.root() + ", and set its sticky bit.");
            }
            beat(Heartbeat.Mode.WATCHING);
            log.say("Watching " + folder.root() + ". Stop with Ctrl-C.");
        }
        everOpened = true;
    }

    private void deliverMail() {
        try {
            while (!stopping) {
                if (available) {
                    flush();
                }
                pause(mailDue, MAX_POLL);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean flush() {
        try {
            boolean mailed = outbox.flush(() -> stopping);
            log.recovered(Outbox.FOLDER);
            return mailed;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            log.trouble(Outbox.FOLDER, "Cannot work on the outbox: " + FailureText.describe(e));
            return false;
        }
    }
}
