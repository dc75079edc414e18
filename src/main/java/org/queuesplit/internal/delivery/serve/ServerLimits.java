package org.queuesplit.internal.delivery.serve;

import java.time.Duration;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.xlsx.file.SizeLimits;

/**
 * What one request may cost.
 *
 * @param solving how long a workbook may wait for its turn, and again how long it may be solved
 * @param waiting how many workbooks may wait beside those being solved
 * @param idle how long an upload may stall
 * @param upload how long an upload may take in all
 */
record ServerLimits(long bytes, Duration solving, int workers, int waiting, Duration idle, Duration upload) {
    static ServerLimits of(ConfigFile config) throws BadConfigException {
        return new ServerLimits(
                config.wholeNumber("serve.max-megabytes", 25, 1, 400) * SizeLimits.MEGABYTE,
                Duration.ofSeconds(config.wholeNumber("serve.max-seconds", 120, 1, 3600)),
                BatchRun.workers(),
                config.wholeNumber("serve.max-waiting", 16, 0, 100),
                Duration.ofSeconds(20),
                Duration.ofMinutes(2));
    }
}
