/** Reads an exported log, with a row for each job, as a stream. */
@Internal
@NullMarked
package org.queuesplit.internal.input.log;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
