/** Confidence intervals and goodness of fit, for logged and for simulated times. */
@Internal
@NullMarked
package org.queuesplit.internal.statistics;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
