/** All that is worked out for one plan. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.analysis;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
