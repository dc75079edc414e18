/** Turns limits into intervals and objectives into marginal costs, and equalizes those costs. */
@Internal
@NullMarked
package org.queuesplit.internal.optimize;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
