/** Finds settings, and chooses among those that may mean the same. */
@Internal
@NullMarked
package org.queuesplit.internal.input.guess.setting;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
