package org.queuesplit.internal.delivery.watch;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How long a file must stay unchanged before it is taken.
 *
 * @param settled a complete file
 * @param unsure text without a final line break
 * @param incomplete a file that lacks its end, which is then refused
 * @param open a file that Excel or LibreOffice marks as open, as they also do after a crash
 */
public record SettleTimes(Duration settled, Duration unsure, Duration incomplete, Duration open) {
    public static SettleTimes of(Duration settle) {
        return new SettleTimes(
                settle,
                settle.multipliedBy(5),
                Collections.max(List.of(settle.multipliedBy(30), Duration.ofSeconds(20))),
                Collections.max(List.of(settle.multipliedBy(300), Duration.ofMinutes(2))));
    }
}
