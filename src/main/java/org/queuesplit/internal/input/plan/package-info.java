/** Puts a workbook's tables and settings together into plans, or into problems. */
@Internal
@NullMarked
package org.queuesplit.internal.input.plan;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
