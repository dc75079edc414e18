/** The simulator, which uses none of the formulas. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.simulate;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
