/** Settles what the columns of a station table mean, and reads its stations. */
@Internal
@NullMarked
package org.queuesplit.internal.input.station;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
