/** The Periods sheet. */
@Internal
@NullMarked
package org.queuesplit.internal.input.periods;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
