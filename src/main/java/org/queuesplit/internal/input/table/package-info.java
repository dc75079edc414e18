/** Where the tables of a sheet stand, and what their lines and columns are. */
@Internal
@NullMarked
package org.queuesplit.internal.input.table;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
