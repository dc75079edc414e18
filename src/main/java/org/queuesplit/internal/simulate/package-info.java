/** Plays a plan through, job by job. It uses none of the queueing formulas, so that it can check them. */
@Internal
@NullMarked
package org.queuesplit.internal.simulate;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
