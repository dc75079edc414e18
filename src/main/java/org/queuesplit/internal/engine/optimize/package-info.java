/** Limits as intervals, the one solver, and the check of its optimum. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
