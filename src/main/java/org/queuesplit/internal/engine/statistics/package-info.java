/** Confidence intervals and tests of fit. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.statistics;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
