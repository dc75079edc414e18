/** The commands. */
@Internal
@NullMarked
package org.queuesplit.internal.cli;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
