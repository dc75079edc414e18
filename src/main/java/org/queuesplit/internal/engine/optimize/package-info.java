/** Finds the best split of any operation, by the search in one of the packages below that suits it. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
