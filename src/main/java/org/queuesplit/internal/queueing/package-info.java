/** The measures and marginal costs of one station. */
@Internal
@NullMarked
package org.queuesplit.internal.queueing;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
