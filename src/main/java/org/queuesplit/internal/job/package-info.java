/** One file in, one file out. Knows no watched folder and no mail. */
@Internal
@NullMarked
package org.queuesplit.internal.job;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
