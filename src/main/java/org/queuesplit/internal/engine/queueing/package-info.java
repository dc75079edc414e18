/** The measures and marginal costs of stations. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.queueing;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
