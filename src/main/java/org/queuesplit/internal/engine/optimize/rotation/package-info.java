/** The searches for cycles in which to hand the jobs out. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize.rotation;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
