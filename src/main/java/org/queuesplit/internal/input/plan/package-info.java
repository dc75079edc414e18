/** Guesses, reads and explains the plans of a workbook. */
@Internal
@NullMarked
package org.queuesplit.internal.input.plan;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
