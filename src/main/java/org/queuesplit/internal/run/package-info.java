/** One file in, one file out. */
@Internal
@NullMarked
package org.queuesplit.internal.run;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
