/** All that is worked out for one plan. Knows no cell and no sheet. */
@Internal
@NullMarked
package org.queuesplit.internal.analysis;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
