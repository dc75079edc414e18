/** Turns a workbook's cells into plans, or into problems that name their cells. */
@Internal
@NullMarked
package org.queuesplit.internal.input;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
