/** What a split can minimize: one class for each objective. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.objective;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
