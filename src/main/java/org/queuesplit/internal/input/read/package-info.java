/** Turns the cells that a reading names into a plan. It never guesses what a label means. */
@Internal
@NullMarked
package org.queuesplit.internal.input.read;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
