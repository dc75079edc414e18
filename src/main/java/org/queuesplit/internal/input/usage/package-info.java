/** Which cells a plan was read from, and what else the sheets hold. */
@Internal
@NullMarked
package org.queuesplit.internal.input.usage;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
