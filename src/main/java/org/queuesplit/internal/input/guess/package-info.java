/** Works out a reading from labels, formulas and the load that each reading gives. */
@Internal
@NullMarked
package org.queuesplit.internal.input.guess;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
