/** Tables and settings to plans, or to problems. */
@Internal
@NullMarked
package org.queuesplit.internal.input.plan;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
