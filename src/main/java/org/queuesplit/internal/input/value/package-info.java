/** One cell as the value of one input. */
@Internal
@NullMarked
package org.queuesplit.internal.input.value;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
