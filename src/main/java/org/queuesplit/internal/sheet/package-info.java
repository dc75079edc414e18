/** Lays out sheets of text, tables and charts, and puts them into a workbook. Knows nothing of queues. */
@Internal
@NullMarked
package org.queuesplit.internal.sheet;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
