/** Opens and saves files without harming them, and tells our cells from the planner's. Knows nothing of plans. */
@Internal
@NullMarked
package org.queuesplit.internal.workbook;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
