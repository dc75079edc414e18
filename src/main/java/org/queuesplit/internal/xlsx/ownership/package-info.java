/** Telling our cells from the planner's. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.ownership;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
