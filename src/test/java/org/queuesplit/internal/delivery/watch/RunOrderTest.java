package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Await;

/** Names follow the order in which files were taken. Each test holds the earlier file back, so none depends on timing. */
class RunOrderTest extends WatchedFolder {
    @Test
    void aLargeFileKeepsItsPlace() throws Throwable {
        drop("plan.csv", "A,1\n".repeat(40_000).getBytes(UTF_8));
        overtakeAtAttempt(1);
        assertThat(in("originals")).containsExactly("other.xlsx", "plan (2).xlsx", "plan.csv");
        assertThat(in("refused")).containsExactly("plan (2).refused.xlsx", "plan.refused.xlsx");
    }

    @Test
    void aSimulationKeepsItsPlaceWhenItChangesLanes() throws Throwable {
        drop("plan.xlsx", SIMULATED);
        overtakeAtAttempt(2);
        assertInOrder(SIMULATED, BAD);
    }

    @Test
    void aRecoveredRunKeepsItsPlace() throws Throwable {
        drop("plan.xlsx", GOOD);
        crashAt(Checkpoint.ATTEMPT_COUNTED);
        overtakeAtAttempt(1);
        assertInOrder(GOOD, BAD);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FOLDER_MADE")
    void theOrderSurvivesACrashAfterAnyStep(Checkpoint step) throws Exception {
        config = "mail.to=a@example.org";
        drop("plan.xlsx", GOOD);
        crashAt(step);
        drop("plan.xlsx", BAD);
        once();
        assertInOrder(GOOD, BAD);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void laterFilesWaitAcrossRestartsForOneThatIsRetried(boolean clockSetBack) throws Exception {
        drop("plan.xlsx", GOOD);
        crashAt(Checkpoint.CLAIMED);
        Path run =
                root.resolve(".queuesplit/jobs").resolve(in(".queuesplit/jobs").get(0));
        if (clockSetBack) {
            run = Files.move(run, run.resolveSibling("9000000000000-ffffffff"));
        }
        Path obstacle = Files.createDirectories(run.resolve("output.tmp/full"));
        drop("plan.xlsx", BAD);
        once();
        drop("plan.xlsx", SIMULATED);
        drop("other.xlsx", GOOD);
        once();
        assertThat(in("originals")).containsExactly("other.xlsx");
        Files.delete(obstacle);
        once();
        assertInOrder(GOOD, BAD);
        assertThat(root.resolve("originals/plan (3).xlsx")).hasBinaryContent(SIMULATED);
    }

    /** Holds the slow lane at an attempt until a later plan.xlsx has been taken, and a file after that is done. */
    private void overtakeAtAttempt(int attempt) throws Throwable {
        AtomicInteger attempts = new AtomicInteger();
        CountDownLatch release = new CountDownLatch(1);
        watching(
                step -> {
                    if (step == Checkpoint.ATTEMPT_COUNTED && attempts.incrementAndGet() == attempt) {
                        firstAt(step, release::await).accept(step);
                    }
                },
                () -> {
                    try {
                        Await.until("the earlier file", () -> attempts.get() == attempt);
                        Path later = drop("plan.xlsx", BAD);
                        Await.until("the later file to be taken", () -> Files.notExists(later));
                        drop("other.xlsx", GOOD);
                        Await.until("the other file", () -> in("originals").contains("other.xlsx"));

                    } finally {
                        release.countDown();
                    }
                    Await.until("all three", () -> in("originals").size() == 3);
                });
    }

    private void assertInOrder(byte[] solved, byte[] refused) throws IOException {
        assertThat(root.resolve("originals/plan.xlsx")).hasBinaryContent(solved);
        assertThat(root.resolve("originals/plan (2).xlsx")).hasBinaryContent(refused);
        assertThat(in("results")).contains("plan.result.xlsx");
        assertThat(in("refused")).contains("plan (2).refused.xlsx");
    }
}
