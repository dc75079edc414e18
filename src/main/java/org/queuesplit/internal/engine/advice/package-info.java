/** Which changes to the stations would help. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.advice;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
