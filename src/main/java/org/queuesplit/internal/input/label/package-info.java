/** The inputs, and how labels and units name them. */
@Internal
@NullMarked
package org.queuesplit.internal.input.label;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
