/** Where the tables and settings of a sheet stand. */
@Internal
@NullMarked
package org.queuesplit.internal.input.table;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
