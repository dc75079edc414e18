/** Shows solved and refused plans as sheets, JSON and text. Does no queueing arithmetic. */
@Internal
@NullMarked
package org.queuesplit.internal.report;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
