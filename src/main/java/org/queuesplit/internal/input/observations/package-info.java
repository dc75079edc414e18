/** The Observations sheet. */
@Internal
@NullMarked
package org.queuesplit.internal.input.observations;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
