package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Await;

class FolderLayoutTest extends WatchedFolder {
    @Test
    void saysWhenItSetsUpANewFolder() throws Exception {
        once();
        once();
        assertThat(err.toString())
                .containsOnlyOnce("Set up a new watched folder")
                .doesNotContain("Put the rights");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0", "one", "0"})
    void aDamagedFormatFileIsCalledSoAndMendedAsAdvised(String content) throws Exception {
        once();
        Files.writeString(root.resolve(".queuesplit/format"), content);
        assertThatThrownBy(this::once).hasMessageContainingAll("is damaged", "write 1 into that file");
        Files.writeString(root.resolve(".queuesplit/format"), "1");
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
    }

    @Test
    void waitsForAShareThatComesBackWithItsLockHeld() throws Throwable {
        Path back = Files.createDirectory(home.resolve("back"));
        FolderLayout holder = new FolderLayout(back);
        holder.open(log());
        watching(step -> {}, () -> {
            Files.move(root, home.resolve("away"));
            Files.move(back, root);
            Await.until("the refusal", () -> err.toString().contains("only one watcher. Waiting for it."));
            holder.close();
            drop("plan.xlsx", GOOD);
            Await.until("the result", () -> in("results").contains("plan.result.xlsx"));
        });
    }

    @Test
    void theStateHasTheHiddenAttribute() throws Exception {
        assumeTrue(Files.getFileStore(root).supportsFileAttributeView("dos"));
        once();
        assertThat(Files.getAttribute(root.resolve(".queuesplit"), "dos:hidden"))
                .isEqualTo(true);
    }
}
