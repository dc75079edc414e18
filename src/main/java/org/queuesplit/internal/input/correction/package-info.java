/** What a planner has said that a cell is. */
@Internal
@NullMarked
package org.queuesplit.internal.input.correction;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
