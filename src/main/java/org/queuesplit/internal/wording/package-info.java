/** Numbers, times and lists in English. */
@Internal
@NullMarked
package org.queuesplit.internal.wording;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
