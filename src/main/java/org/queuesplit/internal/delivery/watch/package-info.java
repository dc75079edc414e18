/** The watched folder and its outbox. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.watch;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
