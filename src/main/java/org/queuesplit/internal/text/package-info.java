/** Numbers, times and lists as a planner reads them, the same in every locale. */
@Internal
@NullMarked
package org.queuesplit.internal.text;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
