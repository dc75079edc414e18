/** Finds and reads the job types, and which station can do which. */
@Internal
@NullMarked
package org.queuesplit.internal.input.jobtypes;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
