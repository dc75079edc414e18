/** The commands. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.cli;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
