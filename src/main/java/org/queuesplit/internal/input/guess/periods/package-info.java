/** Finds periods, their lengths and their servers. */
@Internal
@NullMarked
package org.queuesplit.internal.input.guess.periods;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
