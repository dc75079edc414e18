/** The search for a rotation. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.dispatch;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
