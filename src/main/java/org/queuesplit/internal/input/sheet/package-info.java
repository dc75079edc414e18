/** A sheet with the label that each text is, seen by rows or by columns. */
@Internal
@NullMarked
package org.queuesplit.internal.input.sheet;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
