/** Sheets as grids of plain values, and messages about their cells. */
@Internal
@NullMarked
package org.queuesplit.internal.input.grid;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
