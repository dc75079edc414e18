/** Finds the best flows: how much of each job type goes to each station. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.jobtypes;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
