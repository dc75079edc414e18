/** The Excel add-in: its manifest, and the cell functions as JavaScript sees them. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.excel;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
