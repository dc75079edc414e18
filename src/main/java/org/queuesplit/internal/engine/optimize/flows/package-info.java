/** The search for the best flows of job types to stations. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize.flows;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
