/** The search for the best split where any station can do any job: it makes the marginal costs equal. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize.split;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
