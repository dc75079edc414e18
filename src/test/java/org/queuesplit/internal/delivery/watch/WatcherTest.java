package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ScriptedSmtp;
import org.queuesplit.internal.testing.Soundness;

class WatcherTest extends WatchedFolder {
    @Test
    void answersEachFileAndKeepsItsOriginal() throws Exception {
        drop("good.xlsx", GOOD);
        drop("bad.xlsx", BAD);
        drop("open.ods", Books.zip(Map.of("mimetype", "opendocument".getBytes(UTF_8))));
        drop("tabs.txt", "M\t1\nStation\tService rate\nA\t2".getBytes(UTF_8));
        assertThat(once()).isEqualTo(ExitStatus.REFUSED);
        assertThat(in("")).containsExactly(".queuesplit", "originals", "refused", "results");
        assertThat(in("results")).containsExactly("good.result.xlsx", "tabs.result.xlsx");
        assertThat(in("refused")).containsExactly("bad.refused.xlsx", "open.refused.txt");
        assertThat(root.resolve("refused/open.refused.txt")).content().contains(".ods");
        assertThat(root.resolve("originals/bad.xlsx")).hasBinaryContent(BAD);
        assertThat(out.toString().lines())
                .hasSize(4)
                .anyMatch(
                        line -> line.matches(
                                ".* good.xlsx: solved, time in system down [\\d.]+% \\(results/good.result.xlsx, [\\d.]+ s\\)"));
    }

    @Test
    void leavesOtherFilesAndLinksAlone() throws Exception {
        for (String name : List.of(
                "~$plan.xlsx", ".~lock.plan.xlsx#", "A1B2C3D4", "plan.tmp", "._plan.xlsx", "plan.xlsx.crdownload")) {
            drop(name, GOOD);
        }
        drop("notes.txt", "Remember to check the service rate of the new press.\n".getBytes(UTF_8));
        Files.createSymbolicLink(root.resolve("link.xlsx"), Files.write(home.resolve("elsewhere.xlsx"), GOOD));
        Files.createDirectory(root.resolve("folder.xlsx"));
        List<String> before = in("");
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(in("")).containsAll(before);
        assertThat(in("originals")).isEmpty();
    }

    @Test
    void neverWritesThroughALinkedFolder() throws Exception {
        Path elsewhere = Files.createDirectory(home.resolve("elsewhere"));
        Files.createSymbolicLink(root.resolve("results"), elsewhere);
        drop("plan.xlsx", GOOD);
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        assertThat(elsewhere).isEmptyDirectory();
        assertThat(err.toString()).contains("results is a link");
    }

    static Stream<byte[]> halfCopies() {
        byte[] old = Books.bytes(Books.fill(new HSSFWorkbook(), Books.CLEAN));
        return Stream.concat(
                Stream.of(new byte[0], Arrays.copyOf(GOOD, 900), Arrays.copyOf(old, 2000)),
                Stream.of(GOOD, old, "M,1\nService rate\n25\n35\n".getBytes(UTF_8))
                        .map(whole -> Arrays.copyOf(Arrays.copyOf(whole, whole.length / 2), whole.length)));
    }

    @ParameterizedTest
    @MethodSource("halfCopies")
    void waitsForAHalfCopiedFileHoweverOldItLooks(byte[] half) throws Exception {
        Files.setLastModifiedTime(drop("plan.xlsx", half), FileTime.fromMillis(0));
        once();
        assertThat(in("originals")).isEmpty();
        drop("plan.xlsx", Books.bytes(Books.fill(new HSSFWorkbook(), Books.CLEAN)));
        once();
        assertThat(in("results")).containsExactly("plan.result.xlsx");
    }

    @Test
    void waitsForAnOpenOrCutFileButNotForEverAcrossRuns() throws Exception {
        drop("open.xlsx", GOOD);
        drop("~$open.xlsx", new byte[1]);
        drop("cut.xlsx", Arrays.copyOf(GOOD, 900));
        once();
        assertThat(in("originals")).isEmpty();
        Thread.sleep(300);
        once(new SettleTimes(Duration.ZERO, Duration.ZERO, Duration.ofMillis(250), Duration.ofMillis(250)), step -> {});
        assertThat(in("results")).containsExactly("open.result.xlsx");
        assertThat(root.resolve("refused/cut.refused.txt")).content().contains("incomplete");
    }

    @Test
    void aFileSavedAgainMidRunIsAnsweredAgainUnderANewName() throws Exception {
        drop("plan.xlsx", GOOD);
        once(QUICK, firstAt(Checkpoint.ATTEMPT_COUNTED, () -> drop("plan.xlsx", BAD)));
        drop("plan.xlsx", GOOD);
        once();
        assertThat(in("results")).containsExactly("plan (3).result.xlsx", "plan.result.xlsx");
        assertThat(in("refused")).containsExactly("plan (2).refused.xlsx");
        assertThat(root.resolve("originals/plan (2).xlsx")).hasBinaryContent(BAD);
    }

