/** Finds station tables, their columns and their stations. */
@Internal
@NullMarked
package org.queuesplit.internal.input.guess.table;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
