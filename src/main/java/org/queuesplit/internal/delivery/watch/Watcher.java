package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.SafeFiles;

/** Polls a folder, since change notifications miss what other machines write to a share. */
public final class Watcher {
    private static final long MAX_POLL = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long MIN_POLL = TimeUnit.MILLISECONDS.toNanos(80);
    private static final String FOLDER = "folder";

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
        Thread mailer = new Thread(this::deliverMail, "mail");
        mailer.setDaemon(true);
        mailer.start();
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
            // A mail that is cut off here stays in the outbox.
            mailer.join(TimeUnit.SECONDS.toMillis(3));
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
            boolean mailed = outbox.flush(() -> stopping);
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
            log.say("Watching " + folder.root() + ". Stop with Ctrl-C.");
        }
        everOpened = true;
    }

    private void deliverMail() {
        try {
            while (!stopping) {
                try {
                    if (available) {
                        outbox.flush(() -> stopping);
                    }
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    log.trouble("outbox", "Cannot work on the outbox: " + FailureText.describe(e));
                }
                pause(mailDue, MAX_POLL);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
