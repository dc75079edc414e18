/** Says what was read, what was not, and what is in doubt. */
@Internal
@NullMarked
package org.queuesplit.internal.input.explain;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
