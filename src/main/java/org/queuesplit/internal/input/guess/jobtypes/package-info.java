/** Finds job types, and the columns that say who can do them. */
@Internal
@NullMarked
package org.queuesplit.internal.input.guess.jobtypes;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
