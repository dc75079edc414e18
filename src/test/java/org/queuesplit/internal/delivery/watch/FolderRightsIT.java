package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Thorough;
import org.queuesplit.internal.testing.Tools;

/** Runs the jar under a umask of its own. The tests with several users need root, and use numbers that have no account. */
@DisabledOnOs(OS.WINDOWS)
@Thorough
class FolderRightsIT extends MailedFolder {
    private static final String WATCHER = "setpriv --reuid 61000 --regid 61000 --groups 61100 ";
    private static final String FIRST_PLANNER = "setpriv --reuid 61001 --regid 61001 --groups 61100 ";
    private static final String SECOND_PLANNER = "setpriv --reuid 61002 --regid 61002 --groups 61100 ";

    @BeforeEach
    void install() throws Exception {
        Files.copy(Path.of("target/queuesplit.jar"), home.resolve("queuesplit.jar"));
        Files.writeString(home.resolve("mail.properties"), config);
        Files.write(home.resolve("plan.xlsx"), GOOD);
        server.setDown(true);
        assertWorks("chmod -R a+rX .");
    }

    private Run shell(String script) throws Exception {
        return Jar.run(new ProcessBuilder("sh", "-ec", script).directory(home.toFile()));
    }

    private String assertWorks(String script) throws Exception {
        Run run = shell(script);
        assertThat(run.status()).as(script + ": " + run.err()).isZero();
        return run.out();
    }

    private Run watch(String user, String umask) throws Exception {
        return shell(
                "umask " + umask + "; " + user + "'" + System.getProperty("java.home") + "/bin/java' " + Jar.QUICK_START
                        + " -XX:-UsePerfData -jar queuesplit.jar watch plans --once --settle 0 --config mail.properties");
    }

    private void share(String mode) throws Exception {
        assumeTrue(Tools.isRoot(), "only root can act as several users");
        Tools.program("setpriv");
        assertWorks("chown 61000:61100 plans; chmod " + mode + " plans");
    }

    @ParameterizedTest
    @ValueSource(strings = {"000", "022", "077"})
    void rightsFollowTheFolderAndNotTheUmask(String umask) throws Exception {
        assertWorks("chmod 770 plans; cp plan.xlsx plans; chmod 666 plans/plan.xlsx");
        watch("", umask);
        assertThat(Stream.of(".queuesplit", "results", "results/plan.result.xlsx", "originals", "originals/plan.xlsx")
                        .map(root::resolve)
                        .toList())
                .extracting(path -> PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .containsExactly("rwx------", "rwxrwx---", "rw-rw----", "rwxr-x---", "r--r-----");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3770", "1770"})
    void plannersOwnTheResultsAndNothingElse(String mode) throws Exception {
        share(mode);
        assertWorks(FIRST_PLANNER + "cp plan.xlsx plans");
        watch(WATCHER, "022");
        assertPlannersOwnOnlyTheResults();
    }

    private void assertPlannersOwnOnlyTheResults() throws Exception {
        assertThat(in(".queuesplit/outbox")).hasSize(1);
        assertWorks(
                SECOND_PLANNER
                        + "sh -ec 'cmp plan.xlsx plans/originals/plan.xlsx; echo >>plans/results/plan.result.xlsx; rm plans/results/plan.result.xlsx'");
        for (String command : List.of(
                "cat " + entry("outbox").resolve(Outbox.MESSAGE),
                "mkdir plans/.queuesplit/outbox/made",
                "mv plans/.queuesplit plans/moved",
                "truncate -s 0 plans/originals/plan.xlsx",
                "chmod u+w plans/originals/plan.xlsx",
                "rm -f plans/originals/plan.xlsx")) {
            assertThat(shell("LC_ALL=C " + FIRST_PLANNER + command).err())
                    .as(command)
                    .containsPattern("Permission denied|not permitted");
        }
    }

    @Test
    void aResultGetsTheDefaultAclOfItsFolder() throws Exception {
        share("3775");
        Tools.program("setfacl");
        watch(WATCHER, "022");
        assumeTrue(shell("setfacl -m d:u:61003:rw plans/results").status() == 0, "this file system has no ACLs");
        assertWorks(FIRST_PLANNER + "cp plan.xlsx plans");
        watch(WATCHER, "022");
        assertWorks("setpriv --reuid 61003 --regid 61003 --clear-groups truncate -s 1 plans/results/plan.result.xlsx");
    }

    @Test
    void aStateThatAPlannerMadeIsNotTrusted() throws Exception {
        share("3770");
        assertWorks(FIRST_PLANNER + "mkdir -m 777 plans/.queuesplit");
        Run run = watch(WATCHER, "022");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("belongs to 61001", "chown -R");
        assertWorks("chown -R 61000 plans/.queuesplit");
        assertThat(watch(WATCHER, "022").status()).isZero();
    }

    @Test
    void aFolderThatTheWatcherMayNotWriteToIsNamed() throws Exception {
        share("3770");
        assertWorks(FIRST_PLANNER + "sh -ec 'mkdir -m 755 plans/results; cp plan.xlsx plans'");
        assertThat(watch(WATCHER, "022").err())
                .contains("may not write to " + root.toRealPath().resolve("results") + "; let its user own");
        assertWorks("chown 61000 plans/results");
        assertThat(watch(WATCHER, "022").out()).contains("plan.xlsx: solved");
    }

    @Test
    void aFolderThatRootWatchedIsHandedOverAsAdvised() throws Exception {
        share("3770");
        watch("", "022");
        assertThat(watch(WATCHER, "022").err()).contains("chown -R, together with results, refused and originals");
        assertWorks("cd plans; chown -R 61000 .queuesplit results refused originals; " + FIRST_PLANNER
                + "cp ../plan.xlsx .");
        watch(WATCHER, "022");
        assertPlannersOwnOnlyTheResults();
    }

    @Test
    void rightsThatWereLeftToTheUmaskArePutInOrderOnce() throws Exception {
        share("3770");
        assertWorks(FIRST_PLANNER + "cp plan.xlsx plans");
        watch(WATCHER, "022");
        assertWorks(
                "cd plans; rm .queuesplit/rights; chmod -R u+w,go=rX .queuesplit results originals; chown 61001 originals/plan.xlsx");
        assertThat(watch(WATCHER, "022").err()).contains("Put the rights in " + root.toRealPath() + " in order.");
        assertThat(watch(WATCHER, "022").err()).doesNotContain("rights");
        assertPlannersOwnOnlyTheResults();
    }
}