    @ParameterizedTest
    @EnumSource(Checkpoint.class)
    void recoversFromACrashAfterAnyStep(Checkpoint step) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            for (String mail : List.of(server.config("none"), "")) {
                root = Files.createTempDirectory(home, "plans");
                config = mail + "mail.to=a@example.org";
                server.setDown(true);
                drop("plan.xlsx", GOOD);
                crashAt(step);
                assertThat(in(".queuesplit/jobs")).hasSize(1);
                server.setDown(false);
                assertThat(once()).isEqualTo(ExitStatus.SOLVED);
                assertThat(in("results"))
                        .isEqualTo(
                                mail.isEmpty()
                                        ? List.of("plan.result.eml", "plan.result.xlsx")
                                        : List.of("plan.result.xlsx"));
                Soundness.assertSound(root.resolve("results/plan.result.xlsx"));
                assertThat(in("originals")).containsExactly("plan.xlsx");
                assertThat(root.resolve("originals/plan.xlsx")).hasBinaryContent(GOOD);
                assertThat(in(".queuesplit/jobs")).isEmpty();
                assertThat(server.mails()).hasSize(1);
            }
        }
    }

    @Test
    void setsAsideAFileThatKillsItThreeTimes() throws Exception {
        drop("plan.xlsx", GOOD);
        for (int time = 0; time < 3; time++) {
            crashAt(Checkpoint.ATTEMPT_COUNTED);
        }
        once();
        assertThat(root.resolve("refused/plan.refused.txt")).content().contains("3 times");
        assertThat(root.resolve("originals/plan.xlsx")).hasBinaryContent(GOOD);
    }

    @Test
    void failingToWriteIsNotHeldAgainstTheFile() throws Exception {
        drop("plan.xlsx", GOOD);
        crashAt(Checkpoint.CLAIMED);
        Path obstacle = Files.createDirectories(root.resolve(".queuesplit/jobs")
                .resolve(in(".queuesplit/jobs").get(0))
                .resolve("output.tmp/full"));
        for (int time = 0; time < 4; time++) {
            assertThat(once()).isEqualTo(ExitStatus.FAILED);
        }
        Files.delete(obstacle);
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(in("results")).containsExactly("plan.result.xlsx");
    }

    @Test
    void carriesOnWhenTheShareComesBack() throws Throwable {
        Path away = home.resolve("away");
        watching(firstAt(Checkpoint.OUTPUT_STAGED, () -> Files.move(root, away)), () -> {
            drop("plan.xlsx", GOOD);
            Await.until("the notice", () -> err.toString().contains("Waiting for it"));
            assertThat(root).doesNotExist();
            Files.move(away, root);
            Await.until("the result", () -> !in("originals").isEmpty());
        });
        assertThat(in("results")).containsExactly("plan.result.xlsx");
    }

    @Test
    void doesNotCreateAMissingFolder() {
        assertThat(Run.of("watch", home.resolve("gone"), "--once").status()).isEqualTo(3);
        assertThat(home.resolve("gone")).doesNotExist();
    }

    @Test
    void aSimulationIsAnsweredInTheSlowLane() throws Exception {
        drop("plan.xlsx", SIMULATED);
        List<Thread> threads = new CopyOnWriteArrayList<>();
        once(QUICK, step -> threads.add(Thread.currentThread()));
        assertThat(Set.copyOf(threads)).hasSize(2);
        assertThat(Books.sheetNames(Books.open(root.resolve("results/plan.result.xlsx"))))
                .contains("Simulation");
    }

    @Test
    void aSimulationIsNotReadAgainInTheSlowLane() throws Exception {
        drop("plan.xlsx", SIMULATED);
        AtomicInteger attempts = new AtomicInteger();
        Consumer<Checkpoint> spoilUnnoticed = firstAt(Checkpoint.ATTEMPT_COUNTED, () -> {
            Path file = root.resolve(".queuesplit/jobs")
                    .resolve(in(".queuesplit/jobs").get(0))
                    .resolve("in/plan.xlsx");
            FileTime modified = Files.getLastModifiedTime(file);
            Files.setLastModifiedTime(Files.write(file, new byte[SIMULATED.length]), modified);
        });
        once(QUICK, step -> {
            if (step == Checkpoint.ATTEMPT_COUNTED && attempts.incrementAndGet() == 2) {
                spoilUnnoticed.accept(step);
            }
        });
        assertThat(attempts).hasValue(2);
        assertThat(in("results")).containsExactly("plan.result.xlsx");
    }

    @Test
    void aLargeFileDoesNotHoldUpTheOthers() throws Throwable {
        CountDownLatch stuck = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        watching(
                firstAt(Checkpoint.ATTEMPT_COUNTED, () -> {
                    stuck.countDown();
                    release.await();
                }),
                () -> {
                    drop("large.csv", "A,1\n".repeat(40_000).getBytes(UTF_8));
                    stuck.await();
                    drop("small.xlsx", GOOD);
                    Await.until("the small one", () -> in("originals").contains("small.xlsx"));
                    release.countDown();
                });
        assertThat(in("originals")).containsExactly("large.csv", "small.xlsx");
    }

    @Test
    void leavesAFolderOfALaterFormatAlone() throws Exception {
        Files.writeString(Files.createDirectory(root.resolve(".queuesplit")).resolve("format"), "2\n");
        assertThatThrownBy(this::once).hasMessageContaining("later version");
    }
}
